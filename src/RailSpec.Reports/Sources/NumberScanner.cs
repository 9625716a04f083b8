using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A number in a source, without its sign, which a dash there cannot be told from.</summary>
/// <param name="Text">As it is written.</param>
/// <param name="Size">Its value.</param>
/// <param name="Start">Where it stands in the plain text of its line.</param>
/// <param name="Parts">The other ways to read it: 3/8 may be a 3 and an 8.</param>
internal sealed record Scanned(string Text, double Size, int Start, IReadOnlyList<double> Parts)
{
    public bool Reads(double size) => Parts.Append(Size).Any(reading => Tolerance.Same(reading, size));
}

/// <summary>Finds the numbers in a line of a source, however they are written: 10,908, 1-3/8, its glyph, 2.9×10^7, or in TeX.</summary>
internal static partial class NumberScanner
{
    /// <summary>The line without markup, and with each glyph spelt out.</summary>
    public static string Plain(string line)
    {
        var text = Tag().Replace(line.Replace("<sup>", "^").Replace("{,}", ","), " ");
        text = TexFraction().Replace(text, " $1/$2 ");
        text = TexCommand()
            .Replace(text, command => command.Groups[1].Value switch
                {
                    "times" or "cdot" => "×",
                    "frac" => "÷",
                    _ => " ",
                });
        var plain = new StringBuilder();
        foreach (var (at, c) in text.Index())
        {
            plain.Append(
                c switch
                {
                    '$' or '{' or '}' => " ",
                    '−' or '–' or '⁻' => "-",
                    '⁄' => "/",
                    (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞') => FractionOf(c),
                    _ when Typeset.Superscripts.IndexOf(c) is >= 0 and var digit =>
                        $"{(at > 0 && Typeset.Superscripts.Contains(text[at - 1]) ? "" : "^")}{digit}",
                    _ => c.ToString(),
                }
            );
        }

        return Spaces().Replace(plain.ToString(), " ").Trim();
    }

    /// <param name="plain">From <see cref="Plain"/>.</param>
    public static List<Scanned> In(string plain) => [.. Number().Matches(plain).Select(Read).Where(number => double.IsFinite(number.Size))];

    // Normalising a string needs the system's culture data, which the program runs without.
    private static string FractionOf(char glyph)
    {
        var size = char.GetNumericValue(glyph);
        var below = Enumerable.Range(2, 9).First(parts => Math.Abs(size * parts - Math.Round(size * parts)) < 1e-6);
        return FormattableString.Invariant($" {Math.Round(size * below)}/{below}");
    }

    private static double Parse(string digits) => double.Parse(digits.Replace(",", "").Replace(" ", ""), CultureInfo.InvariantCulture);

    private static Scanned Read(Match match)
    {
        double? Group(string name) => match.Groups[name] is { Success: true } group ? Parse(group.Value) : null;

        if ((Group("above"), Group("below")) is ({ } above, { } below))
        {
            var fraction = below == 0 ? above : above / below;
            return new(match.Value, (Group("whole") ?? 0) + fraction, match.Index, [Group("whole") ?? above, above, below, fraction]);
        }

        // A lone comma may be a decimal one, or part two numbers unless three digits follow it.
        var digits = Group("digits") ?? 0;
        var sides = Array.ConvertAll(match.Groups["digits"].Value.Split(','), side => side.Contains('.') ? "" : side);
        if (sides is not [{ Length: > 0 } before, { Length: > 0 } after])
        {
            return new(match.Value, digits * Math.Pow(10, Group("power") ?? 0), match.Index, [digits]);
        }

        var withDecimalComma = Parse($"{before}.{after}");
        return after.Length == 3
            ? new(match.Value, digits * Math.Pow(10, Group("power") ?? 0), match.Index, [digits, withDecimalComma])
            : new(match.Value, withDecimalComma, match.Index, [Parse(before), Parse(after)]);
    }

    [GeneratedRegex(
        """
            (?<![0-9]|\^\ ?)
            (?:
                (?:(?<whole>[0-9]{1,3})[ -]{1,2})?(?<above>[0-9]{1,2})/(?<below>[0-9]{1,2})(?![0-9]|[.,][0-9])
              | (?<digits>[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])(?:\.[0-9]+)?|[0-9]+(?:\.[0-9]+|,[0-9]{1,2}(?![0-9.,]))?|(?<![A-Za-z])\.[0-9]+)
                (?:[eE](?<power>[-+]?[0-9]{1,2})(?![0-9])|\ ?[x×*·]\ ?10\ ?\^\ ?(?<power>-?\ ?[0-9]{1,2}))?
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Number();

    [GeneratedRegex("</?[a-z]{1,6}/?>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\\[dt]?frac\{([0-9]{1,2})\}\{([0-9]{1,2})\}")]
    private static partial Regex TexFraction();

    [GeneratedRegex(@"\\([a-zA-Z]+|.)")]
    private static partial Regex TexCommand();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
