namespace RailSpec.LanguageServer;

/// <summary>The mentions that stand as keys, or as values that are no formulas.</summary>
internal sealed class KeyedNames(TomlText text, BoundText bound)
{
    private readonly Slots _slots = new(text, bound);

    public IEnumerable<Mention> All() => text.Tokens.Where(token => token.Kind is TokenKind.Key or TokenKind.Text).SelectMany(Of);

    private IEnumerable<Mention> Of(Token token)
    {
        var (start, name, spec) = (token.Inside.Start, text[token], bound.Id ?? "");
        if (token.Kind == TokenKind.Key && Symbol.DefinedBy(spec, token.Path) is { } defined)
        {
            return [new(text, start, defined, Role.Defines)];
        }

        return Slots.Of(token) switch
        {
            Slot.Input => from check in _slots.RunBy(token)
                          where check.Find(name) is InputModel
                          select new Mention(text, start, Symbol.Of(check, "inputs", name), token.Kind == TokenKind.Key ? Role.Reads : Role.Receives),
            Slot.Value => Dotted(token, start, name),
            Slot.Line when token.Path is ["check", ..] => Dotted(token, start, name)
                .Union(DottedName.AsLine(Dotted(token, start, name), token.Inside.End, bound)),
            Slot.Line => DottedName.AsLine(Dotted(token, start, name), token.Inside.End, bound),
            Slot.Erratum => [new(text, start, new(spec, "erratum", name))],
            _ => Empirical(token),
        };
    }

    // A dotted name under 'empirical' is several keys, and is followed from its first as far as this one.
    private IEnumerable<Mention> Empirical(Token token)
    {
        if (token is not { Kind: TokenKind.Key, Path: ["check", _, "steps", _, .. var inStep] })
        {
            return [];
        }

        var at = Array.LastIndexOf(inStep, "empirical");
        if (at < 0 || at == inStep.Length - 1)
        {
            return [];
        }

        var dotted = string.Join('.', inStep[(at + 1)..]);
        return text.Text.AsSpan(0, token.Inside.End).EndsWith(dotted) ? Dotted(token, token.Inside.End - dotted.Length, dotted) : [];
    }

    private IEnumerable<Mention> Dotted(Token token, int start, string name) =>
        _slots.ChecksInScope(token).SelectMany(check => DottedName.Mentions(text, start, name, check));
}
