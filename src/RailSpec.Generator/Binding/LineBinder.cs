using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds the lines of a check: requires, limits, scope and by_others.</summary>
internal sealed class LineBinder(FormulaScope scope, CheckModel check)
{
    public void Bind(TableNode node)
    {
        check.Requires.AddRange(node.Tables("requires").Select(line => Requirement(line.Entry.Key, line.Table)).OfType<ScopeModel>());
        check.Limits.AddRange(node.Tables("limits").Select(line => Limit(line.Entry.Key, line.Table)).OfType<LimitModel>());
        check.Scope.AddRange(node.Tables("scope").Select(line => ScopeLine(line.Entry.Key, line.Table)).OfType<ScopeModel>());
        check.ByOthers.AddRange(node.Tables("by_others").Select(line => ByOthers(line.Entry.Key, line.Table)));
    }

    private Line Line(string name, TableNode node) =>
        new(name, node.Text("about"), Fields.Cite(node, check.Cite), FormulaBinder.When(scope, node), node.Flag("judgement") == true);

    private FormulaScope Inside(TableNode node) => scope.When(node["when"] is not null);

    private LimitModel? Limit(string name, TableNode node)
    {
        var (line, digits, declared) = (
            Line(name, node),
            Fields.Digits(node, scope.Reporter),
            Fields.Unit(node.Scalar("unit"), scope.Reporter)
        );
        if ((Side(node, "demand"), Side(node, "capacity")) is not ({ } demand, { } capacity) || declared is null)
        {
            return null;
        }

        if (
            Conversions.Common(capacity.Value is Operation ? [demand.Value, capacity.Value] : [capacity.Value, demand.Value])
            is not { } type
        )
        {
            var (a, b) = (demand.Value.Type, capacity.Value.Type);
            var place = node.Scalar("capacity") is { } written ? written.TextPlace : node.Place;
            scope.Reporter.Error(
                Rule.DimensionMismatch,
                place,
                $"Cannot compare: the demand is {a.Words} and the capacity is {b.Words}.{Conversions.MissingFactor(a.Dimension, b.Dimension)}"
            );
            return null;
        }

        if (node["unit"] is { } unit && declared.Dimension != type.Dimension)
        {
            scope.Reporter.Error(
                Rule.UnitAssertion,
                unit.Place,
                $"The demand is {type.Words}, but the unit of '{name}', {declared}, is {declared.Dimension.Describe()}."
            );
        }

        return new(line, demand, capacity, declared.IsNone ? type.Unit : declared, digits, node.Flag("governs") ?? true);
    }

    private BoundFormula? Side(TableNode node, string key)
    {
        var formula = FormulaBinder.Bind(Inside(node), node.Scalar(key));
        if (formula is { Value.Type: { IsNumber: false } type })
        {
            scope.Reporter.Error(Rule.TypeMismatch, node[key]?.Place ?? node.Place, $"A {key} is a number, but this is {type.Words}.");
            return null;
        }

        return formula;
    }

    private ScopeModel? ScopeLine(string name, TableNode node) =>
        (Line(name, node), FormulaBinder.BindAs(Inside(node), node.Scalar("holds"), SpecType.Bool, "'holds'")) is (var line, { } holds)
            ? new(line, holds)
            : null;

    private ScopeModel? Requirement(string name, TableNode node)
    {
        var line = ScopeLine(name, node);
        if (line?.Holds.StepRead is { } step)
        {
            scope.Reporter.Error(
                Rule.TypeMismatch,
                node["holds"]?.Place ?? node.Place,
                $"A requirement is tested before any step is computed, so it cannot read '{step.Name}'."
            );
        }

        return line;
    }

    private ByOthersModel ByOthers(string name, TableNode node) =>
        new(
            Line(name, node),
            [.. node.List<ScalarNode>("show").Select(shown => NamedValue.Bind(Inside(node), shown)?.Text).OfType<string>()],
            node.Flag("reaction") == true
        );
}
