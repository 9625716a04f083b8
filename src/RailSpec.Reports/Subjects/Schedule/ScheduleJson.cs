using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;
using RailSpec.Reports.Schedules;

namespace RailSpec.Reports;

internal static class ScheduleJson
{
    public static JsonObject Head(Schedule schedule) =>
        new()
        {
            ["format"] = Json.Format,
            ["check"] = schedule.Check.Id,
            ["headers"] = Json.Array(schedule.Headers),
            ["given"] = Json.Object(schedule.Given, pair => pair.Name, pair => pair.Value),
        };

    public static JsonNode Row(ScheduleRow row) =>
        new JsonObject
        {
            ["row"] = row.Number,
            ["cells"] = Json.Array(row.Cells),
            ["verdict"] = ScheduleReport.Word(row),
            ["conditional"] = row.Conditional,
            ["governing"] = row.Governing,
            ["ratio"] = Json.Number(row.Ratio),
            ["assumed"] = Json.Array(row.Assumed.Concat(row.AssumedInLibrary)),
            ["message"] = row.Message,
            ["accepted"] = RunCaveats.ToJson(row.Accepted),
            ["not_checked"] = RunCaveats.ToJson(row.Findings?.NotChecked ?? []),
            ["unused"] = Json.Array(row.Findings?.Unused ?? []),
        }.With(("sheet", row.Sheet));

    public static JsonNode Skipped(SkippedRows rows) =>
        new JsonObject
        {
            ["first"] = rows.First,
            ["last"] = rows.Last,
            ["count"] = rows.Count,
            ["reason"] = rows.Reason,
            ["text"] = rows.Text,
        }.With(("sheet", rows.Sheet));
}
