namespace RailSpec.Reports.Schedules;

/// <summary>A text file, or one visible sheet of a workbook.</summary>
/// <param name="path">The file.</param>
/// <param name="name">The sheet's name, where a workbook has several with something on them.</param>
/// <param name="read">Gives the rows that are not empty, anew on each pass.</param>
internal sealed class SourceSheet(string path, string? name, Func<SourceSheet, IEnumerable<SourceRow>> read)
{
    public string? Name { get; } = name;

    public IEnumerable<SourceRow> Rows => read(this);

    /// <summary>Null in a workbook.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The cells from which drop-down lists on other sheets take their items.</summary>
    public IReadOnlyList<CellRange> ListSources { get; init; } = [];

    public string Place(int row) => RowPlace.InFile(path, Name, row);
}

/// <summary>A row, under the number that a spreadsheet shows for it.</summary>
internal sealed record SourceRow(int Number, SourceCell[] Cells)
{
    /// <summary>The lines of text that quotes have joined into this row, when there are several.</summary>
    public IReadOnlyList<string> JoinedLines { get; init; } = [];

    public IEnumerable<int> FilledColumns => Enumerable.Range(0, Cells.Length).Where(column => !Cells[column].IsBlank);

    public int FirstFilled => Array.FindIndex(Cells, cell => !cell.IsBlank);

    public SourceCell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : SourceCell.Blank;

    public static SourceRow OfTexts(int number, string[] texts) => new(number, Array.ConvertAll(texts, text => new SourceCell(text)));
}

/// <summary>A cell as it is shown.</summary>
internal sealed record SourceCell(string Text)
{
    public static SourceCell Blank { get; } = new("");

    /// <summary>The number that a workbook stores.</summary>
    public double? Number { get; init; }

    /// <summary>What a number cell shows, unrounded: "60.4", "2.5 kPa" or "40 %".</summary>
    public string? Exact { get; init; }

    /// <summary>Why the cell cannot be an input.</summary>
    public string? Fault { get; init; }

    /// <summary>For a cell that a merge covers from the left, the column that holds the value.</summary>
    public int? MergedFrom { get; init; }

    public bool IsBlank => Fault is null && Number is null && string.IsNullOrWhiteSpace(Text);
}
