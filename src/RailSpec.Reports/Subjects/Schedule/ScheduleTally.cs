using RailSpec.Reports.Schedules;

namespace RailSpec.Reports;

/// <summary>Counts the rows as they run, and gives the account of the whole file.</summary>
internal sealed class ScheduleTally(Schedule schedule)
{
    private readonly SortedDictionary<string, int> _counts = new(StringComparer.Ordinal);
    private readonly Dictionary<string, (int Rows, AcceptedLine Worst)> _accepted = [];

    public bool HasErrors => _counts.ContainsKey(VerdictText.Error);

    public bool Passed => !HasErrors && !_counts.ContainsKey(Verdict.Fail.Word()) && !_counts.ContainsKey(Verdict.Outside.Word());

    /// <summary>Each acceptance that set something aside, with its highest ratio in any row.</summary>
    public IEnumerable<AcceptedLine> Accepted => _accepted.Values.Select(accepted => accepted.Worst);

    public static string Outcome(ScheduleRow row) =>
        row.Verdict is { } verdict ? VerdictText.Word(verdict, row.Conditional) : VerdictText.Error;

    public void Add(ScheduleRow row)
    {
        var word = Outcome(row);
        _counts[word] = _counts.GetValueOrDefault(word) + 1;
        foreach (var line in row.Accepted)
        {
            var (rows, worst) = _accepted.GetValueOrDefault(line.Name, (0, line));
            _accepted[line.Name] = (rows + 1, Rank(line).CompareTo(Rank(worst)) > 0 ? line : worst);
        }
    }

    public List<string> Summary()
    {
        var (ledger, layout) = (schedule.Ledger, schedule.Layout);
        var counts = _counts.Append(new("skipped", ledger.SkippedCount)).Where(count => count.Value > 0).ToList();
        var carried = schedule.CarriedThrough.Select(RowLedger.Excerpt).ToList();
        string?[] sentences =
        [
            $"{Rows(counts.Sum(count => count.Value))}: {string.Join("; ", counts.Select(count => $"{count.Value} {count.Key}"))}.",
            .. schedule.Check.Accepted.Select(Describe),
            .. ledger.Account,
            Sentences.Listed("Hidden sheets, not read", layout.File.HiddenSheets),
            carried.Count > 0 ? $"Carried through, not checked: {Spelling.List(carried)}." : null,
            layout.HasEarlierResults ? "These results replace those of an earlier run." : null,
            layout.File.IsWindows1252 ? "The file is not UTF-8, and was read as Windows-1252." : null,
        ];
        return [.. sentences.OfType<string>()];
    }

    private static string Rows(int count) => Sentences.Counted(count, "row");

    // A line that does not hold and has no ratio is the worst of all.
    private static (bool, double) Rank(AcceptedLine line) => (!line.Holds, line.Ratio ?? double.PositiveInfinity);

    private string Describe(Acceptance acceptance) =>
        _accepted.TryGetValue(acceptance.Name, out var accepted)
            ? $"Accepted in {Rows(accepted.Rows)}{(accepted.Rows > 1 ? ", at worst" : "")}: {RunCaveats.Describe(accepted.Worst)}"
            : $"Accepted, but applies to no row: {acceptance.Name}.";
}
