namespace RailSpec.Reports;

/// <summary>Takes apart the name of a value or a line of a run, such as <c>loads[wind].anchor.tension</c>.</summary>
internal static class DottedNames
{
    /// <summary>The member of the check that was run: <c>loads</c>.</summary>
    public static string First(string name) => name.AsSpan().IndexOfAny('.', '[') is >= 0 and var end ? name[..end] : name;

    /// <summary>What follows the last dot: <c>tension</c>.</summary>
    public static string Last(string name) => name[(name.LastIndexOf('.') + 1)..];

    /// <summary>What stands before the last dot: <c>loads[wind].anchor</c>. Null where there is none.</summary>
    public static string? Owner(string name) => name.LastIndexOf('.') is > 0 and var dot ? name[..dot] : null;

    /// <summary>The keys in its brackets, outermost first: <c>wind</c>.</summary>
    public static List<string> Keys(string name) => [.. name.Split('[').Skip(1).Select(part => part.Split(']')[0])];

    /// <summary>Whether it lies in a use, at any depth.</summary>
    public static bool IsInside(string name, string use) =>
        name.Length > use.Length && name[use.Length] == '.' && name.StartsWith(use, StringComparison.Ordinal);
}
