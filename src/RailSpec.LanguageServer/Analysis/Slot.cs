namespace RailSpec.LanguageServer;

/// <summary>What a key or a value outside any formula names. Completion offers such names, and navigation follows them.</summary>
internal enum Slot
{
    None,

    /// <summary>An input of the check that is run.</summary>
    Input,

    /// <summary>A dotted name from the check, as far as a step or a column.</summary>
    Value,

    /// <summary>A dotted name from the check, as far as a limit or scope line.</summary>
    Line,

    Erratum,
}

/// <summary>Tells from a token's keys, and those beside it, what it names and in which checks.</summary>
internal sealed class Slots(TomlText text, BoundText bound)
{
    public static Slot Of(Token token) =>
        (token.Kind == TokenKind.Key, token.Keys) switch
        {
            (true, ["check", _, "steps", _, .., "with", _]) => Slot.Input,
            (true, ["given", _] or ["published" or "condition", "given", _] or ["case" or "table", _, .., "given", _]) => Slot.Input,
            (true, ["table", _, "units", _]) => Slot.Input,
            (true, ["table", _, "rows" or "columns" or "groups", _]) when token.Path.Length == 4 => Slot.Input,
            (false, ["check", _, "steps", _, .., "forward"]) => Slot.Input,
            (false, ["table", _, .., "largest" or "smallest"]) => Slot.Value,
            (false, ["check", _, "parts", _] or ["figure", _, "parts", _, "limits"]) => Slot.Line,
            (true, ["case" or "table", _, .., "accept", _] or ["condition", "accept", _]) => Slot.Line,
            (false, ["published" or "table", .., "errata"]) => Slot.Erratum,
            _ => Slot.None,
        };

    /// <summary>The checks whose names a token can read.</summary>
    public IReadOnlyList<CheckModel> ChecksInScope(Token token) =>
        token.Path is ["check", var name, ..] ? Checks([name]) : Checks(Beside(token, "check", depth: 1));

    /// <summary>The checks whose inputs a token can name.</summary>
    public IReadOnlyList<CheckModel> RunBy(Token token) =>
        token.Path is ["check", ..] ? Checks(Beside(token, "use", depth: 4)) : ChecksInScope(token);

    private List<CheckModel> Checks(IEnumerable<string> names) => [.. names.Select(bound.Check).OfType<CheckModel>().Distinct()];

    // The key in the nearest table round the token. What a table gives for all its cases or rows serves theirs too.
    private IEnumerable<string> Beside(Token token, string key, int depth)
    {
        if (token.Path is ["given", ..])
        {
            return text.Tokens.Where(other => other is { Kind: TokenKind.Text, Keys: ["condition", "check"] }).Select(other => text[other]);
        }

        var part = token.Path[..Math.Min(token.Path.Length, Math.Max(depth, 2))];
        var all = text
            .Tokens.Where(other =>
                other.Kind == TokenKind.Text && other.Path[^1] == key && other.IsUnder(part) && other.Keys.Length <= part.Length + 2
            )
            .ToList();
        var own = all.Where(other => other.Path.Length > part.Length + 1 && token.IsUnder(other.Path.AsSpan(..^1))).ToList();
        return (own.Count > 0 ? own : all).Select(other => text[other]);
    }
}
