namespace RailSpec.LanguageServer;

/// <summary>Follows a dotted name from a check, through its uses and the rows that it names.</summary>
internal static class DottedName
{
    /// <summary>What can follow a name and a dot: the checks that it may run, or the data of which it is a row.</summary>
    public static (IReadOnlyList<CheckModel> Checks, DataModel? Data) Inside(Member member) =>
        ([.. (member as StepModel)?.Uses.Select(used => used.Check) ?? []], member.Type?.Data);

    public static DataColumn? Column(DataModel data, string name) => data.ColumnsAndValues.FirstOrDefault(column => column.Name == name);

    /// <summary>The mentions in a dotted name that starts at an offset. It may start with the name of the check, or its full name.</summary>
    public static List<Mention> Mentions(TomlText text, int start, string dotted, CheckModel check)
    {
        var plain = Follow(text, start, dotted, [check], null).ToList();
        string[] prefixes = [$"{check.Name}.", $"{check.Id}."];
        var prefix = Array.Find(prefixes, known => dotted.StartsWith(known, StringComparison.Ordinal));
        if (prefix is null || plain.Exists(mention => mention.End == start + dotted.Length))
        {
            return plain;
        }

        var afterPrefix = start + prefix.Length;
        return
        [
            new(text, afterPrefix - 1 - check.Name.Length, Symbol.Of(check)),
            .. Follow(text, afterPrefix, dotted[prefix.Length..], [check], null),
        ];
    }

    private static IEnumerable<Mention> Follow(TomlText text, int start, string dotted, IReadOnlyList<CheckModel> checks, DataModel? data)
    {
        var parts = dotted.Split('.', 2);
        var name = parts[0].Split('[')[0];
        IEnumerable<Mention> Rest(IReadOnlyList<CheckModel> inner, DataModel? rows) =>
            parts is [var first, var rest] ? Follow(text, start + first.Length + 1, rest, inner, rows) : [];

        var ofData =
            data is not null && Column(data, name) is { } column
                ? Rest([], column.Type.Data).Prepend(new(text, start, Symbol.Of(data, Symbol.Columns, name)))
                : [];
        return ofData.Concat(
            checks.SelectMany(check =>
                check.Find(name) is { } member && Inside(member) is var (inner, rows)
                    ? Rest(inner, rows).Prepend(new(text, start, Symbol.Of(check, member)))
                    : Lines(check, name).Select(line => new Mention(text, start, line))
            )
        );
    }

    /// <summary>A limit may have the name of a step. Where only a line can be meant, its last name is that.</summary>
    public static IEnumerable<Mention> AsLine(IEnumerable<Mention> mentions, int end, BoundText bound) =>
        mentions.SelectMany(mention =>
            mention.End == end
            && mention.Symbol is { Section: "check", Group: "inputs" or "steps" } symbol
            && bound.Check($"{symbol.Spec}.{symbol.Part}") is { } check
            && Lines(check, symbol.Name).ToList() is [_, ..] lines
                ? lines.Select(line => mention with { Symbol = line })
                : [mention]
        );

    private static IEnumerable<Symbol> Lines(CheckModel check, string name) =>
        from kind in (string[])["limits", "scope"]
        where check.Spec.Root.Table("check")?.Table(check.Name)?.Table(kind)?[name] is not null
        select Symbol.Of(check, kind, name);
}
