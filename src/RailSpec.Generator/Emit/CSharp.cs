using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Emit;

/// <summary>Turns text and numbers into C#. Whatever a spec says reaches generated code through here, so none of it can become code.</summary>
internal static class CSharp
{
    public const string NaN = "double.NaN";

    private const int MostBytesOfName = 1023;
    private const int MostListedTexts = 200;

    private static readonly string[] Separators = ["|", "\n", "\0"];

    public static string Literal(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool flag) => flag ? "true" : "false";

    public static string Literal(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Literal(double number)
    {
        var shortest = number.ToString("G15", CultureInfo.InvariantCulture);
        var digits = NumberText.Read(shortest) == number ? shortest : number.ToString("G17", CultureInfo.InvariantCulture);
        return double.IsNaN(number) ? NaN
            : Math.Abs(number) == double.MaxValue ? (number < 0 ? "double.MinValue" : "double.MaxValue")
            : digits.IndexOfAny(['.', 'E']) < 0 ? digits + ".0"
            : digits;
    }

    public static string Literal(Value value, bool isList) =>
        !isList ? Literal(value.Number)
        : value.Items is { } items ? $"new double[] {{ {string.Join(", ", items.Select(Literal))} }}"
        : "null";

    public static string Literal(Citation? cite)
    {
        string?[] parts = [cite?.Page, cite?.At, cite?.Code, cite?.Source];
        return cite is null
            ? "null"
            : $"new({string.Join(", ", parts.Take(Array.FindLastIndex(parts, part => part is not null) + 1).Select(Literal))})";
    }

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    /// <summary>A list of strings. A long one is a single constant that is split, since each item would take code of its own.</summary>
    public static string Texts(IReadOnlyList<string> texts)
    {
        var separator = texts.Count > MostListedTexts ? Array.Find(Separators, mark => !texts.Any(text => text.Contains(mark))) : null;
        return separator is null ? List(texts.Select(Literal)) : $"{Literal(string.Join(separator, texts))}.Split({Literal(separator)})";
    }

    public static string Pairs(IEnumerable<(string, string)> pairs) =>
        List(pairs.Select(pair => $"({Literal(pair.Item1)}, {Literal(pair.Item2)})"));

    /// <summary>An object initializer without the members that would only repeat their default.</summary>
    public static string With(params (string Name, string? Code)[] members)
    {
        var set = members.Where(member => member.Code is not (null or "null" or "[]")).ToList();
        return set.Count == 0 ? "" : $" {{ {string.Join(", ", set.Select(member => $"{member.Name} = {member.Code}"))} }}";
    }

    public static string Comment(string text) =>
        new([.. text.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) || c is '\ufffe' or '\uffff' ? ' ' : c)]);

    /// <summary>It names the file without its folder, so the code is the same on every machine. A directive has no escapes.</summary>
    public static string LineDirective(Place place)
    {
        var name = new string([.. place.File.Name.Select(c => char.IsLetterOrDigit(c) || c is '.' or '-' or ' ' ? c : '_')]);
        return $"#line {Literal(place.Line)} \"{name}\"";
    }

    /// <summary>The sentences of a doc comment.</summary>
    public static string Doc(params string?[] sentences) =>
        Comment(
                string.Join(
                    " ",
                    sentences
                        .Where(sentence => !string.IsNullOrWhiteSpace(sentence))
                        .Select(sentence => sentence?.Trim().TrimEnd('.') + ".")
                )
            )
            .Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;");

    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None
            ? "@" + name
            : name;

    /// <summary>glass_wind becomes GlassWind, and 9/16 becomes _9_16.</summary>
    public static string Pascal(string name)
    {
        var words = new string([.. name.Select(c => char.IsLetter(c) || Typography.IsDigit(c) ? c : ' ')]).Split(
            [' '],
            StringSplitOptions.RemoveEmptyEntries
        );
        var joined = new StringBuilder();
        foreach (var word in words)
        {
            var needsSeparator = Typography.IsDigit(word[0]) && (joined.Length == 0 || Typography.IsDigit(joined[joined.Length - 1]));
            joined.Append(needsSeparator ? "_" : "").Append(char.ToUpperInvariant(word[0])).Append(word, 1, word.Length - 1);
        }

        return joined.Length == 0 ? "_" : joined.ToString();
    }

    /// <summary>An option may be a whole sentence, and an assembly holds no name that long.</summary>
    public static string OptionName(string option)
    {
        var name = Pascal(option);
        return Encoding.UTF8.GetByteCount(name) <= MostBytesOfName ? name : name.Substring(0, Limits.NameCharacters);
    }

    public static string Namespace(string name) =>
        string.Join(
            ".",
            name.Split('.')
                .Where(part => part.Length > 0)
                .DefaultIfEmpty("Specs")
                .Select(part =>
                    Escape(
                        (SyntaxFacts.IsIdentifierStartCharacter(part[0]) ? "" : "_")
                            + new string([.. part.Select(c => SyntaxFacts.IsIdentifierPartCharacter(c) ? c : '_')])
                    )
                )
        );
}
