namespace RailSpec.LanguageServer;

/// <summary>Go to definition, and find references.</summary>
internal static class Navigation
{
    /// <summary>Several where a name stands for a member of each of several branches, or is forwarded.</summary>
    public static List<Mention> At(FileView file, int offset) =>
        [.. file.Bound.Mentions.Where(mention => mention.IsAt(file.Text, offset)).OrderBy(mention => mention.Role)];

    /// <summary>In the user's files.</summary>
    public static IEnumerable<Mention> All(Project project, IEnumerable<Symbol> symbols)
    {
        var sought = symbols.ToHashSet();
        return project
            .OwnIds.Select(project.Bind)
            .Where(bound => sought.Any(symbol => symbol.Spec == bound.Id || bound.UsedIds.Contains(symbol.Spec)))
            .SelectMany(bound => bound.Mentions)
            .Where(mention => sought.Contains(mention.Symbol));
    }

    public static List<Location> Definitions(FileView file, int offset) =>
        [
            .. At(file, offset)
                .Select(mention => Definition(file.Project, mention.Symbol))
                .OfType<Mention>()
                .Select(file.LocationOf)
                .Distinct(),
        ];

    public static List<Location> References(FileView file, int offset, bool withDefinitions) =>
        [
            .. All(file.Project, At(file, offset).Select(mention => mention.Symbol))
                .Where(mention => withDefinitions || mention.Role != Role.Defines)
                .Select(file.LocationOf)
                .Distinct(),
        ];

    // A check's header stands in each of its files, and the one with its title is where a reader starts.
    private static Mention? Definition(Project project, Symbol symbol)
    {
        if (!project.OwnIds.Contains(symbol.Spec))
        {
            project.Library.Unpack(symbol.Spec);
        }

        return (
            from text in project.TextsOf(symbol.Spec)
            orderby text.ValueAt(symbol.Section, symbol.Part, "title") is null
            from key in text.Tokens
            where key.Kind == TokenKind.Key && Symbol.DefinedBy(symbol.Spec, key.Path) == symbol
            select new Mention(text, key.Inside.Start, symbol, Role.Defines)
        ).FirstOrDefault();
    }
}
