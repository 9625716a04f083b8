namespace RailSpec.Reports.Schedules;

/// <summary>Tells a sheet of drop-down lists from a schedule. Its headers name inputs too, but its rows are not runs.</summary>
internal static class ListSheets
{
    private const int LongestList = 1000;

    public static bool HoldsLists(SourceSheet sheet, List<Table> tables) =>
        tables.Count > 0 && tables.TrueForAll(table => HasHeaderOfLists(sheet, table.Header)) && !RepeatsAnItem(sheet, tables);

    private static bool HasHeaderOfLists(SourceSheet sheet, TableHeader header)
    {
        bool IsOffered(int index) => sheet.ListSources.Any(range => range.HasColumn(index));

        var headed = Enumerable.Range(0, header.Texts.Count).Where(header.Heads).ToList();

        // Rows that could be run are set aside only on the workbook's own word.
        return header.IsSound
            ? headed.TrueForAll(IsOffered)
            : header.Columns.Exists(column => IsOffered(column.Index))
                || headed.TrueForAll(index => header.ColumnAt(index) is { } column && column.Input.Shape.IsChoiceOrBool());
    }

    private static bool RepeatsAnItem(SourceSheet sheet, List<Table> tables)
    {
        var seen = new HashSet<(Table, int, string)>();
        foreach (var (count, row) in sheet.Rows.Index())
        {
            var table = tables.FindLast(table => table.HeaderRow <= row.Number);
            var items = table?.Header.Columns.Select(column => (table, column.Index, row[column.Index].Text)) ?? [];
            if (count > LongestList || items.Any(item => item.Text.Length > 0 && !seen.Add(item)))
            {
                return true;
            }
        }

        return false;
    }
}
