using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>The errata of a spec: what they affect, what they cover and where they are named.</summary>
internal sealed class ErrataBinder
{
    private readonly SpecSet _specs;
    private readonly Dictionary<string, ErratumModel> _byName;
    private readonly Dictionary<ErratumModel, HashSet<string>> _valuesNaming = [];

    public ErrataBinder(SpecSet specs)
    {
        _specs = specs;
        All = [.. specs.Own.Root.Tables("erratum").Select(erratum => Bind(erratum.Entry.Key, erratum.Table))];
        _byName = All.ToDictionary(erratum => erratum.Name);
        Recipes = new(specs);
    }

    public IReadOnlyList<ErratumModel> All { get; }

    public RecipeBinder Recipes { get; }

    public List<ErratumModel> Named(IEnumerable<ScalarNode> names, Reporter reporter)
    {
        var named = new List<ErratumModel>();
        foreach (var name in names)
        {
            if (_byName.TryGetValue(name.Text, out var erratum) && !erratum.Node.HasErrors)
            {
                named.Add(erratum);
                continue;
            }

            reporter.Fail();
            if (erratum is null && !_specs.Own.MayHaveMore("erratum"))
            {
                var advice = Spelling.SuggestOrList(name.Text, _byName.Keys);
                reporter.Error(Rule.UnknownName, name.Place, $"There is no erratum '{name.Text}'.{advice}");
            }
        }

        return [.. named.Distinct()];
    }

    public bool Covers(ErratumModel erratum, CheckModel check, string value)
    {
        string[] names = [value, $"{check.Name}.{value}", $"{check.Id}.{value}"];
        if (!_valuesNaming.TryGetValue(erratum, out var seen))
        {
            seen = _valuesNaming[erratum] = [];
        }

        seen.UnionWith(names);
        var covering = erratum.Node.List<ScalarNode>("covers").Where(covered => names.Contains(covered.Text)).ToList();
        covering.ForEach(covered => _specs.Listener?.Path(covered.Place, covered.Text, check));
        return covering.Count > 0;
    }

    /// <summary>Finds the misspelt names of errata that are in use. One that nothing names is for <c>verify</c> to find idle.</summary>
    public void ReportUnapplied()
    {
        foreach (var pair in _valuesNaming)
        {
            Recipes.ReportUnapplied(pair.Key);
            foreach (var covered in pair.Key.Node.List<ScalarNode>("covers").Where(covered => !pair.Value.Contains(covered.Text)))
            {
                _specs.Reporter.Error(
                    Rule.Recipe,
                    covered.Place,
                    $"No printed value '{covered.Text}' names the erratum '{pair.Key.Name}'.{Spelling.Suggest(covered.Text, pair.Value)}"
                );
            }
        }
    }

    private ErratumModel Bind(string name, TableNode node)
    {
        var erratum = new ErratumModel(name, node) { Cite = Fields.Cite(node) };
        foreach (var (_, recipe) in node.Tables("as_printed"))
        {
            node.HasErrors |= recipe.Scalar("is") is not { } formula || FormulaBinder.Parse(formula, _specs.Reporter) is null;
        }

        erratum.Affects.AddRange(
            node.List<TableNode>("affects").Where(affected => !affected.HasErrors).Select(Affected).OfType<AffectedModel>()
        );
        return erratum;
    }

    private AffectedModel? Affected(TableNode node)
    {
        var reporter = _specs.Reporter.ForPart();
        var (text, place) = (node.Text("step") ?? "", node["step"]?.Place ?? node.Place);
        var dot = text.IndexOf('.');
        if (dot < 0)
        {
            reporter.Error(Rule.UnknownName, place, $"Name the result with its check, as in 'check.{text}'.");
            return null;
        }

        if (_specs.ValidCheck(text.Substring(0, dot), node.Scalar("step")?.Part(0, dot) ?? place, reporter) is not { } check)
        {
            return null;
        }

        var scope = new FormulaScope(_specs, _specs.Own, [check.Frame], reporter) { AnyBranch = true };
        var name = text.Substring(dot + 1);
        _specs.Listener?.Path(place, name, check);
        var results = check.Frame.WithInner().SelectMany(ResultsOf);
        if (!results.Contains(name))
        {
            RequireCell(scope, NamedValue.At(place, name), results);
        }

        var given = node.Map("given").Select(entry => (entry.Key, (IReadOnlyList<string>)Values(scope, entry))).ToList();
        return reporter.Failed ? null : new(check.Name, name, given);
    }

    private static IEnumerable<string> ResultsOf(Frame frame)
    {
        var (check, prefix) = (frame.Check, string.Concat(frame.Path.Steps.Select(step => step.Name + ".")));
        var lines = check.Limits.Select(limit => limit.Line).Concat(check.Scope.Select(line => line.Line));
        return check.Members.Keys.Concat(lines.Select(line => line.Name)).Select(name => prefix + name);
    }

    // What is left is a cell of a row that the check names, such as size.S.
    private static void RequireCell(FormulaScope scope, ScalarNode name, IEnumerable<string> results)
    {
        if (NamedValue.Bind(scope with { Reporter = new() }, name) is null)
        {
            scope.Reporter.Error(
                Rule.UnknownName,
                name.Place,
                $"{scope.Frames[0].Check.Id} has no input, step, limit or scope line '{name.Text}'.{Spelling.SuggestDotted(name.Text, results.Distinct())}"
            );
        }
    }

    private static List<string> Values(FormulaScope scope, Entry entry)
    {
        var items = entry.Value is ListNode list ? list.Items : [entry.Value];
        if (NamedValue.Bind(scope, NamedValue.At(entry.Place, entry.Key)) is { } name)
        {
            items.ForEach(item => Fields.Value(item, name.Value.Type.Shape, entry.Key, scope.Reporter));
        }

        return items.ConvertAll(Fields.ValueText);
    }
}
