namespace RailSpec.Reports.Schedules;

/// <summary>Neighbouring rows that were neither run nor refused, for one reason.</summary>
/// <param name="Sheet">The sheet, where a workbook has several.</param>
/// <param name="First">The number of the first row.</param>
/// <param name="Last">The number of the last row.</param>
/// <param name="Count">How many of the rows have something in them.</param>
/// <param name="Reason">Why they were skipped.</param>
/// <param name="Text">The start of the first row.</param>
public sealed record SkippedRows(string? Sheet, int First, int Last, int Count, string Reason, string Text)
{
    internal string Place => RowPlace.OnSheet(First == Last ? $"row {First}" : $"rows {First} to {Last}", Sheet);

    public override string ToString() => $"{Place}, {Reason}: {Text}";
}
