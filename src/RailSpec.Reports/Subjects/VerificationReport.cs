using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>How every printed value stands to its recomputation, with a summary of each source's errata.</summary>
public sealed class VerificationReport(Verification verification) : Report
{
    private const int MostValuesInFull = 1000;

    public override bool HasDetail => true;

    public override Document ToDocument(Medium medium) => ToDocument(medium, Detail.Full);

    public override Document ToDocument(Medium medium, Detail detail)
    {
        Block[] counts =
        [
            new Grid(
                ["Spec", "Values", .. ComparedText.Statuses.Select(status => status.Word())],
                [.. verification.Specs.Where(spec => spec.Published.Count > 0).Select(Counts)]
            ),
        ];
        Block[] faults = RunReport.Section("To put right", 2, new Bullets([.. Faults()]));
        Block[] summaries =
        [
            .. verification
                .Specs.Where(_ => detail != Detail.Summary)
                .SelectMany(spec =>
                    Summary(
                        spec,
                        2,
                        isBrief: medium == Medium.Terminal && verification.Values.Count > MostValuesInFull && verification.Specs.Count > 1
                    )
                ),
        ];
        return new(
            "Verification",
            "Every printed value, recomputed from its source's inputs",
            medium == Medium.Terminal ? [.. counts, .. summaries, .. faults, Outcome()] : [Outcome(), .. counts, .. faults, .. summaries]
        )
        {
            Specs = verification.Specs,
        };
    }

    public override JsonObject ToJson() =>
        new()
        {
            ["format"] = Json.Format,
            ["passed"] = verification.Passed,
            ["summary"] = ComparedText.Summary(verification.Values),
            ["errata"] = Json.Array(verification.Errata, account =>
                ErratumText.ToJson(account.Erratum).With(("explains", account.Values.Count), ("idle", account.IsIdle))
            ),
            ["values"] = Json.Array(verification.Values, ComparedText.ToJson),
        };

    public override Sheet ToSheet() => ComparedText.Sheet(verification.Values);

    /// <summary>A spec's errata, the unconservative ones first. In brief, the others are only named and counted.</summary>
    internal Block[] Summary(SpecInfo spec, int level, string? title = null, bool isBrief = false)
    {
        var accounts = verification
            .Errata.Where(account => account.Erratum.Spec == spec)
            .OrderBy(account => account.Erratum.Effect)
            .ThenByDescending(account => account.Values.Select(ComparedText.Gap).DefaultIfEmpty().Max())
            .ToLookup(account => isBrief && account.Erratum.Effect != ErratumEffect.Unconservative);
        var others = accounts[true]
            .GroupBy(account => ErratumText.Effect(account.Erratum))
            .Select(same =>
                $"{same.Key}, with the values that each explains: {string.Join(", ", same.Select(account => $"{account.Erratum.Name} ({account.Values.Count})"))}. See 'verify {spec.Id}'."
            );
        return RunReport.Section(title ?? $"{spec.Id}: {spec.Title}", level, new Bullets([.. accounts[false].Select(Account), .. others]));
    }

    // The example is the value that differs most, among those that this erratum explains alone if there are any.
    private static string Account(ErratumAccount account)
    {
        var erratum = account.Erratum;
        var example = account
            .Values.OrderByDescending(value => value.Errata.Count == 1)
            .ThenByDescending(ComparedText.Gap)
            .FirstOrDefault();
        var open = account.Values.Count(value => value.Status == ComparisonStatus.Unexplained);
        var count = $"{Sentences.Counted(account.Values.Count, "value")}{(open == 0 ? "" : $", {open} unexplained")}";
        var figures = example is null
            ? $"{(erratum.Cite is null ? "" : $"{erratum.Cite}: ")}{(account.IsIdle ? "it explains nothing" : "it explains no printed value, and bears on the design")}"
            : $"{example.Cite}: {example.Cell.Name} printed {example.PrintedText}, recomputed {ComparedText.Computed(example)}";
        return $"{ErratumText.Effect(erratum)}: {erratum.Name} ({ErratumText.Kind(erratum)}, {count}). {figures}. {erratum.About}";
    }

    private Cell[] Counts(SpecInfo spec)
    {
        static Cell Count(int count, Tone tone = Tone.Plain) =>
            new(NumberText.Full(count), count > 0 ? tone : Tone.Quiet) { Number = count };

        var values = verification.Values.Where(value => value.Block.Spec == spec).ToList();
        return
        [
            spec.Id,
            Count(values.Count),
            .. ComparedText.Statuses.Select(status => Count(values.Count(value => value.Status == status), ComparedText.ToneOf(status))),
        ];
    }

    internal IEnumerable<string> Faults() =>
        ComparedText
            .Mismatches(verification.Values)
            .Concat(
                verification.Count(ComparisonStatus.Mismatch) == 0
                    ? []
                    :
                    [
                        "An erratum accounts for a value only where it is named, with errata = [\"name\"] on the case, table, row, column or value.",
                    ]
            )
            .Concat(
                verification
                    .Errata.Where(account => account.IsIdle)
                    .Select(account =>
                        $"The erratum '{account.Erratum.Name}' of {account.Erratum.Spec.Id} explains no printed value and affects no result. Name it where it applies, or remove it."
                    )
            );

    private Banner Outcome() =>
        new(
            verification.Passed ? "Verified: no mismatch" : "Not verified",
            verification.Passed ? Tone.Good : Tone.Bad,
            [ComparedText.Counts(verification.Values) + "."]
        );
}
