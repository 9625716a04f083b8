using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A spec against its source: whether its prints were copied truly, and then whether they recompute.</summary>
internal sealed class SourceReport(SpecInfo spec, SourceText source) : Report
{
    private const int LongestQuote = 90;

    private readonly Transcription _copy = new(spec, source);
    private readonly Verification _verification = new(spec);

    public bool Passed => _verification.Passed && _copy.Missing.Count == 0;

    public override bool HasDetail => true;

    private int UncomparedCount => _copy.Uncompared.Sum(line => line.Results.Count);

    public override Document ToDocument(Medium medium) => ToDocument(medium, Detail.Full);

    public override Document ToDocument(Medium medium, Detail detail)
    {
        Block[] faults =
        [
            .. RunReport.Section("Printed values that are not in the source", 2, Listed(_copy.Missing)),
            .. RunReport.Section("To put right", 2, new Bullets([.. new VerificationReport(_verification).Faults()])),
        ];
        Block[] warnings = RunReport.Section("Warnings: data that is not in the source", 2, Listed(_copy.DataMissing));
        Block[] uncompared = RunReport.Section(
            "Results of the source that the spec does not compare",
            2,
            new Grid(
                ["Where", "Results", "Line"],
                [
                    .. _copy.Uncompared.Select(line =>
                        new Cell[]
                        {
                            source.PlaceOf(line.Line),
                            string.Join("; ", line.Results.Select(result => result.Text)),
                            Quote(line.Line),
                        }
                    ),
                ]
            )
        );
        Block[] lesser =
            detail == Detail.Summary ? []
            : medium == Medium.Terminal ? [.. uncompared, .. warnings]
            : [.. warnings, .. uncompared];
        return new(
            "Verification against the source",
            $"{spec.Id} and {source.Name}",
            medium == Medium.Terminal ? [.. lesser, .. faults, Outcome(detail)] : [Outcome(detail), .. faults, .. lesser]
        )
        {
            Specs = [spec],
        };
    }

    public override JsonObject ToJson() =>
        new VerificationReport(_verification)
            .ToJson()
            .With(
                ("passed", Passed),
                (
                    "source",
                    new JsonObject
                    {
                        ["file"] = source.Name,
                        ["paged"] = source.IsPaged,
                        ["checked"] = _copy.Checked,
                        ["passed_over"] = _copy.PassedOver,
                        ["missing"] = Json.Array(_copy.Missing, ToJson),
                        ["data_missing"] = Json.Array(_copy.DataMissing, ToJson),
                        ["uncompared"] = Json.Array(_copy.Uncompared, line => new JsonObject
                        {
                            ["where"] = source.PlaceOf(line.Line),
                            ["results"] = Json.Array(line.Results.Select(result => result.Text)),
                            ["line"] = line.Line.Text,
                        }),
                    }
                )
            );

    public override Sheet ToSheet() =>
        new(
            ["finding", "place", "number", "nearest", "note"],
            [
                .. _copy.Missing.Select(number => new Cell[] { "missing", number.Place, number.Text, number.Nearest, number.Advice }),
                .. new VerificationReport(_verification).Faults().Select(fault => new Cell[] { "mismatch", "", "", "", fault }),
                .. _copy.DataMissing.Select(number =>
                    new Cell[] { "data_missing", number.Place, number.Text, number.Nearest, number.Advice }
                ),
                .. _copy.Uncompared.SelectMany(line =>
                    line.Results.Select(result => new Cell[] { "uncompared", source.PlaceOf(line.Line), result.Text, "", line.Line.Text })
                ),
            ]
        );

    private static JsonObject ToJson(MissingNumber number) =>
        new()
        {
            ["place"] = number.Place,
            ["number"] = number.Text,
            ["nearest"] = number.Nearest,
            ["note"] = number.Advice,
        };

    private static Bullets Listed(IEnumerable<MissingNumber> numbers) =>
        new([
            .. numbers.Select(number =>
                $"{number.Place}: {number.Text}. {(number.Nearest is null ? "" : $"The nearest is {number.Nearest}. ")}{number.Advice}".Trim()
            ),
        ]);

    private static string Quote(SourceLine line) => Sentences.Shortened(line.Text, LongestQuote);

    private Banner Outcome(Detail detail)
    {
        var where = source.IsPaged ? "on their cited pages" : "in the source";
        string?[] reasons =
        [
            $"{_copy.Checked - _copy.Missing.Count} of {_copy.Checked} printed numbers are {where}."
                + (_copy.PassedOver == 0 ? "" : $" Not looked for, as words or prints of another document: {_copy.PassedOver}."),
            source.IsPaged ? null : "The file has no pages, so a number counts wherever it stands.",
            _copy.LikelyShift is { } shift
                ? FormattableString.Invariant($"Most of the rest lie on other pages alike. Try --page-offset {source.Offset + shift}.")
                : null,
            $"Data numbers not found: {_copy.DataMissing.Count} of {_copy.DataChecked}. Results of the source not compared: {UncomparedCount}."
                + (detail == Detail.Summary && _copy.DataMissing.Count + UncomparedCount > 0 ? " --detail calc lists them." : ""),
            $"Recomputed: {ComparedText.Counts(_verification.Values)}.",
        ];
        return new(Passed ? "Verified against the source" : "Not verified", Passed ? Tone.Good : Tone.Bad, [.. reasons.OfType<string>()]);
    }
}
