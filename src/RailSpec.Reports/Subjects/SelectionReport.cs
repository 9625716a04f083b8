using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>The best configurations of each product under stated conditions, and the products that are left out.</summary>
public sealed class SelectionReport(IReadOnlyList<Selection> selections, IReadOnlyList<(string Name, string Value)> stated, int most)
    : Report
{
    private readonly Dictionary<Assessment, Trace> _traces = [];

    public bool Found => selections.Any(selection => selection.Passing.Count > 0);

    private IEnumerable<Selection> LeftOut => selections.Where(selection => selection.LeftOut is not null);

    public override Document ToDocument(Medium medium) =>
        new(
            "Guards that pass",
            Sentences.Pairs(stated),
            [
                .. selections.Where(selection => selection.Passing.Count > 0).SelectMany(Blocks),
                .. RunReport.Section(
                    "Left out",
                    2,
                    new Bullets([.. LeftOut.Select(selection => $"{selection.Check.Id}: {selection.LeftOut}")])
                ),
                Found
                    ? new Paragraph("Run the one that you choose, to see its assumed inputs and what it leaves to others.", Tone.Quiet)
                    : new Banner("Nothing passes", Tone.Bad, []),
            ]
        )
        {
            Specs = [.. selections.Select(selection => selection.Check.Spec)],
        };

    public override JsonObject ToJson() =>
        new()
        {
            ["format"] = Json.Format,
            ["stated"] = Json.Object(stated, pair => pair.Name, pair => pair.Value),
            ["configurations"] = Json.Array(Best(), best => new JsonObject
            {
                ["check"] = best.Check.Id,
                ["inputs"] = Json.Object(Settings(best.Found), pair => pair.Name, pair => pair.Value),
                ["verdict"] = Verdict.Pass.Word(),
                ["conditional"] = best.Found.Run.Conditional,
                ["governing"] = Governing(best.Found),
                ["ratio"] = Json.Number(best.Found.Run.Ratio),
                ["assumed"] = Json.Array(best.Found.Run.Assumed.Concat(best.Found.Run.AssumedInLibrary)),
                ["by_others"] = Json.Array(best.Found.Run.ByOthers.Select(line => line.Name)),
                ["accepted"] = RunCaveats.ToJson(best.Found.Run.Accepted),
                ["not_checked"] = RunCaveats.ToJson(TraceOf(best.Found).Unchecked),
                ["unused"] = RunCaveats.Unused(TraceOf(best.Found)),
            }.With(
                    ("largest", best.Found.Largest is { } largest ? Json.Named(largest.Input, largest.Value ?? double.NaN) : null),
                    ("least", best.Found.Least is var (step, value) ? Json.Named(step, value) : null)
                )),
            ["left_out"] = Json.Array(LeftOut, selection => new JsonObject
            {
                ["check"] = selection.Check.Id,
                ["reason"] = selection.LeftOut,
            }),
        };

    public override Sheet ToSheet() =>
        new(
            ["check", "inputs", "ratio", "governing", "verdict", "assumed", "notes"],
            [
                .. Best()
                    .Select(best =>
                        (Cell[])
                            [
                                best.Check.Id,
                                Sentences.Pairs(Settings(best.Found)),
                                .. Findings(best.Found),
                                string.Join(" ", best.Found.Run.Assumed),
                                string.Join(" ", RunCaveats.Of(TraceOf(best.Found))),
                            ]
                    ),
                .. LeftOut.Select(selection => new Cell[] { selection.Check.Id, "", "", selection.LeftOut, "left out", "", "" }),
            ]
        );

    private static IEnumerable<(string Name, string Value)> Settings(Configuration found) =>
        found.Largest is { Input: var input } largest
            ? found.Choices.Append((input.Name, largest.Value is { } value ? input.Shape.Format(value) : "any"))
            : found.Choices;

    private static string? Governing(Configuration found) => found.Largest?.Governing ?? found.Run.Governing;

    private static Cell[] Findings(Configuration found) =>
        [
            new(NumberText.Fixed(found.Run.Ratio ?? 0, 3)) { Number = found.Run.Ratio, Utilisation = found.Run.Ratio },
            Governing(found),
            VerdictText.ToCell(Verdict.Pass, found.Run.Conditional),
        ];

    private static IEnumerable<(string Name, string Value)> Shown(Configuration found) =>
        found.Least is var (step, value)
            ? Settings(found).Append((step.Name, step.Shape.Format(value, step.Digits ?? NumberText.DefaultDigits)))
            : Settings(found);

    private Trace TraceOf(Configuration found)
    {
        if (!_traces.TryGetValue(found.Run, out var trace))
        {
            trace = found.Run.Trace();
            _traces[found.Run] = trace;
        }

        return trace;
    }

    private List<string> Caveats(List<Configuration> best) =>
        [
            .. best.SelectMany((found, i) => RunCaveats.Of(TraceOf(found)).Select(caveat => (Text: caveat, Row: i + 1)))
                .GroupBy(caveat => caveat.Text, caveat => caveat.Row)
                .Select(rows =>
                    rows.Count() == best.Count ? rows.Key : $"{Sentences.Plural("Row", rows.Count())} {string.Join(", ", rows)}. {rows.Key}"
                ),
        ];

    private IEnumerable<(CheckInfo Check, Configuration Found)> Best() =>
        selections.SelectMany(selection => selection.Passing.Take(most).Select(found => (selection.Check, found)));

    private Block[] Blocks(Selection selection)
    {
        var (best, check) = (selection.Passing.Take(most).ToList(), selection.Check);
        var assumed = check
            .Inputs.Where(input => best.Exists(found => found.Run.Assumed.Contains(input.Name)))
            .Select(input => (input.Name, input.DefaultCases.Count > 0 ? AssumedIn(best, input) : input.Default ?? ""))
            .ToList();
        var order =
            best[0].Least is var (ranking, _) ? $"the least {ranking.Name}"
            : best[0].Largest is { } largest ? $"the largest {largest.Input.Name}"
            : "the lowest ratio";

        // An input with a condition applies to some configurations only.
        var columns = best.SelectMany(Shown).Select(pair => pair.Name).Distinct().ToList();
        Cell[] Row(Configuration found) =>
            [.. columns.Select(name => (Cell)Shown(found).FirstOrDefault(pair => pair.Name == name).Value), .. Findings(found)];
        return
        [
            new Heading($"{check.Id}: {check.Spec.Title}"),
            new Grid([.. columns, "Ratio", "Governing", "Verdict"], [.. best.Select(Row)]),
            .. Caveats(best) is [_, ..] caveats ? [new Bullets(caveats)] : Array.Empty<Block>(),
            new Paragraph(
                $"Configurations tried: {selection.Tried}; distinct ones that pass: {selection.Passing.Count}.{(best.Count < selection.Passing.Count ? $" Shown are those with {order}." : "")}"
                    + (assumed.Count == 0 ? "" : $" Assumed: {Sentences.Pairs(assumed)}."),
                Tone.Quiet
            ),
        ];
    }

    // A default by formula may differ from one configuration to the next.
    private string AssumedIn(List<Configuration> best, InputInfo input) =>
        string.Join(
            " or ",
            best.Select(found => TraceOf(found)[input.Name]).Where(value => value.Assumed).Select(value => value.ToString()).Distinct()
        );
}
