using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>One run of a check, as a calculation.</summary>
public sealed class RunReport(Trace trace) : Report
{
    public override bool HasDetail => true;

    public override Document ToDocument(Medium medium) => ToDocument(medium, Detail.Full);

    public override Document ToDocument(Medium medium, Detail detail) =>
        new(
            trace.Check.Title,
            $"{trace.Check.Id}, {(detail == Detail.Full ? trace.Check.Cite : new Citations(trace).Of(trace.Check.Cite))}",
            Blocks(medium, detail, 2, new(), withRemedies: true)
        )
        {
            Specs = [.. SpecsOf(trace)],
        };

    public override JsonObject ToJson() => RunJson.Of(trace).With(("would_pass", RunRemedies.ToJson(trace)));

    public override Sheet ToSheet() =>
        new(
            ["name", "value", "unit", "formula", "note", "cite"],
            [
                ["verdict", VerdictText.Word(trace.Verdict, trace.Conditional), "", "", trace.Governing?.Name, trace.Check.Cite.ToString()],
                .. RunRemedies.Of(trace).Concat(RunCaveats.Of(trace)).Select(caveat => new Cell[] { "note", "", "", "", caveat, "" }),
                .. trace.Limits.Select(limit =>
                    new Cell[]
                    {
                        limit.Name,
                        new(limit.RatioText) { Number = limit.Ratio },
                        "",
                        LimitText.Inequality(limit),
                        limit.AcceptedBy is not null ? "accepted"
                        : limit.Passed ? "ok"
                        : "fail",
                        limit.Cite.ToString(),
                    }
                ),
                .. trace.Scope.Select(line =>
                    new Cell[]
                    {
                        line.Name,
                        line.AcceptedBy is not null ? "accepted"
                        : line.Holds ? "holds"
                        : "outside",
                        "",
                        line.Formula.ToString(),
                        line.Info.About,
                        line.Cite.ToString(),
                    }
                ),
                .. trace.ByOthers.Select(line => new Cell[] { line.Name, "by others", "", "", line.Info.About, line.Cite.ToString() }),
                .. trace
                    .Values.Where(value => value is { Absence: null, Role: not TraceRole.Use })
                    .Select(value =>
                        new Cell[]
                        {
                            value.Name,
                            new(value.ToString()) { Number = value.Shape.IsNumber() ? value.Number : null },
                            value.Shape.Unit.Text,
                            value.Formula?.ToString(),
                            value.Assumed ? "assumed" : value.About,
                            value.Cite?.ToString(),
                        }
                    ),
            ]
        );

    /// <summary>The calculation at some detail. A sheet always says what would pass, and the full calculation when asked.</summary>
    internal List<Block> Blocks(Medium medium, Detail detail, int level, SharedWork shared, bool withRemedies = false) =>
        detail == Detail.Full ? InFull(medium, level, withRemedies) : new CalcSheet(trace, shared).Blocks(medium, detail, level);

    private List<Block> InFull(Medium medium, int level, bool withRemedies)
    {
        var findings = new RunFindings(trace, level, withRemedies);
        Block[] about = trace.Check.About is { } text ? [new Paragraph(text)] : [];
        Block[] working = [.. Section("Inputs", level, Inputs()), .. Section("Steps", level, [.. new RunWorking(trace).Blocks()])];
        return medium == Medium.Terminal
            ? [.. about, .. working, .. findings.Scope(), .. findings.Limits(), .. findings.Caveats(), findings.Verdict()]
            :
            [
                findings.Verdict(),
                .. RunDrawings.Of(trace),
                .. about,
                .. findings.Limits(),
                .. findings.Caveats(),
                .. findings.Scope(),
                .. working,
            ];
    }

    /// <summary>The spec of the check that was run, then those of the checks that it uses.</summary>
    internal static IEnumerable<SpecInfo> SpecsOf(Trace trace) =>
        trace.Values.Select(value => value.Used?.Spec).OfType<SpecInfo>().Prepend(trace.Check.Spec).Distinct();

    internal static Block[] Section(string title, int level, params Block[] blocks) =>
        blocks is [] or [Grid { Rows: [] }] or [Bullets { Items: [] }] ? [] : [new Heading(title, level), .. blocks];

    private Grid Inputs() =>
        new(
            [],
            [
                .. trace
                    .Inputs.Where(input => input.Absence is null)
                    .Select(input =>
                        new Cell[]
                        {
                            new(input.Name) { Defines = input },
                            input + StepText.LeftOut(input),
                            new(input.Assumed ? "assumed" : "", Tone.Caution),
                            new(input.About ?? "")
                            {
                                Detail = input.Formula is { } formula ? $"({formula})" : null,
                                Formula = input.Formula,
                            },
                        }
                    ),
            ]
        );
}
