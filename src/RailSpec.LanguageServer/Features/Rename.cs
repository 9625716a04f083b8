namespace RailSpec.LanguageServer;

/// <summary>Renames within the user's files. The result is bound before it is offered, and refused if any name would change its meaning.</summary>
internal sealed class Rename(FileView file, int offset)
{
    private readonly Project _project = file.Project;

    /// <exception cref="RefusalException">What is there cannot be renamed.</exception>
    public TextRange Prepare() => Mentions().First(mention => mention.IsAt(file.Text, offset)).Range;

    /// <exception cref="RefusalException">It cannot be renamed, or not to that.</exception>
    public WorkspaceEdit To(string name)
    {
        var mentions = Mentions();
        var isSymbol = mentions[0].Symbol is { Section: "data" } or { Group: "inputs" or "steps" };
        if (FormValidator.Objection(name, isSymbol ? NameRule.Symbol : NameRule.Label) is { } objection)
        {
            throw new RefusalException(objection);
        }

        if (Faults(_project).FirstOrDefault() is { } fault)
        {
            throw new RefusalException($"An error may hide a place where the name is used. Mend it first: {Placed(fault)}");
        }

        List<Edit> edits = [.. Edits(mentions, name)];
        var after = new Project([.. _project.Texts.Select(text => Applied(text, edits))], _project.Library, null);
        if (Faults(after).FirstOrDefault() is { } caused)
        {
            throw new RefusalException($"That would break a spec: {Placed(caused)}");
        }

        // A new name may hide data, or be hidden by it, with no error.
        var renamed = mentions.Select(mention =>
            mention.Symbol.Member is null ? mention.Symbol with { Part = name } : mention.Symbol with { Member = name }
        );
        return Navigation.All(after, renamed).Count() == mentions.Count
            ? file.ToEdit(edits)
            : throw new RefusalException($"'{name}' would change what another name means.");
    }

    private static IEnumerable<Problem> Faults(Project project) =>
        project
            .Texts.SelectMany(text => text.Read.Problems)
            .Concat(project.OwnIds.SelectMany(id => project.Bind(id).Problems.SelectMany(same => same)));

    private static string Placed(Problem problem) =>
        $"{Path.GetFileName(problem.Path)}, line {problem.Lines.Start.Line + 1}: {problem.Message}";

    private static TomlText Applied(TomlText text, List<Edit> edits) =>
        edits.FindAll(edit => edit.In == text) is [_, ..] own
            ? new(
                text.Path,
                own.OrderByDescending(edit => edit.Start)
                    .Aggregate(text.Text, (whole, edit) => whole[..edit.Start] + edit.Text + whole[edit.End..])
            )
            : text;

    // Everywhere else it is a key that names an input.
    private static bool IsForward(Token token) => token.Kind == TokenKind.Text && Slots.Of(token) == Slot.Input;

    // A name that is read from several branches is one name in all of them.
    private List<Mention> Mentions()
    {
        HashSet<Symbol> symbols = [.. Navigation.At(file, offset).Take(1).Select(mention => mention.Symbol)];
        List<Mention> mentions = [];
        var known = 0;
        while (known < symbols.Count)
        {
            known = symbols.Count;
            mentions = [.. Navigation.All(_project, symbols)];
            var places = mentions.Select(mention => (mention.In, mention.Start, mention.Role)).ToHashSet();
            var owners = mentions.Select(mention => mention.In.Read.File.Id).Distinct().Select(_project.Bind);
            symbols.UnionWith(
                owners
                    .SelectMany(bound => bound.Mentions)
                    .Where(other => places.Contains((other.In, other.Start, other.Role)))
                    .Select(other => other.Symbol)
            );
        }

        RequireRenamable(symbols);
        return mentions;
    }

    private void RequireRenamable(HashSet<Symbol> symbols)
    {
        if (symbols.Count == 0)
        {
            throw new RefusalException("There is nothing to rename here.");
        }

        if (
            symbols.FirstOrDefault(symbol => !_project.OwnIds.Contains(symbol.Spec) || _project.Library.Holds(file.Text.Path)) is
            { } shipped
        )
        {
            throw new RefusalException($"'{shipped.Name}' belongs to the shipped spec '{shipped.Spec}'.");
        }

        if (symbols.Any(symbol => symbol.Group == Symbol.Rows))
        {
            throw new RefusalException("The key of a row is a value that users type, so it is not renamed.");
        }
    }

    private static IEnumerable<Edit> Edits(List<Mention> mentions, string name) =>
        mentions.GroupBy(mention => (mention.In, mention.Start)).SelectMany(same => EditsAtOnePlace([.. same], name));

    private static Edit[] EditsAtOnePlace(List<Mention> mentions, string name)
    {
        var first = mentions[0];
        var token = first.In.TokenAt(first.Start);
        if (token is not null && IsForward(token) && mentions.TrueForAll(mention => mention.Role == first.Role))
        {
            return first.Role == Role.Receives
                ? Unforward(first.In, token, input: name, value: first.Symbol.Name)
                : Unforward(first.In, token, input: first.Symbol.Name, value: name);
        }

        var isBareKey = token is { Kind: TokenKind.Key } && token.Start == token.Inside.Start;
        return [new(first.In, first.Start, first.End, isBareKey ? TomlText.AsKey(name) : name)];
    }

    // The two names of a forward now differ, so it moves under 'with'.
    private static Edit[] Unforward(TomlText text, Token item, string input, string value)
    {
        var branch = item.Path[..Array.LastIndexOf(item.Path, "forward")];
        var removal = Token.IsItem(item.Path[^1]) ? RemovalFromList(text, item) : new(text, item.Start, item.End, "[]");
        return text.Adding([.. branch, "with"], $"{TomlText.AsKey(input)} = \"{value}\"") is { } addition ? [removal, addition] : [removal];
    }

    // An item takes with it the comma after it, or else the one before.
    private static Edit RemovalFromList(TomlText text, Token item)
    {
        var after = text.Text.AsSpan(item.End).TrimStart();
        if (after is [',', ..])
        {
            return new(text, item.Start, text.Text.Length - after[1..].TrimStart(' ').Length, "");
        }

        var before = text.Text.AsSpan(0, item.Start).TrimEnd(' ');
        return new(text, before is [.., ','] ? before.Length - 1 : item.Start, item.End, "");
    }
}
