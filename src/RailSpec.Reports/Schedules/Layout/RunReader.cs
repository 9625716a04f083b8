namespace RailSpec.Reports.Schedules;

/// <summary>Reads the runs of one table, in order.</summary>
internal sealed class RunReader(Table table, StrayValues strays, RowLedger ledger)
{
    private readonly TableHeader _header = table.Header;
    private SourceRow? _above;
    private CellReading[] _readingsAbove = [];

    public Totals Totals { get; } = new(table.Header);

    /// <summary>Whether a row with no inputs stands among the runs and is named like them: "G-12" after "G-11".</summary>
    public bool IsUnfilledRun(SourceRow row) =>
        _above is not null
        && row.Number < table.LastRun
        && row.FirstFilled is var label
        && _header.Heads(label)
        && row[label].Text.Any(char.IsLetter)
        && Pattern(row[label].Text) == Pattern(_above[label].Text);

    public SortedRow Read(SourceRow row)
    {
        var readings = new CellReading[_header.Columns.Count];
        string? problems = null;
        for (var i = 0; i < readings.Length; i++)
        {
            readings[i] = Read(row, i);
            if (readings[i].Problem is { } problem)
            {
                problems = problems is null ? problem : $"{problems} {problem}";
            }
        }

        var unread = Unread(row);
        var openQuote = strays.QuotedInRun(row);
        var fault = openQuote
            ?? _header.Earlier?.StandingFault(row, _header)
            ?? ShiftedByDelimiter(row)
            ?? (unread is null ? null : SecondValue(row, unread) ?? strays.ValueUnderName(row, unread));
        (_above, _readingsAbove) = (row, readings);
        Totals.Add(readings);
        var refusal = fault ?? problems;
        if (refusal is not null && openQuote is null && row.JoinedLines.Count > 0)
        {
            refusal += $" A quoted cell joins {row.JoinedLines.Count} lines into this row.";
        }

        return new(table.Sheet, row, _header, readings, refusal) { SideNote = unread is null ? null : SideNote(row, unread, fault) };
    }

    private static string Pattern(string label) =>
        label.Trim() is [_] ? "one letter" : string.Concat(label.Trim().Where(c => !char.IsAsciiDigit(c)));

    private CellReading Read(SourceRow row, int position)
    {
        var column = _header.Columns[position];
        var cell = row[column.Index];
        if (cell.MergedFrom is { } origin && _header.ColumnAt(origin) is not null)
        {
            cell = row[origin];
        }

        var repeats = CellValues.IsDitto(cell) && _above?[column.Index].IsBlank == false && !column.Input.Shape.Options.Contains(cell.Text);
        return repeats ? _readingsAbove[position] : column.Read(cell);
    }

    /// <summary>The filled cells that have no header, or null when there are none.</summary>
    private List<int>? Unread(SourceRow row)
    {
        List<int>? columns = null;
        for (var column = 0; column < row.Cells.Length; column++)
        {
            if (!_header.Heads(column) && !row.Cells[column].IsBlank)
            {
                (columns ??= []).Add(column);
            }
        }

        return columns;
    }

    // An unquoted 1,500 moves every later cell one column on. What falls off the end is a value, or the blank of a last column.
    private string? ShiftedByDelimiter(SourceRow row)
    {
        var width = _header.Texts.Count;
        if (table.Sheet.Delimiter is null || row.Cells.Length <= width)
        {
            return null;
        }

        var last = _header.Columns[^1];
        var pushedOut = last.Index + 1 < width && table.HasRunOfHeaderWidth && CellValues.Suits(last.Input, row[last.Index + 1]);
        var extra = string.Join("', '", row.Cells.Skip(width).Where(cell => !cell.IsBlank).Select(cell => RowLedger.Excerpt(cell.Text)));
        return !row[width].IsBlank || pushedOut || row.Cells.Skip(width).Any(cell => CellValues.Suits(last.Input, cell))
            ? $"The row has more cells than the header{(extra.Length > 0 ? $": '{extra}'" : "")}. "
                + $"A {(table.Sheet.Delimiter == ',' ? "comma" : "separator")} inside a cell needs quotes round the cell. "
                + EarlierResults.CheckTheCells
            : null;
    }

    // As under a header that is merged over two columns, or in a row that was pasted one column too far.
    private string? SecondValue(SourceRow row, List<int> unread)
    {
        foreach (var index in unread.Where(index => index > 0))
        {
            if (_header.ColumnAt(index - 1) is { } column && CellValues.Suits(column.Input, row[index]))
            {
                return $"'{row[index].Text}' in column {CellRange.ColumnName(index)} has no header, "
                    + $"and could be a second '{column.Input.Name}'. "
                    + $"Give the column a header. {EarlierResults.CheckTheCells}";
            }
        }

        return null;
    }

    private string? SideNote(SourceRow row, List<int> unread, string? fault)
    {
        strays.NoteNames(row, unread);

        // Those within the width of the header are carried through.
        var beside = unread.FindAll(column => column >= _header.Texts.Count);
        if (beside.Count == 0 || fault is not null)
        {
            return null;
        }

        ledger.NoteBeside(table.Sheet, row, beside[0]);
        var cells = beside.ConvertAll(column => $"'{RowLedger.Excerpt(row[column].Text)}' in column {CellRange.ColumnName(column)}");
        return $"Skipped beside the table: {Spelling.List(cells)}.";
    }
}
