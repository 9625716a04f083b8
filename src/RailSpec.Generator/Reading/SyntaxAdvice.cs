using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

/// <summary>Puts the likely fix before the parser's own message, which speaks of tokens.</summary>
internal static class SyntaxAdvice
{
    private const int LongestQuote = 120;

    private const string Backslash =
        "Inside double quotes a backslash starts an escape. Write it twice, or put the text in single quotes. "
        + "A Greek letter needs none: write phi. ";

    public static string Explain(string parserMessage, Place place)
    {
        var text = place.File.Text;
        var at = place.Span.Start;
        var lineStart = at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;
        var lineEnd = text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;
        var detail = parserMessage.Length > LongestQuote ? parserMessage.Substring(0, LongestQuote) + "…" : parserMessage.TrimEnd('.');
        var fix = parserMessage.Contains("escape") ? Backslash : Fix(text.Substring(lineStart, lineEnd - lineStart), at - lineStart);
        return $"This is not valid TOML. {fix ?? Unclosed(text.Substring(0, lineStart))}({detail})";
    }

    private static string Unclosed(string linesBefore)
    {
        var lines = linesBefore.Split('\n');
        var last = Array.FindLastIndex(lines, line => line.Trim() is { Length: > 0 } content && content[0] != '#');
        return
            last >= 0
            && lines[last].Count(c => c is '{' or '[') > lines[last].Count(c => c is '}' or ']')
            && lines[last].TrimEnd() is [.., not (',' or '{' or '[')]
            ? FormattableString.Invariant($"A bracket on line {last + 1} is not closed. ")
            : "";
    }

    private static string? Fix(string line, int column)
    {
        var here = column < line.Length ? line[column] : '\n';
        var before = line.Substring(0, column);
        var primed = System.Text.RegularExpressions.Regex.Match(Typography.Plain(line), @"(?<=^|[\s.{,])\w+'[\w']*(?=\s*[=.\]])");
        return here switch
        {
            _ when primed.Success && column >= primed.Index && column <= primed.Index + primed.Length =>
                RailSpec.Formulas.FormulaLexer.PrimeAdvice(primed.Value) + " ",
            '“' or '”' or '‘' or '’' => "Use straight quotes (\") round text, not curly ones. ",
            > '\u007f' when char.IsWhiteSpace(here) || here is '\u200b' or '\ufeff' =>
                $"Replace the invisible character U+{(int)here:X4} with a plain space. ",
            '\r' => "Save the file with Windows or Unix line ends. ",
            '`' => "Remove the ``` lines round the spec. ",
            '−' or '–' => "Write a minus sign as '-'. ",
            _ when line.Any(c => c is '“' or '”') && line.Count(c => c == '"') % 2 == 1 =>
                "Use straight quotes (\") round text, not curly ones. ",
            _ when line.Replace("\\\"", "").Count(c => c == '"') % 2 == 1 =>
                "A quote is not closed. Inside text, write inches as 'in' or \\\". ",
            > '\u007f' when char.IsLetter(here) => $"A key with a letter such as '{here}' needs quotes round it. ",
            '\\' => Backslash,
            _ when System.Text.RegularExpressions.Regex.IsMatch(line, @"=\s*\d+,\d") => "A number with a comma needs quotes round it. ",
            '.' when before.TrimEnd() is [.., '=' or '[' or ','] => "Write a zero before the point. ",
            _ when before.Contains('=') && (char.IsLetterOrDigit(here) || here is '*' or '/' or '(') =>
                "A formula, or a number with a unit, needs quotes round it. ",
            _ => null,
        };
    }
}
