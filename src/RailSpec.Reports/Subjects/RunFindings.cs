using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>What a run concludes, and what a reader must know before leaning on it.</summary>
internal sealed class RunFindings(Trace trace, int level, bool withRemedies = false)
{
    public const string OwnMethodPasses =
        "The source's own method passes: only judgement lines stop this. An engineer may set one aside, with a reason.";

    public const string NoLimit = "No limit applies, so this run only computes values.";

    public Banner Verdict() => VerdictText.ToBanner(trace, Reasons());

    public Block[] Limits() =>
        RunReport.Section(
            "Limits",
            level,
            new Grid(["Limit", "Demand", "Capacity", "Ratio", "Result", "Source"], [.. Folded.Limits(trace.Limits).Select(Row)])
        );

    public Block[] Scope() =>
        RunReport.Section(
            "Scope",
            level,
            new Grid(
                ["Line", "Condition", "Result", "Source"],
                [
                    .. Folded
                        .Scope(trace.Scope)
                        .Select(line =>
                            new Cell[]
                            {
                                line.Name,
                                new(line.Info.About is { } about ? about.TrimEnd('.') + "." : "")
                                {
                                    Detail = StepText.WithNumbers(line.Formula, line.Digits),
                                    Formula = line.Formula,
                                    NumbersTo = line.Digits,
                                },
                                Result(line.Info, line.AcceptedBy, line.Holds, line.Holds ? "holds" : "OUTSIDE"),
                                new(line.Cite.ToString(), Tone.Quiet),
                            }
                        ),
                ]
            )
        );

    public Block[] Caveats() =>
        [
            .. RunReport.Section("Assumed", level, [.. Assumed()]),
            .. RunReport.Section("By others", level, new Bullets([.. trace.ByOthers.Select(ByOthers)])),
            .. RunReport.Section(
                "Errata that touch this result",
                level,
                new Bullets([
                    .. trace.Errata.Select(touch =>
                        $"{ErratumText.Full(touch.Erratum)} Affects {string.Join(", ", Folded.Names(touch.Results))}."
                    ),
                ])
            ),
        ];

    // What the user can set comes first, under the name to type. Constants of the library would bury it.
    private IEnumerable<Block> Assumed()
    {
        var settable = trace.Assumed.ToLookup(input => input.CanBeSet());
        if (settable[true].Any())
        {
            var inputs = settable[true].Select(input => (Typed: input.Setter(), Value: input.ToString())).Distinct();
            yield return new Grid([], [.. inputs.Select(input => new Cell[] { input.Typed.Name, input.Value, input.Typed.About })]);
        }

        if (settable[false].Any())
        {
            var constants = settable[false]
                .GroupBy(input => $"{input.LocalName} = {input}")
                .Select(same => same.Count() == 1 ? $"{same.First().Name} = {same.First()}" : $"{same.Key} in {same.Count()} uses");
            yield return new Paragraph($"Inside the checks that it uses: {string.Join("; ", constants)}.", Tone.Quiet);
        }
    }

    private IEnumerable<string> Reasons()
    {
        if (trace.Governing is { } governing)
        {
            yield return $"Governing: {Describe(governing)}.";
        }

        var (failed, outside) = (trace.ExceededLimits(), trace.UnmetScope());
        foreach (var (limit, items) in Folded.Limits(failed).Where(kept => kept.Limit != trace.Governing))
        {
            yield return $"Also exceeded: {Describe(limit)}{(items > 1 ? $", the worst of {items} cases" : "")}.";
        }

        foreach (var line in Folded.Scope(outside))
        {
            yield return line.Info.Input is { } input
                ? $"Given but does not apply: {line.Name[..(line.Name.Length - line.Info.Name.Length)]}{input}, which needs {StepText.WithNumbers(line.Formula, line.Digits)}."
                : $"Outside the source: {line.Name}, which needs {StepText.WithNumbers(line.Formula, line.Digits)}.{(line.Info.About is { } about ? $" {about.TrimEnd('.')}." : "")}";
        }

        foreach (var remedy in withRemedies ? RunRemedies.Of(trace) : [])
        {
            yield return remedy;
        }

        var errata = trace
            .ErrataBehind(failed)
            .SelectMany(behind => behind.Limits.Select(limit => (behind.Erratum, limit.Name)))
            .Concat(outside.SelectMany(line => trace.ErrataBehind(line).Select(erratum => (Erratum: erratum, line.Name))));
        foreach (var lines in errata.GroupBy(behind => behind.Erratum, behind => behind.Name))
        {
            yield return $"Erratum behind {string.Join(", ", Folded.Names(lines))}: {ErratumText.Full(lines.Key)}";
        }

        if (Obstacles.AreOnlyJudgements(trace))
        {
            yield return OwnMethodPasses;
        }

        foreach (var caveat in RunCaveats.Of(trace))
        {
            yield return caveat;
        }

        if (trace.Conditional && trace.ByOthers.Count > 0)
        {
            yield return $"Conditional on what is by others: {string.Join(", ", Folded.Names(trace.ByOthers.Select(line => line.Name)))}.";
        }

        if (trace.Verdict == RailSpec.Verdict.None)
        {
            yield return NoLimit;
        }
    }

    private string Describe(TraceLimit limit) =>
        $"{limit.Name}{(limit.Info.About is { } about ? $" ({about})" : "")}, {(limit.Fault is { } fault ? $"where {fault}" : $"ratio {limit.RatioText}")}{(trace.CaseBehind(limit) is { } key ? $", in the case {key}" : "")}";

    private Cell[] Row((TraceLimit Limit, int Items) kept)
    {
        var (limit, items) = kept;
        string?[] notes = [limit.Info.About?.TrimEnd('.'), items > 1 ? $"worst of {items} cases" : trace.CaseBehind(limit)];
        Cell Side(TracedFormula formula, double value) =>
            LimitText.Side(limit, value) with
            {
                Detail = formula.Tree is Formulas.NumberFormula ? null : $"({formula})",
                Formula = formula.Tree is Formulas.NumberFormula ? null : formula,
            };

        return
        [
            new(limit.Name) { Detail = notes is [null, null] ? null : $"({string.Join("; ", notes.OfType<string>())})" },
            Side(limit.DemandFormula, limit.Demand),
            Side(limit.CapacityFormula, limit.Capacity),
            LimitText.Ratio(limit),
            Result(limit.Info, limit.AcceptedBy, limit.Passed, limit.Passed ? "ok" : "FAIL"),
            new(limit.Cite.ToString(), Tone.Quiet),
        ];
    }

    private static Cell Result(LineInfo line, Acceptance? acceptedBy, bool holds, string word) =>
        acceptedBy is null
            ? new(word, LimitText.ToneOf(holds, acceptedBy)) { Detail = line.Judgement ? "(judgement)" : null }
            : new("accepted", Tone.Caution);

    private static string ByOthers(TraceByOthers line)
    {
        var shown = line.Shown.Where(value => value.Absence is null).Select(value => $"{value.Name} = {value}").ToList();
        return $"{line.Name}: {line.Info.About?.TrimEnd('.')}.{(shown.Count == 0 ? "" : $" Design for {string.Join(", ", shown)}.")} ({line.Cite})";
    }
}
