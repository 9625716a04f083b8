using System.Globalization;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;
using RailSpec.Reports.Schedules;

namespace RailSpec.Reports;

/// <summary>A schedule's result for a spreadsheet: the user's columns, then the outcome. It reads back as a schedule.</summary>
/// <param name="schedule">The schedule.</param>
/// <param name="run">Runs its rows.</param>
/// <param name="summary">The account of the rows, once they have run.</param>
internal sealed class ScheduleSheet(Schedule schedule, Func<IEnumerable<ScheduleRow>> run, Func<List<string>> summary)
{
    private static readonly Cell Conditional = "conditional";
    private static readonly Cell Blank = "";

    public static Cell Number(ScheduleRow row) => new(row.Number.ToString(CultureInfo.InvariantCulture)) { Number = row.Number };

    public static Tone ToneOf(ScheduleRow row) => VerdictText.ToneOf(row.Verdict ?? Verdict.Fail, row.Conditional);

    public static Cell Ratio(ScheduleRow row) =>
        row.Ratio is { } ratio ? new(Ratios.Text(ratio, holds: row.Verdict != Verdict.Fail)) { Number = ratio } : Blank;

    public Sheet ForPrograms() =>
        new(Headers(inWords: false), run().Select(row => Cells(row, inWords: false))) { InWorkbook = ForWorkbook };

    private IEnumerable<(string, Sheet)> ForWorkbook()
    {
        var caveats = new ScheduleCaveats(schedule);
        yield return (Xlsx.OnlySheet, new(Headers(inWords: true), run().Select(row => Cells(caveats.Add(row), inWords: true))));

        // One sentence a row, so that this sheet is never taken for a table.
        var lines = summary().Concat(caveats.Lines()).Concat(ScheduleDocument.SkippedLines(schedule).Select(line => $"Skipped: {line}"));
        yield return (
            "Summary",
            new([$"Schedule: {schedule.Check.Title} ({schedule.Check.Id})"], lines.Select(line => new Cell[] { line }))
        );
    }

    private List<string> Headers(bool inWords) =>
        [
            EarlierResults.RowHeader,
            .. schedule.Headers,
            .. EarlierResults.Headers,
            .. inWords ? [EarlierResults.InWordsHeader] : Array.Empty<string>(),
            .. schedule.Layout.SpansSheets ? ["sheet"] : Array.Empty<string>(),
        ];

    private List<Cell> Cells(ScheduleRow row, bool inWords)
    {
        List<Cell> cells = new(row.Written.Length + EarlierResults.Headers.Length + 3) { Number(row) };
        cells.AddRange(row.Written);
        cells.Add(new(ScheduleReport.Word(row), ToneOf(row)));
        cells.Add(row.Conditional ? Conditional : Blank);
        cells.Add(Ratio(row));
        cells.Add(row.Governing);
        cells.Add(row.Message);
        cells.Add(row.Findings?.AssumedText);
        if (inWords)
        {
            cells.Add(row.Findings?.InWords(row.Governing));
        }

        if (schedule.Layout.SpansSheets)
        {
            cells.Add(row.Sheet);
        }

        return cells;
    }
}
