using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Binds the <c>accept</c> of a case, or those of a table and its row and column, which add up.</summary>
internal sealed class AcceptanceBinder(Reporter reporter)
{
    private readonly Dictionary<(CheckModel, bool), List<string>> _judgements = [];

    public List<(string Name, string Reason)> Bind(CheckModel check, IEnumerable<TableNode> nodes) =>
        [
            .. nodes
                .SelectMany(node => node.Scalar("accept") is { } reason ? All(check, reason) : Named(check, node))
                .GroupBy(line => line.Name)
                .Select(same => same.Last()),
        ];

    private List<(string Name, string Reason)> All(CheckModel check, ScalarNode reason)
    {
        var names = Judgements(check, limitsCount: true);
        if (names.Count == 0)
        {
            reporter.Error(Rule.UnknownName, reason.Place, $"{check.Id} has no judgement line to accept.");
        }

        return names.ConvertAll(name => (name, Reason(reason)));
    }

    private IEnumerable<(string Name, string Reason)> Named(CheckModel check, TableNode node)
    {
        foreach (var (entry, reason) in node.Scalars("accept"))
        {
            var names = Judgements(check, limitsCount: true);
            if (!names.Contains(entry.Key))
            {
                var advice = names.Count == 0 ? " It has none." : Spelling.SuggestOrList(entry.Key, names);
                reporter.Error(Rule.UnknownName, entry.Place, $"'{entry.Key}' is not a judgement line of {check.Id}.{advice}");
            }

            yield return (entry.Key, Reason(reason));
        }
    }

    private string Reason(ScalarNode reason)
    {
        if (string.IsNullOrWhiteSpace(reason.Text))
        {
            reporter.Error(Rule.InvalidValue, reason.Place, "An acceptance needs a reason, which is printed with the result.");
        }

        return reason.Text.Trim();
    }

    private List<string> Judgements(CheckModel check, bool limitsCount)
    {
        if (!_judgements.TryGetValue((check, limitsCount), out var names))
        {
            var own = check.Limits.Where(_ => limitsCount).Select(limit => limit.Line).Concat(check.Scope.Select(scope => scope.Line));
            var used =
                from step in check.Steps
                from branch in step.Cases
                from name in branch.Use is { } use ? Judgements(use.Check, limitsCount && branch.Limits) : []
                select $"{step.Name}.{name}";
            names = _judgements[(check, limitsCount)] = [
                .. used.Concat(own.Where(line => line.Judgement).Select(line => line.Name)).Distinct(),
            ];
        }

        return names;
    }
}
