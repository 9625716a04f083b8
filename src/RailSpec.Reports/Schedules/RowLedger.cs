namespace RailSpec.Reports.Schedules;

/// <summary>Accounts for all in a file that is not run or refused: headers, skipped rows and cells beside a table.</summary>
internal sealed class RowLedger
{
    /// <summary>How many places of each kind the closing line names.</summary>
    public const int MostNamed = 8;

    private const int LongestExcerpt = 60;

    private readonly List<SkippedRows> _skipped = [];
    private readonly List<string> _headers = [];
    private readonly List<string> _beside = [];
    private int _headerCount;
    private int _besideCount;

    // The latest rows are counted here, so that a million of them make one entry and not a million.
    private int _lastRow;
    private int _rowsInLatest;
    private bool _latestIsOpen;

    public IReadOnlyList<SkippedRows> Skipped
    {
        get
        {
            Close();
            return _skipped;
        }
    }

    public int SkippedCount { get; private set; }

    /// <summary>The sentences of the closing line that name what was not run.</summary>
    public IEnumerable<string> Account
    {
        get
        {
            if (SkippedCount > 0)
            {
                yield return $"Skipped: {Some(Skipped.Select(rows => $"{rows.Place} ({rows.Reason})"), Skipped.Count)}.";
            }

            if (_besideCount > 0)
            {
                yield return $"Skipped beside a table: {Some(_beside, _besideCount)}.";
            }

            yield return $"{Sentences.Plural("Header", _headerCount)}: {Some(_headers, _headerCount)}.";
        }
    }

    public static string Excerpt(SourceRow row) =>
        Excerpt(string.Join(" | ", row.Cells.Where(cell => !cell.IsBlank).Take(LongestExcerpt).Select(cell => Excerpt(cell.Text))));

    public static string Excerpt(string text)
    {
        var trimmed = text.AsSpan().Trim();
        var cut = trimmed.Length > LongestExcerpt && char.IsLowSurrogate(trimmed[LongestExcerpt]) ? LongestExcerpt - 1 : LongestExcerpt;
        return trimmed.Length <= cut ? trimmed.ToString() : $"{trimmed[..cut]}…";
    }

    public void NoteHeader(SourceSheet sheet, SourceRow row)
    {
        Close();
        _headerCount++;
        if (_headers.Count < MostNamed)
        {
            _headers.Add(RowPlace.OnSheet($"row {row.Number}", sheet.Name));
        }
    }

    public void NoteBeside(SourceSheet sheet, SourceRow row, int column)
    {
        _besideCount++;
        if (_beside.Count < MostNamed)
        {
            _beside.Add(RowPlace.OnSheet($"cell {CellRange.ColumnName(column)}{row.Number}", sheet.Name));
        }
    }

    /// <summary>Ends the latest range of skipped rows, so that it does not span a row that was run.</summary>
    public void Close()
    {
        if (_latestIsOpen)
        {
            _skipped[^1] = _skipped[^1] with { Last = _lastRow, Count = _rowsInLatest };
            _latestIsOpen = false;
        }
    }

    public void Skip(SourceSheet sheet, SourceRow row, string reason)
    {
        if (!_latestIsOpen || _skipped[^1].Sheet != sheet.Name || _skipped[^1].Reason != reason)
        {
            Close();
            _skipped.Add(new(sheet.Name, row.Number, row.Number, 1, reason, Excerpt(row)));
            (_latestIsOpen, _rowsInLatest) = (true, 0);
        }

        _lastRow = row.Number;
        _rowsInLatest++;
        SkippedCount++;
    }

    private static string Some(IEnumerable<string> names, int count) => NameList.FirstFew(names, count, MostNamed);
}
