using System.Globalization;

namespace RailSpec.Generator.Emit;

/// <summary>Writes the text of a spec file as a C# constant that can be read line by line.</summary>
internal static class EmbeddedText
{
    private const string Indent = "    ";

    // The C# compiler recurses over a sum of strings.
    private const int MostLiterals = 500;

    public static string Literal(string text)
    {
        var lines = text.Split('\n');
        return text.All(IsVisible) ? Raw(lines, Math.Max(3, LongestRunOfQuotes(text) + 1)) : Escaped(lines);
    }

    // The others may end a line in C#, or hide or reorder what a reader sees.
    private static bool IsVisible(char c) =>
        c is '\n' or '\t'
        || char.GetUnicodeCategory(c)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Surrogate
                or UnicodeCategory.OtherNotAssigned
            );

    private static int LongestRunOfQuotes(string text)
    {
        var (longest, run) = (0, 0);
        foreach (var c in text)
        {
            run = c == '"' ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }

    private static string Raw(string[] lines, int quotes)
    {
        var delimiter = new string('"', quotes);
        return string.Join("\n", lines.Prepend(delimiter).Append(delimiter).Select(line => line.Length == 0 ? "" : Indent + line));
    }

    private static string Escaped(string[] lines)
    {
        var linesInOne = lines.Length / MostLiterals + 1;
        var literals = new List<string>();
        for (var first = 0; first < lines.Length; first += linesInOne)
        {
            var count = Math.Min(linesInOne, lines.Length - first);
            var ending = first + count < lines.Length ? "\n" : "";
            literals.Add(Indent + CSharp.Literal(string.Join("\n", lines, first, count) + ending));
        }

        return string.Join(" +\n", literals);
    }
}
