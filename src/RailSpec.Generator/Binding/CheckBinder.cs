using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds one check: its inputs, its steps in the order that they need, then its lines.</summary>
internal sealed class CheckBinder(SpecSet specs, SpecModel spec, Entry entry, Reporter reporter)
{
    public static readonly string TooDeep = $"Uses nest at most {Limits.UseDepth} deep.";

    private readonly TableNode _node = entry.Table;

    public CheckModel Bind()
    {
        var check = new CheckModel(spec, entry.Key)
        {
            Title = _node.Text("title") ?? entry.Key,
            About = _node.Text("about"),
            Cite = Fields.Cite(_node),
            Incomplete =
                _node.Incomplete
                || spec.Root.Incomplete
                || _node.Table("inputs") is { Incomplete: true }
                || _node.Table("steps") is { Incomplete: true },
        };
        var scope = new FormulaScope(specs, spec, [check.Frame], reporter) { Owner = check };
        var inputs = new InputBinder(specs, check, reporter);
        foreach (var (name, node) in _node.Tables("inputs"))
        {
            var input = inputs.Bind(name, node);
            check.Inputs.Add(input);
            check.Members[input.Name] = input;
        }

        BindSteps(check, scope);
        new LineBinder(scope, check).Bind(_node);
        new InputConditionBinder(scope, check).Bind(_node);
        new SheetBinder(scope, check).Bind(_node);
        RequireCitation(check);
        RequireSize(check);
        check.Failed = reporter.Failed || _node.HasErrors;
        return check;
    }

    private void BindSteps(CheckModel check, FormulaScope scope)
    {
        var nodes = new Dictionary<StepModel, TableNode>();
        foreach (var (name, node) in _node.Tables("steps"))
        {
            if (check.Find(name.Key) is { } input)
            {
                reporter.Error(Rule.Duplicate, name.Place, $"'{name.Key}' is already an input, in {input.Place}.");
                continue;
            }

            var step = new StepModel(name.Key, name.Place)
            {
                About = node.Text("about"),
                Symbol = node.Text("symbol"),
                Digits = Fields.Digits(node, reporter),
                Cite = Fields.Cite(node, check.Cite),
            };
            check.Members[name.Key] = step;
            nodes[step] = node;
        }

        IEnumerable<StepModel> Needs(StepModel step) =>
            NamesRead(scope, step, nodes[step]).Select(check.Find).OfType<StepModel>().Distinct().OrderBy(needed => needed.Place.Start);

        check.Steps.AddRange(
            Ordering.Sort(nodes.Keys, Needs, cycle => reporter.Error(Rule.Circular, cycle[0].Place, Ordering.Explain(cycle)))
        );
        check.Steps.ForEach(step => new StepBinder(scope, check, step, nodes[step]).Bind());
    }

    private static IEnumerable<string> NamesRead(FormulaScope scope, StepModel step, TableNode node)
    {
        IEnumerable<string> In(ScalarNode? formula) => FormulaBinder.NamesIn(scope, formula);
        IEnumerable<ScalarNode?> FormulasOf(TableNode branch) =>
            [
                .. branch.Scalars("with").Select(argument => argument.Scalar),
                .. branch.List<ScalarNode>("forward"),
                .. branch.List<ScalarNode>("between"),
                branch.Scalar("is"),
                branch.Scalar("when"),
            ];

        // The equation of a find names its own step.
        return node.List<TableNode>("cases")
            .Prepend(node)
            .SelectMany(branch => FormulasOf(branch).SelectMany(In).Concat(In(branch.Scalar("find")).Where(name => name != step.Name)))
            .Concat(node.Scalar("each") is { } each && EachBinder.DataName(scope, each.Text) is null ? In(each) : [])
            .Except([node.Text("as") ?? "", node.Text("index") ?? ""]);
    }

    private void RequireCitation(CheckModel check)
    {
        if (Fields.Resolves(check.Cite) || _node.HasErrors || check.Incomplete)
        {
            return;
        }

        static bool Cited(TableNode part) =>
            Fields.Resolves(Fields.Cite(part))
            || part["use"] is not null
            || (part.List<TableNode>("cases") is [_, ..] cases && cases.All(Cited));

        var parts = _node.Tables("steps").Concat(_node.Tables("limits")).ToList();
        var uncited = parts.Where(part => !Cited(part.Table)).Select(part => part.Entry.Key).ToList();
        if (parts.Count == 0 || uncited.Count > 0)
        {
            var others = uncited.Count < parts.Count ? $", or give one to each of: {Spelling.List(uncited)}" : "";
            reporter.Error(
                Rule.MissingCitation,
                entry.Place,
                $"'{check.Name}' cites no page, code clause or source. Add cite = {{ page = \"…\" }}, or the same with code or source{others}."
            );
        }
    }

    private void RequireSize(CheckModel check)
    {
        var used = check.Steps.SelectMany(step => step.Uses).Select(use => use.Check).ToList();
        check.UseDepth = used.Select(inner => inner.UseDepth + 1).DefaultIfEmpty().Max();
        var values =
            check.Inputs.Count
            + check.Limits.Count
            + check.Scope.Count
            + check.ByOthers.Count
            + check.Steps.Sum(step => step.Size * (step.Each?.Rows?.Keys.Count ?? 1));
        check.ExpandedValues = (int)Math.Min(values, Limits.ExpandedValues + 1);
        if (!reporter.Failed && (check.UseDepth > Limits.UseDepth || values > Limits.ExpandedValues))
        {
            var tooMany =
                $"'{check.Name}' has over {Limits.ExpandedValues} values, counting every item of an 'each' and every check that it uses.";
            reporter.Error(Rule.LimitExceeded, entry.Place, values > Limits.ExpandedValues ? tooMany : TooDeep);
        }
    }
}
