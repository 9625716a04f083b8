namespace RailSpec.Formulas;

/// <summary>A position among the tokens of one formula.</summary>
internal sealed class TokenStream
{
    private readonly string _text;
    private readonly List<Token> _tokens;
    private int _at;

    public TokenStream(string formula)
    {
        _text = Typography.Plain(FormulaComments.Blank(formula));
        _tokens = [.. FormulaLexer.Split(_text).Select(token => AsTyped(token, formula))];
    }

    public Token Next => Peek(0);

    public Token Previous => Peek(-1);

    public Token Peek(int ahead) => _at + ahead < 0 ? new(TokenKind.End, "", -1, -1) : _tokens[Math.Min(_at + ahead, _tokens.Count - 1)];

    public Token Take() => _tokens[Math.Min(_at++, _tokens.Count - 1)];

    public bool Take(string symbol)
    {
        if (!Next.Is(symbol))
        {
            return false;
        }

        _at++;
        return true;
    }

    public string Slice(int start, int end) => _text.Substring(start, end - start);

    public static NotationException Error(string message, Token token, NotationProblem problem = NotationProblem.Malformed) =>
        new(message, problem, token.Start, token.End - token.Start);

    public NotationException Ambiguous(int start, int end, string fix) =>
        new($"'{Slice(start, end)}' can be read two ways. {fix}", NotationProblem.Ambiguous, start, end - start);

    // Quoted text must equal a key such as 2×4 character for character.
    private static Token AsTyped(Token token, string formula) =>
        token.Kind == TokenKind.Text ? token with { Text = formula.Substring(token.Start + 1, token.Text.Length) } : token;
}
