namespace RailSpec.Reports.Schedules;

/// <summary>Where the tables of a file stand. Finding them reads the whole file, so a limit is met before any output.</summary>
internal sealed class ScheduleLayout
{
    private readonly InputNames _names;
    private readonly StatedInputs _stated;
    private readonly List<(SourceSheet Sheet, List<Table> Tables)> _sheets;
    private readonly HashSet<SourceSheet> _listSheets = [];

    /// <exception cref="InvalidDataException">The file cannot be read, or has no table that can be run.</exception>
    public ScheduleLayout(CheckInfo check, string path, IReadOnlyList<string> givenElsewhere)
    {
        _names = new(check);
        File = ScheduleFile.Open(path, row => _names.ColumnsThatName(row).Count);
        var finder = new TableFinder(_names, givenElsewhere);
        _sheets = [.. File.Sheets.Select(sheet => (sheet, finder.Find(sheet)))];
        if (_sheets.Count(sheet => sheet.Tables.Count > 0) > 1)
        {
            _listSheets = [.. _sheets.Where(sheet => ListSheets.HoldsLists(sheet.Sheet, sheet.Tables)).Select(sheet => sheet.Sheet)];
        }

        var all = _sheets.SelectMany(sheet => sheet.Tables).ToList();
        var withRuns = all.FindAll(table => table.LastRun > 0 && !_listSheets.Contains(table.Sheet));
        SoundHeaders = [.. withRuns.Select(table => table.Header).Where(header => header.IsSound).Distinct()];
        if (SoundHeaders.Count == 0)
        {
            throw new InvalidDataException(
                WhyNothingRuns(path, (withRuns.Count > 0 ? withRuns : all).MaxBy(Inputs) ?? finder.FirstRejected)
            );
        }

        var inColumns = SoundHeaders.SelectMany(header => header.Columns).Select(column => column.Input.Name);
        _stated = new(_names, inColumns.Concat(givenElsewhere).ToHashSet());
        Columns = new(withRuns.OrderByDescending(table => table.Header.IsSound));
        FirstSheet = withRuns[0].Sheet;
        SpansSheets = withRuns.Exists(table => table.Sheet != FirstSheet);
        HasEarlierResults = withRuns.Exists(table => table.Header.Earlier is not null);
    }

    public ScheduleFile File { get; }

    /// <summary>The different headers that have runs under them.</summary>
    public List<TableHeader> SoundHeaders { get; }

    public ResultColumns Columns { get; }

    /// <summary>The first sheet with runs on it.</summary>
    public SourceSheet FirstSheet { get; }

    public bool SpansSheets { get; }

    public bool HasEarlierResults { get; }

    /// <summary>The rows to run or refuse. The ledger is told of all the others.</summary>
    public IEnumerable<SortedRow> Sort(RowLedger ledger) => _sheets.SelectMany(sheet => Sort(sheet.Sheet, sheet.Tables, ledger));

    /// <summary>The account of all that is not run or refused.</summary>
    public RowLedger Ledger()
    {
        var ledger = new RowLedger();
        foreach (var _ in Sort(ledger))
        {
            // The ledger fills as the rows are sorted.
        }

        return ledger;
    }

    private static int Inputs(Table table) => table.Header.Columns.Count;

    private IEnumerable<SortedRow> Sort(SourceSheet sheet, List<Table> tables, RowLedger ledger)
    {
        if (!_listSheets.Contains(sheet))
        {
            return new RowSorter(sheet, tables, _stated, new(sheet, _names, SoundHeaders), ledger).Sort();
        }

        foreach (var row in sheet.Rows)
        {
            ledger.Skip(sheet, row, "a sheet of drop-down lists");
        }

        return [];
    }

    private string WhyNothingRuns(string path, Table? likeliest) =>
        likeliest is null
            ? $"{path}: no row near the top names an input of {_names.Check.Id}, nor any below. "
                + $"Its inputs are: {string.Join(", ", _names.Check.Inputs.Select(input => input.Name))}."
        : likeliest.Header.IsSound ? $"{path}: there is no row under the header with a value for an input."
        : string.Join("\n", likeliest.Problems);
}
