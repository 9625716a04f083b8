namespace RailSpec.LanguageServer;

/// <summary>One version of one file, and all that follows from its text alone.</summary>
internal sealed class TomlText(string path, string text)
{
    private bool? _isSpec;

    public string Path { get; } = path;

    public string Text { get; } = text;

    public bool IsJob => SourceFile.IsJob(Path);

    /// <summary>Other programs have TOML files too, so a spec is one that says so.</summary>
    public bool IsSpec =>
        _isSpec ??= SourceFile.IsSpec(Path) && Text.Contains("spec") && Tokens.Any(token => token.Path is ["spec", "id" or "format"]);

    public LineMap Lines => field ??= new(Text);

    public IReadOnlyList<Token> Tokens => Scan.Tokens;

    public IReadOnlyList<Statement> Statements => Scan.Statements;

    /// <summary>It is read as a spec, as far as it can be.</summary>
    public Recovered Read => field ??= Recovery.Read(this);

    public string NewLine => Text.Contains("\r\n") ? "\r\n" : "\n";

    private TomlScanner Scan => field ??= new(Text.Length > Limits.FileCharacters ? "" : Text);

    private ILookup<string, Token> ValuesByPath =>
        field ??= Tokens.Where(token => token.Kind != TokenKind.Key).ToLookup(token => string.Join('\n', token.Path));

    public string this[Token token] => Text[token.Inside.Start..token.Inside.End];

    /// <summary>A name as a key, in quotes where TOML needs them.</summary>
    public static string AsKey(string name) => name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? name : $"\"{name}\"";

    public int OffsetOf(Position position) => Lines.OffsetOf(position);

    public TextRange RangeOf(int start, int end) => new(Lines.PositionOf(start), Lines.PositionOf(end));

    public Token? ValueAt(params ReadOnlySpan<string> path) => ValuesByPath[string.Join('\n', path)].FirstOrDefault();

    public string? TextAt(params ReadOnlySpan<string> path) => ValueAt(path) is { Kind: TokenKind.Text } value ? this[value] : null;

    /// <summary>The innermost token that an offset lies in, or at the end of.</summary>
    public Token? TokenAt(int offset) => Tokens.Where(token => token.Holds(offset)).MinBy(token => token.End - token.Start);

    public Diagnostic ToDiagnostic(Problem problem) =>
        new(RangeOf(problem.Span.Start, problem.Span.End), Problem.IdOf(problem.Rule), problem.Message);

    /// <summary>Adds a key to a table, in the way that the table is written. Null where this file does not have it.</summary>
    /// <param name="table">Its path.</param>
    /// <param name="pair">Such as <c>unit = "in"</c>.</param>
    public Edit? Adding(string[] table, string pair)
    {
        string Within(string[] outer) => string.Concat(table[outer.Length..].Select(key => AsKey(key) + ".")) + pair;

        if (
            Tokens.Where(token => token.Kind == TokenKind.InlineTable && table.StartsWith(token.Path)).MaxBy(token => token.Path.Length) is
            { } inline
        )
        {
            var last = Tokens
                .Where(token => token != inline && token.IsUnder(inline.Path) && token.Start > inline.Start)
                .MaxBy(token => token.End);
            return last is null
                ? new(this, inline.Inside.Start, inline.Inside.End, $" {Within(inline.Path)} ")
                : new(this, last.End, last.End, $", {Within(inline.Path)}");
        }

        // A table that is yet to be made goes beside the other keys of the one round it.
        for (var known = table; known.Length > 0; known = known[..^1])
        {
            if (Statements.LastOrDefault(statement => statement.Path.StartsWith(known) && table.StartsWith(statement.Table)) is { } before)
            {
                return new(this, Lines.EndOfLine(before.End), Lines.EndOfLine(before.End), NewLine + Within(before.Table));
            }
        }

        return null;
    }
}

/// <summary>New text for a part of a file.</summary>
internal sealed record Edit(TomlText In, int Start, int End, string Text)
{
    public TextEdit ToTextEdit() => new(In.RangeOf(Start, End), Text);
}
