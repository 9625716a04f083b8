namespace RailSpec.Formulas;

internal enum TokenKind
{
    Number,
    Name,
    Text,
    Symbol,
    Superscript,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, int Start, int End)
{
    public bool IsWholeNumber => Kind == TokenKind.Number && Text.All(Typography.IsDigit);

    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;

    public bool Touches(Token next) => End == next.Start;
}

internal static class FormulaLexer
{
    private static readonly string[] Symbols =
    [
        "<=",
        ">=",
        "==",
        "!=",
        "<",
        ">",
        "+",
        "-",
        "*",
        "/",
        "^",
        "(",
        ")",
        "[",
        "]",
        ",",
        ".",
        "#",
        "°",
        "%",
        "\"",
    ];

    private static readonly (string Typed, string Meant)[] OperatorsOfOtherLanguages =
    [
        ("**", "^"),
        ("&&", "and"),
        ("||", "or"),
        ("<>", "!="),
        ("=<", "<="),
        ("=>", ">="),
    ];

    public static bool IsNameStart(char c) => char.IsLetter(c);

    public static bool IsNamePart(char c) => char.IsLetter(c) || Typography.IsDigit(c) || c == '_';

    /// <summary>The fix for a name such as E' or f'_c.</summary>
    public static string PrimeAdvice(string name) =>
        $"A name cannot hold a prime. Call it {name.Replace("'", "_prime_").Replace("__", "_").TrimEnd('_')}, and give it symbol = \"{name}\" to print it as {name}.";

    /// <summary>Splits text that <see cref="Typography.Plain(string)"/> has cleaned.</summary>
    public static List<Token> Split(string text)
    {
        var tokens = new List<Token>();
        var at = Skip(text, 0, c => c == ' ');
        while (at < text.Length)
        {
            var token = Next(text, at);
            tokens.Add(token);
            at = Skip(text, token.End, c => c == ' ');
        }

        tokens.Add(new(TokenKind.End, "", text.Length, text.Length));
        return tokens;
    }

    private static Token Next(string text, int at)
    {
        Token Until(TokenKind kind, int end) => new(kind, text.Substring(at, end - at), at, end);

        var c = text[at];
        if (Typography.IsDigit(c) || (c == '.' && IsDigitAt(text, at + 1)))
        {
            return Until(TokenKind.Number, NumberEnd(text, at));
        }

        if (IsNameStart(c))
        {
            var name = Until(TokenKind.Name, Skip(text, at, IsNamePart));
            return Operators.IsWord(name.Text) ? name with { Kind = TokenKind.Symbol } : name;
        }

        return c switch
        {
            '\'' => Quoted(text, at),
            '≤' => new(TokenKind.Symbol, "<=", at, at + 1),
            '≥' => new(TokenKind.Symbol, ">=", at, at + 1),
            '≠' => new(TokenKind.Symbol, "!=", at, at + 1),
            _ when Typography.IsSuperscript(c) => Until(TokenKind.Superscript, Skip(text, at, Typography.IsSuperscript)),
            _ => Until(TokenKind.Symbol, at + SymbolLength(text, at)),
        };
    }

    private static int NumberEnd(string text, int start)
    {
        var end = Skip(text, start, Typography.IsDigit);
        if (end < text.Length && end - start <= 3 && text[start] != '0' && ListText.IsThousandsComma(text, end))
        {
            var (left, right) = (text.Substring(start, end - start), text.Substring(end + 1, 3));
            throw new NotationException(
                $"'{left},{right}' can be read two ways. Write {left}{right} for one number, or '{left}, {right}' for two.",
                NotationProblem.Ambiguous,
                start,
                end + 4 - start
            );
        }

        if (end < text.Length && text[end] == '.')
        {
            end = Skip(text, end + 1, Typography.IsDigit);
        }

        var digits = end + 1 < text.Length && text[end + 1] is '+' or '-' ? end + 2 : end + 1;
        return IsDigitAt(text, digits) && text[end] is 'e' or 'E' ? Skip(text, digits, Typography.IsDigit) : end;
    }

    private static Token Quoted(string text, int at)
    {
        if (IsDigitAt(text, at - 1))
        {
            throw new NotationException("In a formula a ' starts text. Write feet as 'ft'.", offset: at, length: 1);
        }

        var word = NameEndingAt(text, at);
        if (word.Length > 0 && !Operators.IsWord(word))
        {
            var name = text.Substring(at - word.Length, Skip(text, at, c => c == '\'' || IsNamePart(c)) - at + word.Length);
            throw new NotationException(PrimeAdvice(name), offset: at - word.Length, length: name.Length);
        }

        var close = text.IndexOf('\'', at + 1);
        return close > 0
            ? new(TokenKind.Text, text.Substring(at + 1, close - at - 1), at, close + 1)
            : throw new NotationException("This text has no closing quote.", offset: at, length: 1);
    }

    private static int SymbolLength(string text, int at)
    {
        bool Here(string symbol) => string.CompareOrdinal(text, at, symbol, 0, symbol.Length) == 0;

        if (Array.Find(OperatorsOfOtherLanguages, pair => Here(pair.Typed)) is ({ } typed, var meant))
        {
            throw new NotationException($"Write '{meant}' instead of '{typed}'.", offset: at, length: typed.Length);
        }

        return Array.Find(Symbols, Here)?.Length ?? throw new NotationException(Unexpected(text[at]), offset: at, length: 1);
    }

    private static string Unexpected(char c) =>
        c switch
        {
            '=' => "Write '==' to compare. A formula holds only what stands to the right of the equals sign.",
            '!' => "Write 'not' instead of '!'.",
            '√' => "Write sqrt(x) instead of '√'.",
            (>= '¼' and <= '¾') or (>= '⅓' and <= '⅞') => $"Write '{c}' with a slash, as in 1/2 in.",
            '\\' => "A formula is not LaTeX, and has no backslash. Write a / b, sqrt(x) and phi; Greek names are typeset as letters.",
            '{' or '}' => "Group with round brackets.",
            _ =>
                $"The character {(c is > ' ' and < '\u007f' || char.IsSymbol(c) || char.IsNumber(c) ? $"'{c}'" : $"U+{(int)c:X4}")} has no meaning in a formula.",
        };

    private static string NameEndingAt(string text, int end)
    {
        var start = end;
        while (start > 0 && IsNamePart(text[start - 1]))
        {
            start--;
        }

        return text.Substring(start, end - start);
    }

    private static bool IsDigitAt(string text, int at) => at >= 0 && at < text.Length && Typography.IsDigit(text[at]);

    private static int Skip(string text, int at, Func<char, bool> belongs)
    {
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return at;
    }
}
