namespace RailSpec;

/// <summary>Finds what a misspelt name was meant to be.</summary>
public static class Spelling
{
    private const int MostListed = 12;
    private const int LongName = 5;

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        var allowed =
            typed.Length <= 2 ? 0
            : typed.Length <= 5 ? 1
            : typed.Length <= 10 ? 2
            : 3;
        var plain = Simplify(typed);
        return known
            .Where(name => name != typed && Math.Abs(name.Length - typed.Length) <= allowed + 2)
            .Select(name => (Name: name, Distance: Distance(plain, Simplify(name))))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance)
            .ThenBy(candidate => Distance(typed, candidate.Name))
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    /// <summary>A sentence to append to a message, or nothing when no name is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known) =>
        Nearest(typed, known) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>
    /// Like <see cref="Suggest"/>, for units and functions, where a near name is often another thing: cosh is not cos.
    /// It takes only a slip of the fingers: letters swapped or doubled, or one left out of a long name.
    /// </summary>
    internal static string SuggestSame(string typed, IEnumerable<string> known)
    {
        static string Letters(string name) => new([.. Simplify(name).Distinct().OrderBy(c => c)]);
        bool IsSlipOf(string name) =>
            Letters(name) == Letters(typed)
            || (name.Length >= LongName && typed.Length == name.Length - 1 && Distance(Simplify(typed), Simplify(name)) == 1);
        return Suggest(typed, known.Where(IsSlipOf));
    }

    /// <summary>The nearest name or, failing that, the names to choose from.</summary>
    public static string SuggestOrList(string typed, IEnumerable<string> known)
    {
        var names = known.ToList();
        return Suggest(typed, names) is { Length: > 0 } suggestion ? suggestion
            : names.Count == 0 ? ""
            : $" Choose from: {List(names)}.";
    }

    /// <summary>Like <see cref="SuggestOrList"/>, but a name that only lacks what stands before its dot comes first.</summary>
    public static string SuggestDotted(string typed, IEnumerable<string> known) =>
        known.FirstOrDefault(name => name.EndsWith("." + typed, StringComparison.Ordinal)) is { } whole
            ? $" Did you mean '{whole}'?"
            : SuggestOrList(typed, known);

    public static string List(IReadOnlyCollection<string> names) => NameList.FirstFew(names, names.Count, MostListed);

    private static string Simplify(string name) => name.Replace("_", "").Replace("-", "").ToUpperInvariant();

    // Edit distance in which swapping two neighbours counts as one slip.
    private static int Distance(string a, string b)
    {
        int[] beforeLast = new int[b.Length + 1],
            last = [.. Enumerable.Range(0, b.Length + 1)],
            row = new int[b.Length + 1];
        for (var i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], beforeLast[j - 2] + 1);
                }
            }

            (beforeLast, last, row) = (last, row, beforeLast);
        }

        return last[b.Length];
    }
}
