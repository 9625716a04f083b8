using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>How a compared value is shown, wherever it stands.</summary>
internal static class ComparedText
{
    public const string Key =
        "Each cell gives the recomputed value and, in brackets, the print. No mark: match; ~ rounding; E erratum; ? unexplained; U unsupported; !! mismatch.";

    public static readonly ComparisonStatus[] Statuses = Enum.GetValues<ComparisonStatus>();

    public static string Mark(ComparisonStatus? status) =>
        status switch
        {
            ComparisonStatus.Rounding => " ~",
            ComparisonStatus.Erratum => " E",
            ComparisonStatus.Unexplained => " ?",
            ComparisonStatus.Unsupported => " U",
            ComparisonStatus.Mismatch => " !!",
            _ => "",
        };

    public static Tone ToneOf(ComparisonStatus? status) =>
        status switch
        {
            ComparisonStatus.Mismatch or ComparisonStatus.Unsupported => Tone.Bad,
            ComparisonStatus.Erratum or ComparisonStatus.Unexplained => Tone.Caution,
            _ => Tone.Plain,
        };

    /// <summary>Whether it parts from the print by more than rounding.</summary>
    public static bool Differs(ComparedValue value) => value.Status is not (null or ComparisonStatus.Match or ComparisonStatus.Rounding);

    public static string Computed(ComparedValue value) => value.Computed?.ToString() ?? "nothing";

    /// <summary>Which cell of its table or case it is.</summary>
    public static string NameOf(string? row, string? column, string? name) =>
        Sentences.JoinWith(", ", new[] { row, column, name }.Distinct());

    public static IEnumerable<string> Mismatches(IEnumerable<ComparedValue> values) =>
        values.Where(value => value.Status == ComparisonStatus.Mismatch).Select(value => $"Mismatch: {value}");

    public static string Counts(IEnumerable<ComparedValue> values)
    {
        var counts = values
            .Where(value => value.Status is not null)
            .CountBy(value => value.Status.GetValueOrDefault())
            .OrderBy(count => count.Key)
            .ToList();
        return counts.Count == 0
            ? "nothing printed"
            : $"{counts.Sum(count => count.Value)} compared: {string.Join(", ", counts.Select(count => $"{count.Value} {count.Key.Word()}"))}";
    }

    public static JsonObject Summary(IReadOnlyList<ComparedValue> values) =>
        Json.Object(Statuses, status => status.Word(), status => values.Count(value => value.Status == status));

    public static JsonObject ToJson(ComparedValue value) =>
        new JsonObject
        {
            ["spec"] = value.Block.Spec.Id,
            ["check"] = value.Cell.Run.Check.Spec == value.Block.Spec ? value.Cell.Run.Check.Name : value.Cell.Run.Check.Id,
            ["name"] = value.Cell.Name,
            ["cite"] = value.Cite.ToString(),
            ["printed"] = value.Cell.Printed,
            ["computed"] = ToJson(value.Computed),
            ["unit"] = value.Computed?.Unit.Text ?? "",
            ["status"] = value.Status?.Word(),
            ["errata"] = Json.Array(value.Errata),
        }.With(
            (value.Block.IsTable ? "table" : "case", value.Block.Name),
            ("row", value.Row),
            ("column", value.Column),
            ("as_printed", ToJson(value.AsPrinted)),
            ("refusal", value.Refusal),
            ("capacity", value.Cell.Run.Check.IsCapacity(value.Cell.Name) ? true : null),
            ("allowable", value.Cell.Seeks?.InLowerCase()),
            ("governing", value.Solution?.Governing),
            ("rank", Json.Number(value.Solution?.Rank is { } rank ? value.Solution.RankedBy?.Shape.Unit.FromBase(rank) : null)),
            ("caveat", value.Caveat),
            ("conditional", value.Solution?.At?.Conditional),
            ("accepted", RunCaveats.ToJson(Accepted(value)))
        );

    public static Sheet Sheet(IEnumerable<ComparedValue> values) =>
        new(
            ["spec", "block", "row", "column", "name", "printed", "computed", "unit", "status", "errata", "cite"],
            [
                .. values.Select(value =>
                    new Cell[]
                    {
                        value.Block.Spec.Id,
                        value.Block.Name,
                        value.Row,
                        value.Column,
                        value.Cell.Name,
                        new(value.Cell.Printed ?? "") { Number = PrintedNumber(value) },
                        new(value.Computed?.Text ?? "") { Number = value.Computed?.Number },
                        value.Computed?.Unit.Text,
                        value.Status?.Word(),
                        string.Join(" ", value.Errata),
                        value.Cite.ToString(),
                    }
                ),
            ]
        );

    /// <summary>How far a number is from its print, as a share of the larger.</summary>
    public static double Gap(ComparedValue value) =>
        (PrintedNumber(value), value.Computed?.Number) is ({ } printed, { } computed)
            ? Math.Abs(printed - computed) / Math.Max(Math.Abs(printed), Math.Abs(computed))
            : 0;

    public static double? PrintedNumber(ComparedValue value) =>
        value is { Cell.Printed: { } printed, Computed.Number: not null } ? Reading.Parse(printed).Number : null;

    private static IReadOnlyList<AcceptedLine> Accepted(ComparedValue value) =>
        (value.Cell is { Seeks: null, Run.Accepted.Count: > 0 } ? value.Cell.Run.Trace()?.Accepted : value.Solution?.At?.Accepted) ?? [];

    private static JsonNode? ToJson(Recomputed? value) =>
        value is null ? null
        : value.Number is { } number ? Json.Number(number)
        : value.Text;
}
