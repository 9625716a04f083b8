using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>The steps of a run, written out. An <c>each</c> is a table of its items, and then the one that governs.</summary>
internal sealed class RunWorking(Trace trace)
{
    public List<Block> Blocks() => Calculations(trace.Steps, 0);

    private List<Block> Calculations(IEnumerable<TraceValue> values, int depth)
    {
        var present = values
            .Where(value => value.Absence is null)
            .ToLookup(value => value.Role is TraceRole.Input or TraceRole.Argument && StepText.Forms(value).Count == 0);
        return
        [
            .. present[true].Any() ? [new HandedOn([.. present[true]], depth)] : Array.Empty<Block>(),
            .. present[false].SelectMany(value => Under(value, depth + 1).Prepend(new Calculation(value, depth))),
        ];
    }

    private List<Block> Under(TraceValue value, int depth) =>
        value switch
        {
            { Info: StepInfo { Each: { } each }, Role: TraceRole.Use } => Uses(value.Items, each, depth),
            { Info: StepInfo { Each: { } each } } => Formulas(value, each, depth),
            _ => Calculations(value.Children, depth),
        };

    private List<Block> Formulas(TraceValue list, EachInfo each, int depth)
    {
        static Cell[] Row(TraceValue item) =>
            item.Absence is not null
                ? [item.Key, Skipped(item), ""]
                :
                [
                    item.Key,
                    item is { Find: not null, Formula: { } equation } ? equation.WithNumbers().ToString()
                    : StepText.Forms(item) is [.., var numbers] ? numbers.ToString()
                    : "",
                    Valued(item),
                ];

        return [.. Table([each.As, "Worked as", list.LocalName], list.Items, Row), .. Calculations(Folded.Largest(list), depth)];
    }

    private List<Block> Uses(IReadOnlyList<TraceValue> items, EachInfo each, int depth)
    {
        var limits = items.ToDictionary(item => item, Governing);
        var hasLimits = limits.Values.Any(limit => limit is not null);
        var varied = items
            .SelectMany(item => item.Children)
            .Where(child => child.Role == TraceRole.Argument)
            .GroupBy(argument => argument.LocalName)
            .Where(same => same.DistinctBy(argument => argument.ToString()).Count() > 1)
            .Select(same => same.Key)
            .ToList();
        Cell[] Row(TraceValue item) =>
            [
                item.Absence is null ? item.Key : new Cell(item.Key ?? "", Tone.Quiet) { Detail = $"({Skipped(item).Text})" },
                .. varied.Select(name => Valued(item.Children.FirstOrDefault(child => child.LocalName == name))),
                .. hasLimits ? Finding(item, limits[item]) : [],
            ];

        // Without limits no item governs, and later steps may read any of them.
        var worked = hasLimits ? items.OrderByDescending(item => Rank(limits[item])).Take(1) : items;
        return
        [
            .. Table([each.As, .. varied, .. hasLimits ? ["Governing", "Ratio"] : Array.Empty<string>()], items, Row),
            .. Calculations(worked, depth),
        ];
    }

    // Several skipped items share one condition, so it is said once under the table.
    private static Block[] Table(string[] headings, IReadOnlyList<TraceValue> items, Func<TraceValue, Cell[]> row)
    {
        var skipped = items.Where(item => item.Absence is not null).ToList();
        return skipped.Count < 2 || skipped.Count == items.Count
            ? [new Grid([.. headings], [.. items.Select(row)])]
            :
            [
                new Grid([.. headings], [.. items.Except(skipped).Select(row)]),
                new Paragraph($"{string.Join(", ", skipped.Select(item => item.Key))}: each is {Skipped(skipped[0]).Text}.", Tone.Quiet),
            ];
    }

    private TraceLimit? Governing(TraceValue item) => trace.Limits.Where(limit => DottedNames.IsInside(limit.Name, item.Name)).MaxBy(Rank);

    private (bool Governs, (bool Counts, double Ratio) Rank) Rank(TraceLimit? limit) =>
        limit is null
            ? (false, (false, double.NegativeInfinity))
            : (limit == trace.Governing, Ratios.Rank(limit.Info, limit.Demand, limit.Capacity));

    private static Cell[] Finding(TraceValue item, TraceLimit? limit) =>
        limit is null ? ["", ""] : [limit.Name[(item.Name.Length + 1)..], LimitText.Ratio(limit)];

    private static Cell Skipped(TraceValue item) => new($"skipped: it needs {item.Conditions[0].Formula}", Tone.Quiet);

    private static Cell Valued(TraceValue? value) =>
        value is { Absence: null }
            ? new Cell(value.ToString()) { Number = value.Shape.Kind == ValueKind.Number ? value.Number : null }
            : "";
}
