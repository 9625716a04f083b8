namespace RailSpec.Reports.Schedules;

/// <summary>A CSV or xlsx file with one run of a check on each row.</summary>
public sealed class Schedule
{
    private const int RowsAtOnce = 500;
    private const int CharactersAtOnce = 1_000_000;

    private readonly Value[] _shared;
    private RowLedger? _ledger;

    /// <param name="check">The check to run.</param>
    /// <param name="path">The file.</param>
    /// <param name="given">Inputs for every row.</param>
    /// <exception cref="InvalidDataException">The file or its headers cannot be read.</exception>
    public Schedule(CheckInfo check, string path, IReadOnlyList<(string Name, string Value)> given)
    {
        (Check, Path, Given) = (check, path, given);
        Layout = new(check, path, [.. given.Select(pair => pair.Name)]);
        _shared = check.ReadInputs(given, [.. Layout.SoundHeaders[0].Columns.Select(column => column.Input)]);
    }

    public CheckInfo Check { get; }

    public string Path { get; }

    /// <summary>How assumed values are shown. The file's own cells stay as they are.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>The headers of the first table, and then those that only later tables have.</summary>
    public IReadOnlyList<string> Headers => Layout.Columns.Headers;

    /// <summary>The headers that are no input, whose cells are only carried through.</summary>
    public IEnumerable<string> CarriedThrough => Layout.Columns.CarriedThrough;

    /// <summary>The titles, notes and totals. With the headers and the rows of <see cref="Run"/>, they are all that the file holds.</summary>
    public IReadOnlyList<SkippedRows> Skipped => Ledger.Skipped;

    internal IReadOnlyList<(string Name, string Value)> Given { get; }

    internal ScheduleLayout Layout { get; }

    /// <summary>That of the last run, or else of a pass over the file that runs nothing.</summary>
    internal RowLedger Ledger => _ledger ??= Layout.Ledger();

    private RowRunner Runner => field ??= new(Check, _shared, Layout.Columns, Units);

    /// <summary>Runs the rows in order, a batch at a time, so that the results of a long file are never held whole.</summary>
    public IEnumerable<ScheduleRow> Run()
    {
        // While one batch is written out, the next ones are running.
        var (running, ledger, runner) = (new Queue<Task<ScheduleRow[]>>(), new RowLedger(), Runner);
        using var batches = Batches(Layout.Sort(ledger)).GetEnumerator();
        do
        {
            while (running.Count <= Environment.ProcessorCount && batches.MoveNext())
            {
                var rows = batches.Current;
                running.Enqueue(Task.Run(() => Array.ConvertAll(rows, runner.Run)));
            }

            foreach (var row in running.TryDequeue(out var batch) ? batch.GetAwaiter().GetResult() : [])
            {
                yield return row;
            }
        } while (running.Count > 0);

        _ledger = ledger;
    }

    // Wide rows and long cells make a batch shorter.
    private IEnumerable<SortedRow[]> Batches(IEnumerable<SortedRow> rows)
    {
        const int CharactersForACell = 20;
        var (batch, size) = (new List<SortedRow>(), 0L);
        foreach (var row in rows)
        {
            batch.Add(row);
            size += CharactersForACell * Math.Max(Headers.Count, row.Source.Cells.Length);
            foreach (var cell in row.Source.Cells)
            {
                size += cell.Text.Length;
            }

            if (batch.Count == RowsAtOnce || size > CharactersAtOnce)
            {
                yield return [.. batch];
                (batch, size) = ([], 0);
            }
        }

        yield return [.. batch];
    }
}
