namespace RailSpec;

internal static class NameList
{
    /// <summary>The first of some names, and then how many more there are: "a, b and 7 more".</summary>
    public static string FirstFew(IEnumerable<string> names, int count, int most) =>
        string.Join(", ", names.Take(most)) + (count > most ? $" and {count - most} more" : "");
}
