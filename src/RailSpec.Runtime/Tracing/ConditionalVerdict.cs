namespace RailSpec;

internal static class ConditionalVerdict
{
    /// <summary>The word of a verdict, and whether it leaves something to others: "pass, conditional".</summary>
    public static string Word(string? verdict, bool conditional) => verdict + (conditional ? ", conditional" : "");
}
