using RailSpec.Reports.Documents;
using RailSpec.Reports.Schedules;

namespace RailSpec.Reports;

/// <summary>A schedule's result for a person: what holds for all rows, and then the rows in plain words.</summary>
internal sealed class ScheduleDocument
{
    // The characters that the user's columns may take, beside the outcome, across a Letter page on its side.
    private const int WidestColumns = 105;
    private const int ColumnPadding = 2;
    private const int MostSkippedListed = 200;
    private const int MostRowsNamed = 20;

    private readonly Schedule _schedule;
    private readonly ScheduleCaveats _caveats;
    private readonly int[] _longestWords;
    private readonly List<string> _notPassing = [];
    private readonly int _notPassingCount;
    private readonly int _count;
    private readonly bool _namesSheets;

    /// <param name="schedule">The schedule.</param>
    /// <param name="rows">A first run of its rows, which is not kept.</param>
    public ScheduleDocument(Schedule schedule, IEnumerable<ScheduleRow> rows)
    {
        (_schedule, _caveats, _namesSheets) = (schedule, new(schedule), schedule.Layout.SpansSheets);
        _longestWords = [.. schedule.Headers.Select(LongestWord)];
        var firstSheet = schedule.Layout.FirstSheet.Name;
        foreach (var row in rows)
        {
            _count++;
            _namesSheets |= row.Sheet != firstSheet;
            _caveats.Add(row);
            if (row.Verdict is not { } verdict || verdict.IsFailOrOutside())
            {
                _notPassingCount++;
                if (_notPassing.Count < MostRowsNamed)
                {
                    _notPassing.Add(RowPlace.OnSheet($"row {row.Number}", row.Sheet));
                }
            }

            for (var i = 0; i < _longestWords.Length; i++)
            {
                _longestWords[i] = Math.Max(_longestWords[i], LongestWord(row.Cells[i]));
            }
        }
    }

    public static IEnumerable<string> SkippedLines(Schedule schedule) =>
        schedule
            .Skipped.Take(MostSkippedListed)
            .Select(rows => rows.ToString())
            .Concat(
                schedule.Skipped.Count > MostSkippedListed ? [$"{schedule.Skipped.Count - MostSkippedListed} more, which JSON lists."] : []
            );

    public Document For(Medium medium, bool passed, List<string> summary)
    {
        var columns = Enumerable.Range(0, _longestWords.Length).Where(i => _longestWords[i] > 0).ToList();
        var fits = medium == Medium.Terminal || columns.Sum(i => _longestWords[i] + ColumnPadding) <= WidestColumns;
        List<string> headers =
        [
            .. _namesSheets ? ["Sheet"] : Array.Empty<string>(),
            "Row",
            .. fits ? columns.Select(i => _schedule.Headers[i]) : ["Cells"],
            "Result",
            "Ratio",
            "What governs",
            "Notes",
        ];
        var rows = new StreamedRows(_count, _schedule.Run().Select(row => Cells(row, columns, fits)));
        Block[] blocks =
        [
            new Banner(
                passed ? "No row fails" : "Not every row passes",
                passed ? Tone.Good : Tone.Bad,
                [summary[0], .. NotPassing(), .. summary.Skip(1), .. _caveats.CommonGaps.Select(gap => $"{gap} This holds in every row.")]
            ),
            .. _caveats.Blocks(),
            .. RunReport.Section("Skipped", 2, new Bullets([.. SkippedLines(_schedule)])),
            new Heading("Rows"),
            new Grid(headers, rows),
        ];
        return new($"Schedule: {_schedule.Check.Title}", $"{_schedule.Check.Id}, {Path.GetFileName(_schedule.Path)}", blocks)
        {
            Specs = _caveats.Specs,
        };
    }

    private static int LongestWord(string text)
    {
        var longest = 0;
        foreach (var word in text.AsSpan().Split(' '))
        {
            longest = Math.Max(longest, word.End.Value - word.Start.Value);
        }

        return longest;
    }

    // The table may start on a later page.
    private string[] NotPassing() =>
        _notPassingCount == 0 ? [] : [$"Not passing: {NameList.FirstFew(_notPassing, _notPassingCount, MostRowsNamed)}."];

    private Cell[] Cells(ScheduleRow row, List<int> columns, bool fits) =>
        [
            .. _namesSheets ? [row.Sheet] : Array.Empty<Cell>(),
            ScheduleSheet.Number(row),
            .. fits ? columns.Select(i => new Cell(row.Cells[i])) : [InOneCell(row, columns)],
            new(ScheduleTally.Outcome(row), ScheduleSheet.ToneOf(row)),
            ScheduleSheet.Ratio(row),
            row.Findings?.InWords(row.Governing),
            Notes(row),
        ];

    // Too many columns to print side by side.
    private string InOneCell(ScheduleRow row, List<int> columns) =>
        string.Join(
            " · ",
            columns
                .Where(i => !string.IsNullOrWhiteSpace(row.Cells[i]))
                .Select(i => _schedule.Headers[i].Length == 0 ? row.Cells[i] : $"{_schedule.Headers[i]}: {row.Cells[i]}")
        );

    private string Notes(ScheduleRow row) =>
        row.Findings is not { } findings
            ? row.Message
            : Sentences.Join(
                RowOutcome.Describe(row.Accepted),
                findings.Obstacles(row.Governing),
                Sentences.Join(findings.Gaps.Except(_caveats.CommonGaps)),
                _caveats.LettersOf(findings) is { Length: > 0 } letters ? $"See note{(letters.Contains(',') ? "s" : "")} {letters}." : null,
                row.SideNote
            );
}
