namespace RailSpec.Reports.Schedules;

/// <summary>The columns that a run added to a schedule. When the result is read back, they make way for the new ones.</summary>
/// <param name="HasRowNumbers">Whether the first column holds the row numbers.</param>
/// <param name="First">Where the verdict stands.</param>
/// <param name="Count">How many columns follow from there.</param>
internal sealed record EarlierResults(bool HasRowNumbers, int First, int Count)
{
    public const string RowHeader = "row";
    public const string InWordsHeader = "what governs";

    // These words mark a message about a fault that the cells of the result no longer show.
    public const string CheckTheCells = "The cells may have moved out of their columns.";
    public const string ItsHeader = "Its header, in row";
    public const string RowHolds = "The row holds:";
    private const string RefusedBefore = "An earlier run refused this row. Mend it, and clear its message.";

    public static readonly string[] Headers = ["verdict", "conditional", "ratio", "governing", "message", "assumed"];

    private static readonly string[] LastingMarks = [CheckTheCells, ItsHeader, RowHolds, RefusedBefore];
    private static readonly string[] Verdicts = [.. Enum.GetValues<Verdict>().Select(verdict => verdict.Word()), VerdictText.Error];

    public static EarlierResults? In(IReadOnlyList<string> texts)
    {
        for (var first = 0; first + Headers.Length <= texts.Count; first++)
        {
            if (texts[first] == Headers[0] && texts.Skip(first).Take(Headers.Length).SequenceEqual(Headers))
            {
                var hasWords = texts.ElementAtOrDefault(first + Headers.Length) == InWordsHeader;
                return new(texts[0] == RowHeader, first, Headers.Length + (hasWords ? 1 : 0));
            }
        }

        return null;
    }

    public bool Has(int column) => (HasRowNumbers && column == 0) || (column >= First && column < First + Count);

    public bool HasVerdictIn(SourceRow row) => Verdicts.Contains(row[First].Text);

    /// <summary>A refusal that must outlast the file it was found in, since the same cells would now be read without a doubt.</summary>
    public string? StandingFault(SourceRow row, TableHeader header)
    {
        var message = row[First + Array.IndexOf(Headers, "message")].Text;
        if (Array.Exists(LastingMarks, mark => message.Contains(mark, StringComparison.Ordinal)))
        {
            return message.StartsWith(RefusedBefore, StringComparison.Ordinal) ? message : $"{RefusedBefore} {message}";
        }

        var doubts = header.Columns.Select(column => DecimalText.TwoWays(row[column.Index].Text.Trim()));
        return doubts.Any(doubt => message.Contains(doubt, StringComparison.Ordinal)) ? $"{RefusedBefore} {message}" : null;
    }
}
