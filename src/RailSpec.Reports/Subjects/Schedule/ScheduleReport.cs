using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;
using RailSpec.Reports.Schedules;

namespace RailSpec.Reports;

/// <summary>A schedule with the outcome of each row. The rows run as the report is written, and <paramref name="seen"/> is told of each.</summary>
public sealed class ScheduleReport(Schedule schedule, Action<ScheduleRow> seen) : Report
{
    private ScheduleTally _tally = new(schedule);

    public bool HasErrors => _tally.HasErrors;

    public bool Passed => _tally.Passed;

    /// <summary>The account of every row, once the report has been written.</summary>
    public string Summary => string.Join(' ', _tally.Summary());

    /// <summary>The rows run once here, for what stands above the table, and once more as the table is written.</summary>
    public override Document ToDocument(Medium medium)
    {
        var document = new ScheduleDocument(schedule, Rows());
        return document.For(medium, Passed, _tally.Summary());
    }

    public override JsonObject ToJson()
    {
        var json = ScheduleJson.Head(schedule);
        json["rows"] = Json.Array(Rows(), ScheduleJson.Row);
        foreach (var (name, value) in Tail())
        {
            json[name] = value?.DeepClone();
        }

        return json;
    }

    /// <summary>Writes what <see cref="ToJson"/> gives, a row at a time.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="notice">A last field, when there is something to say.</param>
    public void WriteJson(TextWriter output, string? notice) =>
        Json.Write(output, ScheduleJson.Head(schedule), "rows", Rows().Select(ScheduleJson.Row), () => Tail().With(("notice", notice)));

    public override Sheet ToSheet() => new ScheduleSheet(schedule, Rows, () => _tally.Summary()).ForPrograms();

    internal static string Word(ScheduleRow row) => row.Verdict?.Word() ?? VerdictText.Error;

    private JsonObject Tail() =>
        new()
        {
            ["accepted"] = RunCaveats.ToJson(_tally.Accepted),
            ["skipped"] = Json.Array(schedule.Skipped, ScheduleJson.Skipped),
            ["summary"] = Summary,
        };

    private IEnumerable<ScheduleRow> Rows()
    {
        _tally = new(schedule);
        foreach (var row in schedule.Run())
        {
            _tally.Add(row);
            seen(row);
            yield return row;
        }
    }
}
