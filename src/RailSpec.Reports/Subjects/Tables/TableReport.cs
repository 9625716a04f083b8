using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A table, regenerated, with the print beside each cell.</summary>
public sealed class TableReport(PublishedBlock table, UnitSystem units = UnitSystem.Declared) : Report
{
    private readonly TableGrid _grid = new(table, units.OrThatOf(table.Spec));

    public bool Passed => Values.All(value => value.Status != ComparisonStatus.Mismatch);

    internal IReadOnlyList<ComparedValue> Values => _grid.Values;

    public override Document ToDocument(Medium medium) =>
        new(table.Title, $"{table.Id}, {table.Cite}", [.. Blocks()]) { Specs = [table.Spec] };

    public override JsonObject ToJson() =>
        new JsonObject
        {
            ["format"] = Json.Format,
            ["table"] = table.Id,
            ["title"] = table.Title,
            ["cite"] = table.Cite.ToString(),
            ["given"] = Json.Object(table.Given, given => given.Name, given => given.Value),
            ["rows"] = Json.Array(table.Rows),
            ["columns"] = Json.Array(table.Columns),
            ["summary"] = ComparedText.Summary(Values),
            ["values"] = Json.Array(Values, ComparedText.ToJson),
            ["sources"] = TableSources.Of(table, _grid.Notes.Runs),
        }.With(("about", table.About), ("groups", Json.Array(table.ColumnGroups)), ("by_others", Json.Array(_grid.Notes.ByOthers)));

    /// <summary>The recomputed grid, with the print and the status of each column after it, and what governs each allowable.</summary>
    public override Sheet ToSheet()
    {
        var headers = table.Columns.Select(_grid.Header).ToList();
        var hasNotes = Values.Any(value => value.Cell.Seeks is not null || value.Cell.Run.Accepted.Count > 0);
        Cell Printed(ComparedValue value) => new(value.Cell.Printed ?? "") { Number = _grid.PrintedNumber(value) };

        return new(
            [
                table.RowAxis ?? "row",
                .. headers,
                .. headers.Select(header => $"printed: {header}"),
                .. headers.Select(header => $"status: {header}"),
                .. headers.Where(_ => hasNotes).Select(header => $"note: {header}"),
            ],
            [
                .. _grid.Rows.Select(row =>
                    (Cell[])
                        [
                            _grid.RowLabel(row),
                            .. row.Select(value => _grid.Shown(value) with { Detail = null }),
                            .. row.Select(Printed),
                            .. row.Select(value => (Cell)value.Status?.Word()),
                            .. row.Where(_ => hasNotes).Select(value => (Cell)_grid.Notes.InFull(value)),
                        ]
                ),
            ]
        );
    }

    internal IEnumerable<Block> Blocks()
    {
        var first = Values[0].Cell;
        var what = first.Seeks is null ? first.Name : TableNotes.Sought(first, first.Name);
        var shown = _grid.ShowsOneThing
            ? $"Cells: {what}{(_grid.CommonUnit(Values) is { Length: > 0 } unit && first.Multiple is null ? $", in {unit}" : "")}. "
            : "";
        var key =
            Values.Any(value => value.Status is not null) || first.Seeks is null
                ? $"{ComparedText.Counts(Values)}. {ComparedText.Key}"
                : "";
        var errata = table.Spec.Errata.Where(erratum => Values.Any(value => value.Errata.Contains(erratum.Name))).Select(ErratumText.Full);
        List<string> notes = [.. errata, .. ComparedText.Mismatches(Values)];
        Block?[] blocks =
        [
            table.About is null ? null : new Paragraph(table.About),
            new Paragraph(shown + _grid.Conditions()),
            _grid.WithEveryPrint(),
            $"{key} {_grid.BeyondScopeKey}".Trim() is { Length: > 0 } marks ? new Paragraph(marks, Tone.Quiet) : null,
            .. _grid.Notes.Paragraphs(),
            notes.Count == 0 ? null : new Bullets(notes),
            TableChart.Of(table, Values, _grid.Units),
        ];
        return blocks.OfType<Block>();
    }
}
