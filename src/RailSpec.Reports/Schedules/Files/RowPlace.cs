namespace RailSpec.Reports.Schedules;

/// <summary>How a message says where something stands in a schedule. The sheet is null where the file has only one.</summary>
internal static class RowPlace
{
    public static string InFile(string path, string? sheet) => sheet is null ? path : $"{path}, sheet '{sheet}'";

    public static string InFile(string path, string? sheet, int row) => $"{InFile(path, sheet)}, row {row}";

    /// <summary>For a sentence: "row 3 of 'Level 2'".</summary>
    public static string OnSheet(string place, string? sheet) => sheet is null ? place : $"{place} of '{sheet}'";
}
