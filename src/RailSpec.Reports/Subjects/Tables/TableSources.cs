using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>Every formula, default and cell of data that a table's values come from, so that a diff can name what moved them.</summary>
internal static class TableSources
{
    /// <param name="table">The table.</param>
    /// <param name="solved">The runs at its allowables, which all that decides a verdict bears on.</param>
    public static JsonObject Of(PublishedBlock table, IEnumerable<Trace> solved)
    {
        var sources = table
            .Cells.Where(cell => cell.Seeks is null)
            .GroupBy(cell => cell.Run)
            .SelectMany(cells => Read(cells.Key.Trace(), [.. cells.Select(cell => cell.Show)]))
            .Concat(solved.SelectMany(run => Read(run, [null])))
            .Concat(table.Given.Select(given => (given.Name, Text: given.Value)))
            .Distinct();
        return Json.Object(
            sources.GroupBy(source => source.Name, source => source.Text).OrderBy(same => same.Key, StringComparer.Ordinal),
            same => same.Key,
            same => string.Join("; ", same.Order(StringComparer.Ordinal))
        );
    }

    private static IEnumerable<(string Name, string Text)> Read(Trace? trace, List<string?> shown)
    {
        if (trace is null)
        {
            return [];
        }

        var deciding = shown.Contains(null) ? trace.VerdictOperands() : [];
        var values = TraceValue.WithAncestors(trace.Values.Where(value => shown.Contains(value.Name)).Concat(deciding));
        return values.SelectMany(value =>
            value switch
            {
                { Role: TraceRole.Data } => [(value.Name, value.ToString())],
                { Assumed: true } =>
                [
                    ($"the default of {value.Owner?.Id}.{value.LocalName}", value.Formula?.ToString() ?? value.ToString()),
                ],
                { Role: TraceRole.Argument, Formula: { } formula } when formula.ToString() != value.LocalName =>
                [
                    ($"the argument {value.Name}", formula.ToString()),
                ],
                { Role: TraceRole.Step, Info: StepInfo step } =>
                [
                    (
                        $"the formula of {value.Owner?.Id}.{step.Name}",
                        string.Join("; ", step.Cases.Select(branch => branch.Formula + (branch.When is null ? "" : $" when {branch.When}")))
                    ),
                ],
                _ => Array.Empty<(string, string)>(),
            }
        );
    }
}
