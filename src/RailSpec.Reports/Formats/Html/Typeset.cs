namespace RailSpec.Reports.Formats;

/// <summary>Turns names and units as they are typed into how they are printed.</summary>
internal static class Typeset
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const string GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega";

    private static readonly char[] AfterLetter = [.. "0123456789'"];
    private static readonly string[] Greek = GreekNames.Split(' ');

    public static string Unit(string text)
    {
        text = text.Replace('*', '·');
        if (!text.Contains('^'))
        {
            return text;
        }

        var parts = text.Split('^');
        return parts[0]
            + string.Concat(
                parts
                    .Skip(1)
                    .Select(part =>
                        part is [>= '0' and <= '9', ..] && part is not [_, '.' or (>= '0' and <= '9'), ..]
                            ? Superscripts[part[0] - '0'] + part[1..]
                            : "^" + part
                    )
            );
    }

    /// <summary>A symbol in MathML.</summary>
    public static string Symbol(string name, string? link) => MathMl.Of(Symbol(name), link);

    /// <summary>A symbol with Greek letters and subscripts. A name that is a word, such as light_width, stays as it is.</summary>
    public static MathNode Symbol(string name)
    {
        if (name.IndexOf('[') is > 0 and var open)
        {
            return new MathRow([Symbol(name[..open]), new MathText(name[open..])]);
        }

        // As a subscript, nu is nominal and ultimate.
        var parts = name.Split('_', StringSplitOptions.RemoveEmptyEntries)
            .Select((part, i) => i > 0 && part == "nu" ? part : Letter(part))
            .ToList();
        if (parts.Count == 0 || parts[0].Count(char.IsLetter) > 2)
        {
            return new MathName(name);
        }

        var letter = new MathName(parts[0], IsItalic: true);
        return parts.Count == 1 ? letter : new MathSubscript(letter, new MathName(string.Join(",", parts.Skip(1))));
    }

    private static string Letter(string part)
    {
        var word = part.TrimEnd(AfterLetter);
        var mayBeGreek = word.Length > 1 && !word[1..].Any(char.IsUpper);
        if (mayBeGreek && Array.IndexOf(Greek, word.ToLowerInvariant()) is >= 0 and var position)
        {
            var alpha = char.IsUpper(word[0]) ? 'Α' : 'α';
            part = (char)(alpha + position) + part[word.Length..];
        }

        return part.Replace('\'', '′');
    }
}
