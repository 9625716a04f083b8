using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Lets a format fit its columns to the first rows of a sheet without holding the rest.</summary>
internal static class SheetRows
{
    private const int RowsAtOnce = 500;
    private const int CharactersAtOnce = 2_000_000;

    /// <summary>The headers and then the rows, some at a time.</summary>
    public static IEnumerable<List<IReadOnlyList<Cell>>> Chunks(this Sheet sheet)
    {
        var (chunk, size) = (new List<IReadOnlyList<Cell>>(), 0L);
        foreach (var row in sheet.HeadersAndRows)
        {
            if (chunk.Count == RowsAtOnce || size > CharactersAtOnce)
            {
                yield return chunk;
                (chunk, size) = ([], 0);
            }

            chunk.Add(row);
            size += row.Sum(cell => cell.Text.Length + 1L);
        }

        yield return chunk;
    }

    public static List<int> Widths(this Sheet sheet, List<IReadOnlyList<Cell>> rows) =>
        [.. sheet.Headers.Select((_, i) => rows.Max(row => i < row.Count ? row[i].Text.Length : 0))];
}
