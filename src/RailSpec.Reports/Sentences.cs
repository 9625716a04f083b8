namespace RailSpec.Reports;

/// <summary>Puts together phrases and sentences, of which any may have nothing to say.</summary>
internal static class Sentences
{
    public static string Join(params IEnumerable<string?> sentences) => JoinWith(" ", sentences);

    public static string JoinWith(string separator, params IEnumerable<string?> parts) =>
        string.Join(separator, parts.Where(text => text is { Length: > 0 }));

    public static string? Listed(string label, IEnumerable<string> items, string separator = ", ") =>
        string.Join(separator, items) is { Length: > 0 } text ? $"{label}: {text}." : null;

    public static string Pairs(IEnumerable<(string Name, string Value)> pairs) =>
        string.Join(", ", pairs.Select(pair => $"{pair.Name} = {pair.Value}"));

    public static string Plural(string noun, int count) => count == 1 ? noun : noun + "s";

    /// <summary>Such as "1 row" or "3 rows".</summary>
    public static string Counted(int count, string noun) => $"{count} {Plural(noun, count)}";

    /// <summary>A heading with its unit in brackets, if it has one.</summary>
    public static string WithUnit(string label, Unit unit) => unit.IsNone ? label : $"{label} ({unit})";

    /// <summary>A text that is too long loses its middle.</summary>
    public static string Shortened(string text, int longest) =>
        text.Length <= longest ? text : $"{text[..(longest / 2)]}…{text[^(longest / 2)..]}";

    /// <summary>The name of a member of an enum, as text, JSON and style sheets spell it.</summary>
    public static string InLowerCase<T>(this T member)
        where T : struct, Enum => member.ToString().ToLowerInvariant();
}
