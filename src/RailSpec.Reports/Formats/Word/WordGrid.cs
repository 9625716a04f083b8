using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Fits a grid to the page: in smaller type if it must, and then as several tables that each repeat its first column.</summary>
internal sealed class WordGrid(Grid grid, double width, WordDrawing drawing)
{
    // A longer word is broken.
    private const double WidestWord = 170;

    // This also keeps a table within the 63 columns that Word allows.
    private const double NarrowestColumn = 14;

    private const double SymbolSize = 10;
    private const string Marked = "FFF6E5";

    private static readonly (string Style, double Size)[] Types = [("TableText", 8.5), ("TableTextSmall", 7)];
    private static readonly MathLayout Layout = new(44);

    private readonly List<IReadOnlyList<Cell>> _rows = [.. grid.Rows];

    public string Tables()
    {
        var (style, columns) = (Types[0].Style, Measure(Types[0].Size));
        if (grid.IsFinePrint || columns.Sum(column => column.Least) > width)
        {
            (style, columns) = (Types[1].Style, Measure(Types[1].Size));
        }

        return string.Concat(
            Split(columns).Select(part => Table(style, part, ColumnWidths.Share(part.ConvertAll(i => columns[i]), width)))
        );
    }

    private IEnumerable<List<int>> Split(List<ColumnWidths> columns)
    {
        List<int> part = [];
        for (var i = 0; i < columns.Count; i++)
        {
            if (part.Count > 1 && part.Append(i).Sum(column => columns[column].Least) > width)
            {
                yield return part;
                part = [0];
            }

            part.Add(i);
        }

        if (part.Count > 0)
        {
            yield return part;
        }
    }

    private string Table(string style, List<int> columns, List<double> widths)
    {
        var table = new WordTable("Ruled", widths);
        if (grid.Groups.Count > 0)
        {
            const string Centred = Wml.KeepWithNext + "<w:jc w:val=\"center\"/>";
            table.AddHeader([
                .. grid.Spans(columns)
                    .Select(group => new WordCell(Wml.Paragraph(style, Wml.Run(Shown(group.Text), Wml.Bold), Centred), group.Span)),
            ]);
        }

        if (grid.Headers.Count > 0)
        {
            table.AddHeader([
                .. columns.Select(i => new WordCell(
                    Wml.Paragraph(style, Wml.Run(Header(i), grid.Groups.Count > 0 ? Wml.Bold : ""), Wml.KeepWithNext)
                )),
            ]);
        }

        foreach (var row in _rows)
        {
            WordCell[] cells = [.. columns.Select((i, place) => Write(At(row, i), style, widths[place] - WordTable.Padding))];
            table.AddWhole(columns.Select((i, place) => Measure(At(row, i), Types[0].Size).Most / widths[place]).Max(), cells);
        }

        return table.ToString();
    }

    private WordCell Write(Cell cell, string style, double room)
    {
        var bar = cell.Utilisation is { } ratio ? drawing.Shapes(UtilisationBar.Of(ratio, cell)) : "";
        var text = cell.Defines is { } value ? WordValues.Symbol(value.Symbol) : Wml.Run(Shown(cell), cell.Tone);
        text += cell.Notes is null ? "" : Wml.Run(cell.Notes, Wml.Raised);
        var detail =
            cell.Formula is { } formula ? WordSteps.Formula(formula, cell.NumbersTo, Layout, room)
            : cell.Detail is { } lesser ? Wml.Run(Shown(lesser), Tone.Quiet)
            : "";
        var first = bar + text == "" && detail != "" ? "" : Wml.Paragraph(style, bar + text);
        return new(first + (detail == "" ? "" : Wml.Paragraph(style, detail)))
        {
            Fill = detail != "" && cell.Tone is Tone.Caution or Tone.Bad ? Marked : null,
        };
    }

    private List<ColumnWidths> Measure(double size) =>
        [
            .. Enumerable
                .Range(0, _rows.Select(row => row.Count).Append(grid.Headers.Count).Max())
                .Select(i =>
                    _rows.Aggregate(Measure(Header(i), size, isBold: true), (widths, row) => widths.With(Measure(At(row, i), size)))
                )
                .Select(widths => new ColumnWidths(widths.Least + WordTable.Padding, widths.Most + WordTable.Padding))
                .Select(widths => widths.With(new(NarrowestColumn, NarrowestColumn))),
        ];

    private ColumnWidths Measure(Cell cell, double size)
    {
        var text = Measure(Shown(cell) + cell.Notes, size, isBold: cell.Tone == Tone.Bad);
        if (cell.Defines is { } value)
        {
            text = text.With(Measure(value.Symbol, SymbolSize, isBold: false));
        }

        if (cell.Utilisation is not null)
        {
            text = new(text.Most + UtilisationBar.Width, text.Most + UtilisationBar.Width);
        }

        if (cell.Formula is not { } formula)
        {
            return text.With(Measure(Shown(cell.Detail ?? ""), size, isBold: false));
        }

        var pieces = Layout.Pieces(formula.Tree).ConvertAll(Omml.Of(formula).Width);
        return text.With(new(pieces.Max(), pieces.Sum()));
    }

    // The point to spare covers rounding, which would push a last letter on to the next line.
    private static ColumnWidths Measure(string text, double size, bool isBold) =>
        new(Math.Min(text.Split(' ').Max(word => TextWidth.Of(word, size, isBold)) + 1, WidestWord), TextWidth.Of(text, size, isBold) + 1);

    private string Header(int column) => Shown(grid.Headers.ElementAtOrDefault(column) ?? "");

    // A number stays on one line with its unit.
    private string Shown(Cell cell) => cell.Number is null ? Shown(cell.Text) : Shown(cell.Text).Replace(' ', '\u00a0');

    private string Shown(string text) => grid.IsAsTyped ? text : Typeset.Unit(text);

    private static Cell At(IReadOnlyList<Cell> row, int column) => column < row.Count ? row[column] : "";
}
