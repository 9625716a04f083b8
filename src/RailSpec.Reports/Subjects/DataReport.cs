using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A table of product or code data.</summary>
public sealed class DataReport(DataInfo data, UnitSystem units = UnitSystem.Declared) : Report
{
    private readonly UnitSystem _units = units.OrThatOf(data.Spec);

    public override Document ToDocument(Medium medium) =>
        new(data.Title ?? data.Name, $"{data.Id}, {data.Cite}".TrimEnd(',', ' '), [.. Blocks()]) { Specs = [data.Spec] };

    public override JsonObject ToJson() =>
        new JsonObject { ["format"] = Json.Format, ["data"] = data.Id }.With(
            ("cite", data.Cite?.ToString()),
            ("values", Json.Object(data.Values, single => single.Info.Name, single => ToJson(single.Info, single.Value))),
            (
                "rows",
                Json.Object(
                    data.Keys.Index(),
                    row => row.Item,
                    row => Json.Object(data.Columns, column => column.Info.Name, column => ToJson(column.Info, column.Cells[row.Index]))
                )
            )
        );

    public override Sheet ToSheet()
    {
        var grid = data.Keys.Count == 0 ? Values() : Rows();
        return new(grid.Headers, grid.Rows);
    }

    internal IEnumerable<Block> Blocks() => new[] { Values(), Rows() }.Where(grid => grid.Rows.Count > 0);

    /// <summary>As a report prints it: single values side by side, and each row under its title where it has one.</summary>
    internal IEnumerable<Block> InReport()
    {
        var values = data
            .Values.Select(single => new Stated(single.Info.Name, "", _units.For(single.Info.Shape).Format(single.Value)))
            .ToList();
        var rows = Rows();
        var title = rows.Headers.ToList().LastIndexOf("title");
        IReadOnlyList<T> Titled<T>(IReadOnlyList<T> row, T first) => title < 1 ? row : [first, .. row.Where((_, i) => i > 0 && i != title)];

        Block?[] blocks =
        [
            data.About is null ? null : new Paragraph(data.About, Tone.Quiet),
            values.Count == 0 ? null : new ValueTable(values),
            rows.Rows.Count == 0
                ? null
                : new Grid(Titled(rows.Headers, data.Name), [.. rows.Rows.Select((row, i) => Titled(row, data.TitleOf(i)))]),
        ];
        return blocks.OfType<Block>();
    }

    private Grid Values() =>
        new(["name", "value"], [.. data.Values.Select(single => new Cell[] { Header(single.Info), ToCell(single.Info, single.Value) })]);

    private Grid Rows() =>
        new(
            [
                data.Name,
                .. data.Columns.Select(column => Header(column.Info)),
                .. data.RowCites.Count > 0 ? ["source"] : Array.Empty<string>(),
            ],
            [
                .. data.Keys.Select(
                    (key, row) =>
                        (Cell[])
                            [
                                key,
                                .. data.Columns.Select(column => ToCell(column.Info, column.Cells[row])),
                                .. data.RowCites.Count > 0 ? [data.CiteOf(row)?.ToString()] : Array.Empty<Cell>(),
                            ]
                ),
            ]
        );

    private string Header(ValueInfo info) => Sentences.WithUnit(info.Name, _units.For(info.Shape.Unit));

    private Cell ToCell(ValueInfo info, Value value) =>
        _units.For(info.Shape) is { Kind: ValueKind.Number } shape && !value.IsMissing
            ? new(shape.FormatNumber(value.Number, null)) { Number = shape.Unit.FromBase(value.Number) }
            : new(_units.For(info.Shape).Format(value));

    private JsonObject ToJson(ValueInfo info, Value value) =>
        new() { ["value"] = Json.Value(_units.For(info.Shape), value), ["unit"] = _units.For(info.Shape.Unit).Text };
}
