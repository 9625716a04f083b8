namespace RailSpec.Reports.Schedules;

/// <summary>Decides for every row of one sheet whether it is a header, a run, refused or skipped. There is no other way out.</summary>
internal sealed class RowSorter(SourceSheet sheet, List<Table> tables, StatedInputs stated, StrayValues strays, RowLedger ledger)
{
    private Table? _table;
    private RunReader? _runs;

    public IEnumerable<SortedRow> Sort()
    {
        var next = 0;
        foreach (var row in sheet.Rows)
        {
            if (next < tables.Count && tables[next].HeaderRow == row.Number)
            {
                _table = tables[next++];
                _runs = new(_table, strays, ledger);
                strays.NoteNames(row, _table.Header.Columns.Select(column => column.Index));
            }

            if ((row.Number <= _table?.LastHeaderRow ? SortHeader(row) : Sort(row)) is { } sorted)
            {
                ledger.Close();
                yield return sorted;
            }
        }
    }

    private SortedRow? SortHeader(SourceRow row)
    {
        if (strays.QuotedInHeader(row) is { } fault)
        {
            return new(sheet, row, null, [], fault);
        }

        ledger.NoteHeader(sheet, row);
        return null;
    }

    private SortedRow? Sort(SourceRow row)
    {
        if (_table is null || _runs is null)
        {
            return SkipUnlessStray(row, tables.Count == 0 ? "no header on this sheet names an input" : "above the first header");
        }

        if (!_table.Header.IsSound)
        {
            var problems = $"{EarlierResults.ItsHeader} {_table.HeaderRow}, cannot be used. {string.Join(" ", _table.Header.Problems)}";
            return _table.IsRun(row) ? new(sheet, row, _table.Header, [], problems) : SkipUnlessStray(row, "nothing under an input");
        }

        if (!_table.Header.HasEarlierVerdictIn(row) && _runs.Totals.Closes(row))
        {
            return SkipUnlessStray(row, "a total");
        }

        if (IsBanner(row, _table.Header))
        {
            return SkipUnlessStray(row, "a heading merged across the table");
        }

        if (_table.IsRun(row) || _runs.IsUnfilledRun(row))
        {
            return _runs.Read(row);
        }

        return SkipUnlessStray(row, _table.Header.IsFilledIn(row) ? "a note or a ruled line" : "nothing under an input");
    }

    private static bool IsBanner(SourceRow row, TableHeader header)
    {
        var first = row.FirstFilled;
        return row[first + 1].MergedFrom == first
            && header.Columns.TrueForAll(column => column.Index == first || row[column.Index].MergedFrom == first)
            && row.FilledColumns.Count() == 1
            && !header.HasValueIn(row);
    }

    private SortedRow? SkipUnlessStray(SourceRow row, string reason)
    {
        var unread = row.FilledColumns.Where(column => _table?.Header.Heads(column) != true).ToList();
        var statement = stated.In(row);
        var fault = strays.QuotedInNote(row)
            ?? strays.ValueUnderName(row, unread)
            ?? strays.RunOutOfPlace(row)
            ?? statement?.Fault
            ?? (_table?.LastRun > row.Number ? strays.NameWithoutHeader(row, _table.Header) : null);
        strays.NoteNames(row, _table?.LastRun > row.Number ? unread : row.FilledColumns);
        if (fault is not null)
        {
            return new(sheet, row, null, [], $"{fault} {EarlierResults.RowHolds} {RowLedger.Excerpt(row)}.");
        }

        ledger.Skip(sheet, row, statement is var (input, _) ? $"'{input.Name}' outside a table is not read" : reason);
        return null;
    }
}
