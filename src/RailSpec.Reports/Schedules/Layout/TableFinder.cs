namespace RailSpec.Reports.Schedules;

/// <summary>Finds the header rows of a file. A row that could be a run is never taken for one.</summary>
internal sealed class TableFinder(InputNames names, IReadOnlyList<string> givenElsewhere)
{
    // A header that is repeated on every page is read once.
    private readonly Dictionary<string, TableHeader> _headers = [];
    private long _headerCells;

    /// <summary>The first row that names an input and is no header, to explain a file that has none.</summary>
    public Table? FirstRejected { get; private set; }

    public List<Table> Find(SourceSheet sheet)
    {
        var tables = new List<Table>();
        using var rows = sheet.Rows.GetEnumerator();
        SourceRow? above = null;
        var row = rows.MoveNext() ? rows.Current : null;
        while (row is not null)
        {
            var next = rows.MoveNext() ? rows.Current : null;
            var current = tables.Count > 0 ? tables[^1] : null;
            if (row.Number > (current?.LastHeaderRow ?? 0))
            {
                var named = names.ColumnsThatName(row);
                if (
                    named.Count > 0
                    && current?.Header.HasEarlierVerdictIn(row) != true
                    && IsHeader(sheet, row, named, next, current?.Header)
                )
                {
                    var mayStartAbove = above?.Number == row.Number - 1 && current?.LastRun != above.Number;
                    tables.Add(Open(sheet, mayStartAbove ? above : null, row, next));
                }
                else
                {
                    current?.Add(row);
                }
            }

            (above, row) = (row, next);
        }

        return tables;
    }

    private static string[] Texts(SourceRow row) => Array.ConvertAll(row.Cells, cell => cell.Text.Trim());

    private bool IsHeader(SourceSheet sheet, SourceRow row, List<int> named, SourceRow? next, TableHeader? current)
    {
        // "glass" is an input, and also a bottom rail.
        var overInputs = named.Count(index => current?.ColumnAt(index) is { } column && !CellValues.Suits(column.Input, row[index]));
        if (overInputs >= 2 || current?.HasValueIn(row) == true)
        {
            return overInputs >= 2;
        }

        var hasValueBelow = next is not null && named.Exists(index => CellValues.Suits(InputAt(row, index), next[index]));
        if (!hasValueBelow && named.TrueForAll(index => names.IsLabel(row, index)))
        {
            return false;
        }

        if (named.Count >= 2)
        {
            return true;
        }

        // One name may be a title or the heading of a section: "Glass", "Fence".
        if (current is not null && !current.IsFilledIn(row) && next is not null && current.HasValueIn(next))
        {
            return false;
        }

        var header = HeaderOf(sheet, row.Number, Texts(row));
        FirstRejected ??= new(sheet, row.Number, header);
        return hasValueBelow || (header.IsSound && (current is null || overInputs > 0 || row.FilledColumns.Count() > 1));
    }

    private InputInfo InputAt(SourceRow row, int index) => names.Named(row[index].Text)[0];

    private Table Open(SourceSheet sheet, SourceRow? above, SourceRow row, SourceRow? below)
    {
        var stack = new StackedHeader(names, givenElsewhere, row);
        if (above is not null)
        {
            stack.TakeFromAbove(above, below);
        }

        var goesOn = below?.Number == row.Number + 1 && stack.TakeFromBelow(below);
        return new(sheet, row.Number, HeaderOf(sheet, row.Number, stack.Texts)) { LastHeaderRow = row.Number + (goesOn ? 1 : 0) };
    }

    private TableHeader HeaderOf(SourceSheet sheet, int row, string[] texts)
    {
        var key = string.Join('\0', texts);
        if (!_headers.TryGetValue(key, out var header))
        {
            _headerCells += texts.Length;
            if (_headers.Count >= ScheduleLimits.DifferentHeaders)
            {
                throw ScheduleLimits.Passed(sheet.Place(row), "the file has", ScheduleLimits.DifferentHeaders, "different header rows");
            }

            if (_headerCells > ScheduleLimits.HeaderCells)
            {
                throw ScheduleLimits.Passed(sheet.Place(row), "the headers have", ScheduleLimits.HeaderCells, "cells");
            }

            header = new(names, texts, givenElsewhere, sheet.Delimiter);
            _headers[key] = header;
        }

        return header;
    }
}
