namespace RailSpec.Reports.Schedules;

/// <summary>A header, and the rows from there to the next header or the end of the sheet.</summary>
internal sealed class Table(SourceSheet sheet, int headerRow, TableHeader header)
{
    public SourceSheet Sheet { get; } = sheet;

    public int HeaderRow { get; } = headerRow;

    /// <summary>The row of units under the header, or else the header row.</summary>
    public int LastHeaderRow { get; init; } = headerRow;

    public TableHeader Header { get; } = header;

    /// <summary>The last row that is a run, or 0 when there is none.</summary>
    public int LastRun { get; private set; }

    /// <summary>Whether some run has just as many cells as the header, so that a longer one stands out.</summary>
    public bool HasRunOfHeaderWidth { get; private set; }

    public IEnumerable<string> Problems => Header.Problems.Select(problem => $"{Sheet.Place(HeaderRow)}: {problem}");

    public bool IsRun(SourceRow row)
    {
        if (Header.HasEarlierVerdictIn(row))
        {
            return true;
        }

        return Header.IsFilledIn(row) ? !IsRemark(row) && !IsRuledLine(row) : RunsOnDefaults(row);
    }

    public void Add(SourceRow row)
    {
        if (IsRun(row))
        {
            LastRun = row.Number;
            HasRunOfHeaderWidth |= row.Cells.Length == Header.Texts.Count;
        }
    }

    private static bool IsRuledLine(SourceRow row) =>
        Array.TrueForAll(row.Cells, cell => cell.Fault is null && cell.Text.AsSpan().Trim(" -–—=_").IsEmpty);

    // A note or a heading may start in an input's column. Words alone there could never be run.
    private bool IsRemark(SourceRow row)
    {
        var first = row.FirstFilled;
        return Array.FindLastIndex(row.Cells, cell => !cell.IsBlank) == first
            && Header.ColumnAt(first) is { } under
            && row[first].Fault is null
            && row[first].Text.Trim().Split(' ') is [[var initial, ..], _, ..]
            && char.IsLetter(initial)
            && !CellValues.Suits(under.Input, row[first])
            && Header.Columns.Exists(column => column != under && column.RefusesBlank);
    }

    // Where no column is required, a row with only its name is a run.
    private bool RunsOnDefaults(SourceRow row) =>
        Header.IsSound
        && !Header.Columns.Exists(column => column.Input.Required)
        && row.FirstFilled is var first
        && Header.Heads(first)
        && !row[first].Text.TrimStart().StartsWith("Note", StringComparison.OrdinalIgnoreCase);
}
