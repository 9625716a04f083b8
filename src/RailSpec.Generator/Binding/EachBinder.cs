using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds the <c>each</c> of a step, and the names that it gives to the current item.</summary>
internal sealed class EachBinder(FormulaScope scope, CheckModel check, TableNode node)
{
    /// <summary>The full name of the data that an <c>each</c> goes through, or null when it names a list.</summary>
    public static string? DataName(FormulaScope scope, string text) =>
        text.Trim().Split('.') switch
        {
            [var name] when scope.Spec.Root.Table("data")?[name] is not null => name,
            [var owner, var name]
                when scope.Frames[0].Check.Find(owner) is null
                    && scope.Spec.Root.Table("data")?[owner] is null
                    && scope.Specs.IdOf(owner) is { } id => $"{id}.{name}",
            _ => null,
        };

    /// <summary>Null after an error.</summary>
    public EachModel? Bind(ScalarNode over)
    {
        if (node.Scalar("as") is not { } item)
        {
            scope.Reporter.Error(
                Rule.MissingKey,
                over.Place,
                "An 'each' needs 'as', a name for the current row or item, such as as = \"c\"."
            );
            return null;
        }

        var index = node.Scalar("index");
        if (!IsFree(item, null) || (index is not null && !IsFree(index, item.Text)))
        {
            return null;
        }

        if (DataName(scope, over.Text) is { } name)
        {
            return Rows(name, over) is { } data ? new(over.Text.Trim(), data, null, item.Text, index?.Text) : null;
        }

        return List(over) is { } list ? new(list.Text, null, list, item.Text, index?.Text) : null;
    }

    private bool IsFree(ScalarNode name, string? taken)
    {
        if (FormValidator.Objection(name.Text, NameRule.Symbol) is { } objection)
        {
            scope.Reporter.Error(Rule.InvalidName, name.Place, objection);
            return false;
        }

        if (name.Text == taken || check.Find(name.Text) is not null)
        {
            var holder = name.Text == taken ? "the name of the item" : $"an input or a step of '{check.Name}'";
            scope.Reporter.Error(Rule.Duplicate, name.Place, $"'{name.Text}' is already {holder}. Choose another name.");
            return false;
        }

        return true;
    }

    private DataModel? Rows(string name, ScalarNode over)
    {
        var data = scope.Specs.Data(scope.Spec, name, over.TextPlace, scope.Reporter);
        if (data is { Keys.Count: 0, Failed: false })
        {
            scope.Reporter.Error(Rule.InvalidValue, over.Place, $"'{data.Name}' has no rows to go through.");
        }

        if (data is not { Keys.Count: > 0 })
        {
            return null;
        }

        return check.Data[string.Join(".", name.Split('.').Select(SpecFile.InFormulas))] = data;
    }

    private BoundFormula? List(ScalarNode over)
    {
        var list = FormulaBinder.Bind(scope.When(node["when"] is not null), over);
        if (
            list is null
            || (list.Value.Type.IsList && list.Value is not WholeColumn { IsGrid: true } && Formula.Parse(over.Text).IsReference)
        )
        {
            return list;
        }

        var words = list.Value is WholeColumn ? "a grid" : list.Value.Type.Words;
        scope.Reporter.Error(Rule.TypeMismatch, over.Place, $"'each' names data or a list, but this is {words}.");
        return null;
    }
}
