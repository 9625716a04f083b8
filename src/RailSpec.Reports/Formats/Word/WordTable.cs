using System.Text;

namespace RailSpec.Reports.Formats;

/// <summary>The paragraphs of a cell, and the number of columns that it spans.</summary>
internal sealed record WordCell(string Paragraphs, int Span = 1)
{
    public string? Fill { get; init; }
}

/// <summary>Builds a table. Its columns are fixed, in points, so that every word processor lays it out alike.</summary>
internal sealed class WordTable(string style, IReadOnlyList<double> widths)
{
    /// <summary>The margins of a cell in styles.xml, left and right together.</summary>
    public const double Padding = 6;

    private const int MostLinesKept = 10;

    private readonly StringBuilder _rows = new();
    private bool _hasHeader;

    public double? RowHeight { get; init; }

    public bool IsAtRight { get; init; }

    private string Height => RowHeight is { } height ? $"<w:trHeight w:val=\"{Wml.Twips(height)}\"/>" : "";

    /// <summary>A row that is repeated at the top of each page.</summary>
    public void AddHeader(params WordCell[] cells)
    {
        _hasHeader = true;
        Add("<w:cantSplit/><w:tblHeader/>", cells);
    }

    public void Add(params WordCell[] cells) => Add(Height, cells);

    /// <summary>A row of about this many lines. Only a short one is kept whole, since Word cuts off what overruns the page.</summary>
    public void AddWhole(double lines, params WordCell[] cells) => Add((lines <= MostLinesKept ? "<w:cantSplit/>" : "") + Height, cells);

    /// <summary>The table, and a paragraph that keeps Word from joining it to the next.</summary>
    public override string ToString() =>
        _rows.Length == 0
            ? ""
            : $"<w:tbl><w:tblPr><w:tblStyle w:val=\"{style}\"/><w:tblW w:w=\"{Wml.Twips(widths.Sum())}\" w:type=\"dxa\"/>"
                + $"{(IsAtRight ? "<w:jc w:val=\"right\"/>" : "")}<w:tblLayout w:type=\"fixed\"/><w:tblLook w:val=\"{(_hasHeader ? "0620" : "0600")}\"/></w:tblPr>"
                + $"<w:tblGrid>{string.Concat(widths.Select(width => $"<w:gridCol w:w=\"{Wml.Twips(width)}\"/>"))}</w:tblGrid>"
                + $"{_rows}</w:tbl>{Wml.Paragraph("Gap", "")}";

    private void Add(string format, WordCell[] cells)
    {
        _rows.Append("<w:tr>").Append(format.Length == 0 ? "" : $"<w:trPr>{format}</w:trPr>");
        var column = 0;
        foreach (var cell in cells)
        {
            _rows
                .Append("<w:tc><w:tcPr><w:tcW w:w=\"")
                .Append(Wml.Twips(widths.Skip(column).Take(cell.Span).Sum()))
                .Append("\" w:type=\"dxa\"/>")
                .Append(cell.Span == 1 ? "" : $"<w:gridSpan w:val=\"{cell.Span}\"/>")
                .Append(cell.Fill is null ? "" : $"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{cell.Fill}\"/>")
                .Append("</w:tcPr>")
                .Append(cell.Paragraphs.Length == 0 ? Wml.Paragraph("Gap", "") : cell.Paragraphs)
                .Append("</w:tc>");
            column += cell.Span;
        }

        _rows.Append("</w:tr>");
    }
}
