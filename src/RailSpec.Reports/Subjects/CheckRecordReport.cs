using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A check with each of a spec's cases worked in full. Without one it is worked at its defaults, or on a table's first case.</summary>
internal sealed class CheckRecordReport : Report
{
    private readonly SpecInfo _spec;
    private readonly List<(string Title, PublishedRun Run, List<ComparedValue> Values)> _cases;

    private CheckRecordReport(SpecInfo spec, CheckInfo check, IEnumerable<PublishedBlock> published)
    {
        (_spec, Check) = (spec, check);
        _cases =
        [
            .. published
                .GroupBy(block => Typed(block.Cells[0].Run))
                .Select(same =>
                    (
                        string.Join("; ", same.Select(block => block.Cite.ToString()).Distinct()),
                        same.First().Cells[0].Run,
                        same.SelectMany(block => block.Regenerate()).ToList()
                    )
                ),
        ];
        _cases.AddRange(
            OwnCases(spec)
                .Where(worked => worked.Run.Check == check)
                .Select(worked => ($"the case {worked.Name}", worked.Run, new List<ComparedValue>()))
        );
        if (_cases.Count > 0)
        {
            return;
        }

        if (!check.Inputs.Any(input => input.Required))
        {
            _cases.Add(("its defaults", new(check), []));
        }
        else if (FirstTableRun(spec, check) is { } run)
        {
            _cases.Add(("the first case of a table", run, []));
        }
    }

    public CheckInfo Check { get; }

    public string Name => Check.Spec == _spec ? Check.Name : Check.Id;

    public IEnumerable<ComparedValue> Values => _cases.SelectMany(worked => worked.Values);

    /// <summary>One for each of the spec's checks, and for each other check that it has cases of.</summary>
    public static List<CheckRecordReport> AllOf(SpecInfo spec)
    {
        var published = spec.Published.Where(block => !block.IsTable).ToLookup(block => block.Cells[0].Run.Check);
        return
        [
            .. spec
                .Checks.Union(published.Select(cases => cases.Key))
                .Union(OwnCases(spec).Select(worked => worked.Run.Check))
                .Select(check => new CheckRecordReport(spec, check, published[check])),
        ];
    }

    public override Document ToDocument(Medium medium) => ToDocument(medium, Detail.Full);

    public override Document ToDocument(Medium medium, Detail detail) =>
        new(Check.Title, $"{Check.Id}, {Check.Cite}", [.. Blocks(2, UnitSystem.Declared, withDefinition: true, detail, new())]);

    public override JsonObject ToJson() =>
        new()
        {
            ["format"] = Json.Format,
            ["spec"] = _spec.Id,
            ["check"] = Check.Id,
            ["definition"] = new CheckReport(Check).ToJson(),
            ["runs"] = Json.Array(_cases, worked => ToJson(worked.Title, worked.Run, worked.Values)),
        };

    public IEnumerable<Block> Blocks(int level, UnitSystem units, bool withDefinition, Detail detail, SharedWork shared)
    {
        List<Block> Working(string title, PublishedRun run) =>
            run.Trace()?.In(units) is { } trace
                ? new RunReport(trace).Blocks(Medium.Page, detail, level + 1, shared.For($"“{Check.Title}”, {title}"))
                : [new Paragraph("The check refuses these inputs.", Tone.Bad)];

        return
        [
            .. withDefinition || _cases.Count == 0 ? new CheckReport(Check).Blocks(level) : [],
            .. _cases.SelectMany(worked => Opening(worked.Title, worked.Values, level).Concat(Working(worked.Title, worked.Run))),
        ];
    }

    private static Block[] Opening(string title, List<ComparedValue> values, int level)
    {
        var heading = new Heading($"Worked for {title}", level);
        return values.Count == 0 ? [heading] : [heading, new Grid(["Value", "Printed", "Recomputed", "Status"], [.. values.Select(Row)])];
    }

    private static PublishedRun? FirstTableRun(SpecInfo spec, CheckInfo check) =>
        spec
            .Tables.OrderBy(table => table.Name, StringComparer.Ordinal)
            .SelectMany(table => table.Cells)
            .FirstOrDefault(cell => cell.Run.Check == check && cell.Seeks is null)
            ?.Run;

    private static IEnumerable<WorkedCase> OwnCases(SpecInfo spec) => spec.Cases.Where(worked => worked.Published is null);

    private static JsonObject ToJson(string title, PublishedRun run, List<ComparedValue> values)
    {
        var trace = run.Trace();
        return new JsonObject
        {
            ["case"] = title,
            ["given"] = Typed(run),
            ["values"] = Json.Array(values, ComparedText.ToJson),
            ["run"] = trace is null ? null : RunJson.Of(trace),
        }.With(("figures", trace is null ? null : FiguresJson.Of(trace)));
    }

    private static string Typed(PublishedRun run) =>
        string.Join(", ", run.Given.Select(given => $"{given.Name} = {given.Value}").Order(StringComparer.Ordinal));

    private static Cell[] Row(ComparedValue value) =>
        [
            value.Cell.Name,
            value.PrintedText,
            ComparedText.Computed(value),
            new(value.Status?.Word() ?? "", ComparedText.ToneOf(value.Status))
            {
                Detail = value.Errata.Count == 0 ? null : $"({string.Join(", ", value.Errata)})",
            },
        ];
}
