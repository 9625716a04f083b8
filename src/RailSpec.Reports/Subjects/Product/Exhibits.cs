using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>Writes what the sections of one report show, working each repeated part once.</summary>
internal sealed class Exhibits
{
    // Below any title of a case, also one in an inner section.
    private const int PartLevel = 5;

    private readonly SharedWork _shared = new();
    private readonly HashSet<string> _said = [];
    private readonly SpecInfo _spec;
    private readonly UnitSystem _units;
    private readonly Detail _detail;
    private readonly List<Exhibit> _all;
    private readonly Dictionary<string, ReportCase> _cases;
    private readonly Dictionary<string, TableGrid> _tables;

    public Exhibits(SpecInfo spec, IEnumerable<SectionInfo> sections, IEnumerable<ReportCase> cases, UnitSystem units, Detail detail)
    {
        (_spec, _units, _detail, _all) = (spec, units, detail, [.. sections.SelectMany(section => section.Shown)]);
        _cases = cases.ToDictionary(worked => worked.Name);
        _tables = spec
            .Tables.Where(table => Shows(ExhibitKind.Table, table.Name))
            .ToDictionary(table => table.Name, table => new TableGrid(table, units));
        var tabled = _tables.Values.SelectMany(grid =>
            grid.Values.Select(value => value.Cell)
                .Where(cell => cell.Seeks is null)
                .DistinctBy(cell => cell.Run.Check)
                .Select(cell => cell.Run.Trace())
                .Concat(grid.Notes.Runs)
        );
        Runs =
        [
            .. _cases
                .Values.Where(worked => Shows(ExhibitKind.Case, worked.Name))
                .Select(worked => worked.Trace)
                .Concat(tabled)
                .OfType<Trace>(),
        ];
    }

    /// <summary>The runs that the report rests on.</summary>
    public IReadOnlyList<Trace> Runs { get; }

    public List<string> Codes => field ??= CitedCodes.In(Runs);

    /// <summary>The cases and tables of the spec that no section shows.</summary>
    public IEnumerable<string> LeftOut =>
        _cases
            .Values.Where(worked => !Shows(ExhibitKind.Case, worked.Name) && worked.Published is not null)
            .Select(worked => Cited(worked.Title, worked.Published?.Cite))
            .Concat(_spec.Tables.Where(table => !_tables.ContainsKey(table.Name)).Select(table => Cited(table.Title, table.Cite)))
            .Distinct();

    public IEnumerable<Block> Blocks(Exhibit exhibit, SectionInfo section, int level)
    {
        // A heading that only repeats the section's says nothing.
        Block[] Headed(string title, Citation? cite) =>
            Cited(title, cite) is var text && text == section.Title ? [] : [new Heading(text, level)];

        return exhibit switch
        {
            { Kind: ExhibitKind.Data, Data: { } data } =>
            [
                .. Headed(data.Title ?? PlainWords.AsTitle(data.Name), data.Cite),
                .. new DataReport(data, _units).InReport(),
            ],
            { Kind: ExhibitKind.Table } when _tables[exhibit.Name] is var grid =>
            [
                .. Headed(grid.Table.Title, IsSolvedHere(grid) ? null : grid.Table.Cite),
                .. new PlainTable(grid, _said).Blocks(),
            ],
            { Kind: ExhibitKind.Case } when _cases[exhibit.Name] is var worked =>
            [
                .. Headed(worked.Title, worked.Published?.Cite),
                .. Worked(worked, PartLevel),
            ],
            { Kind: ExhibitKind.Figure } => Drawn(exhibit, section),
            { Kind: ExhibitKind.Check, Check: { } check } =>
            [
                .. Headed(check.Title, check.Cite),
                .. new CheckReport(check).Blocks(PartLevel),
            ],
            { Kind: ExhibitKind.Scope, Check: { } check } => CheckScope.Blocks(check),
            _ => Codes.Count == 0 ? [] : [new Prose([new("Codes and standards: ", Emphasis.Bold), new($"{string.Join("; ", Codes)}.")])],
        };
    }

    private static string Cited(string title, Citation? cite) =>
        cite?.Page is null
            ? title
            : $"{title} ({cite with { Code = null, At = cite.At?.StartsWith("Table", StringComparison.Ordinal) == true ? cite.At : null }})";

    // Its page is only that of its check, and would read as the place where the source prints it.
    private static bool IsSolvedHere(TableGrid grid) =>
        grid.Values.Any(value => value.Cell.Seeks is not null) && grid.Values.All(value => value.Cell.Printed is null);

    private bool Shows(ExhibitKind kind, string name) => _all.Exists(exhibit => exhibit.Kind == kind && exhibit.Name == name);

    private IReadOnlyList<Block> Drawn(Exhibit exhibit, SectionInfo section)
    {
        var trace = _cases[exhibit.Name].Trace?.In(_units);
        return trace?.Figures.Any(figure => figure.Title == exhibit.Figure) == true
            ? RunDrawings.Of(trace, figure => figure.Title == exhibit.Figure)
            : throw new CheckRefusedException(
                $"{section.File}, section '{section.Title}': the figure '{exhibit.Figure}' does not apply to the case '{exhibit.Name}'."
            );
    }

    private List<Block> Worked(ReportCase worked, int level)
    {
        var printed = worked.Published?.Regenerate() ?? [];
        if (worked.Trace?.In(_units) is not { } trace)
        {
            return [new Paragraph($"The check refuses these inputs. {worked.Run.Refusal}", Tone.Bad), .. AgainstPrint(printed)];
        }

        var sought = trace
            .Values.Where(value => Derivation.IsNumeric(value) && printed.Any(print => print.Cell.Show == value.Name))
            .ToList();
        var shared = _shared.For(Cited($"“{worked.Title}”", worked.Published?.Cite));
        var working =
            _detail == Detail.Calc
                ? new CalcSheet(trace, shared).InReport(level, sought, withDrawings: !Shows(ExhibitKind.Figure, worked.Name))
                : new RunReport(trace).Blocks(Medium.Page, _detail, level, shared);
        return [.. working, .. AgainstPrint(printed)];
    }

    private static IEnumerable<Block> AgainstPrint(IReadOnlyList<ComparedValue> printed) =>
        printed.Where(ComparedText.Differs).Select(value => Typeset.Unit($"{value.Cell.Name} = {value.PrintedText}")).ToList()
            is [_, ..] differing
            ? [new Paragraph($"The source prints {string.Join("; ", differing)}. The appendix gives the cause.", Tone.Quiet)]
            : [];
}
