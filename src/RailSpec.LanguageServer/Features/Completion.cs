using System.Text.RegularExpressions;

namespace RailSpec.LanguageServer;

/// <summary>What can be typed at a place: keys from the format, and names from the specs.</summary>
internal sealed partial class Completion(FileView file, int offset)
{
    private static readonly string[] Flags = ["true", "false"];
    private static readonly string[] Shown = ["data", "case", "table", "figure", "check"];

    // What most steps of a guard come to, and the table of units has only in parts.
    private static readonly string[] UsualProducts =
    [
        "in*lbf",
        "ft*lbf",
        "kip*in",
        "lbf/in",
        "in^2",
        "in^3",
        "in^4",
        "kN*m",
        "kN/m",
        "mm^2",
        "mm^3",
        "mm^4",
    ];

    private readonly TomlText _text = file.Text;
    private readonly Slots _slots = new(file.Text, file.Bound);

    private BoundText Bound => file.Bound;

    public static IEnumerable<CompletionItem> Units =>
        UnitTable
            .Names.Where(name => !UnitTable.IsSymbol(name[0]))
            .Concat(UsualProducts)
            .Select(name => new CompletionItem(name, CompletionKind.Unit, Unit.Parse(name).Dimension.Describe()));

    public static IEnumerable<CompletionItem> Choices(SpecType? type) =>
        (type?.Options ?? []).Select(option => new CompletionItem(option, CompletionKind.EnumMember, type?.Data?.Title));

    public List<CompletionItem> Items()
    {
        var (start, items) = Current() switch
        {
            { Kind: TokenKind.Key } key => (key.Inside.Start, Keys(key)),
            { Kind: TokenKind.Text } value => InText(value),
            { Kind: TokenKind.Bare } value => (Math.Min(value.Start, offset), Bare(value)),
            _ => (offset, []),
        };
        return
        [
            .. items
                .DistinctBy(item => item.Label)
                .Select(item => item with { TextEdit = new(_text.RangeOf(start, offset), item.TextEdit?.NewText ?? item.Label) }),
        ];
    }

    // Where nothing is typed yet, it is the key or the item that would start there.
    private Token? Current()
    {
        var line = _text.Text[_text.OffsetOf(_text.Lines.PositionOf(offset) with { Character = 0 })..offset];
        return _text.TokenAt(offset) switch
        {
            { Kind: TokenKind.InlineTable } table => line.TrimEnd() is [.., '=']
                ? null
                : new(TokenKind.Key, [.. table.Path, ""], offset, offset),
            { Kind: TokenKind.List } list => new(TokenKind.Bare, [.. list.Path, $"{Token.Item}"], offset, offset),
            null when line.Trim().Length == 0 => new(
                TokenKind.Key,
                [.. _text.Statements.LastOrDefault(statement => statement.Start < offset)?.Table ?? [], ""],
                offset,
                offset
            ),
            var token => token,
        };
    }

    private IEnumerable<CompletionItem> Keys(Token key)
    {
        var table = key.Path[..^1];
        var present = _text
            .Tokens.Where(other =>
                other != key
                && other.Kind is not TokenKind.Key
                && other.Path.Length == key.Path.Length
                && other.IsUnder(table)
                && other.Path[^1] != key.Path[^1]
            )
            .Select(other => other.Path[^1])
            .ToHashSet();
        var known = Forms.KeysAt(_text, table).Select(one => new CompletionItem(one.Name, CompletionKind.Property, one.Help));
        var names = key.Keys switch
        {
            _ when Slots.Of(key) == Slot.Input => Inputs(key),
            ["published", "values", _] or [.., "empirical", _] => new FormulaNames(Bound, _slots.ChecksInScope(key)).Members(),
            ["check" or "data", _] => Parts(table[0], withOthers: false),
            _ => [],
        };
        return known.Concat(names).Where(item => !present.Contains(item.Label));
    }

    private IEnumerable<CompletionItem> Bare(Token value) =>
        (
            Forms.At(_text, value.Path).Contains(CommonForms.Flag) || TypeOfValue(value) is { IsBool: true }
                ? Flags.Select(flag => new CompletionItem(flag, CompletionKind.Keyword, null))
                : []
        ).Concat(Words(value).Select(item => item with { TextEdit = new(default, $"\"{item.Label}\"") }));

    private (int Start, IEnumerable<CompletionItem> Items) InText(Token value)
    {
        var typed = _text.Text[value.Inside.Start..offset];
        var isLiveText = value.Keys is ["check", _, "says"] or ["figure", .., "label"] or ["section", "text"];
        var isFormula =
            Forms.At(_text, value.Path).Contains(CommonForms.Formula)
            || Slots.Of(value) is Slot.Value
            || value.Keys
                is ["table", .., "show"]
                    or ["check", .., "show"]
                    or ["figure", _, "parts", _, "line" or "rectangle" or "polygon" or "circle" or "dimension" or "load" or "at"];
        if (isLiveText ? typed.LastIndexOf('{') > typed.LastIndexOf('}') : isFormula)
        {
            var names = new FormulaNames(Bound, _slots.ChecksInScope(value))
            {
                Item = ItemOf(value),
                Wanted = TypeOfValue(value),
                HasCases = value.Keys[0] == "section",
            };
            var (length, items) = names.After(typed);
            return (offset - length, items);
        }

        return TypeOfValue(value) is { IsNumber: true } type && Quantity.Match(typed) is { Success: true } number
            ? (value.Inside.Start + number.Length, Units.Where(unit => unit.Detail == type.Dimension.Describe()))
            : (value.Inside.Start, Words(value));
    }

    // The values that are one whole word.
    private IEnumerable<CompletionItem> Words(Token value) =>
        value.Keys switch
        {
            _ when Forms.At(_text, value.Path).OfType<ScalarForm>().SelectMany(form => form.Options).ToList() is [_, ..] options
                    && TypeOfValue(value) is not { IsChoice: true } => options.Select(option => new CompletionItem(
                option,
                CompletionKind.EnumMember,
                null
            )),
            _ when TypeOfValue(value) is { IsChoice: true } type && value.Keys is not [.., "with", _] => Choices(type),
            _ when Slots.Of(value) == Slot.Input => Inputs(value),
            _ when Slots.Of(value) == Slot.Erratum => Parts("erratum", withOthers: false),
            _ when Slots.Of(value) == Slot.Line => _slots
                .ChecksInScope(value)
                .SelectMany(check =>
                    check
                        .Steps.Select(step => (step.Name, step.About))
                        .Concat(check.Limits.Select(limit => (limit.Line.Name, limit.Line.About)))
                )
                .Select(line => new CompletionItem(line.Name, CompletionKind.Variable, line.About)),
            [.., "unit"] or [.., "units" or "empirical", _] => Units,
            [.., "use" or "check"] => Parts("check", withOthers: true),
            ["check", .., "from"] or ["data", _, "from", _] => Parts("data", withOthers: true),
            ["check", .., "each"] => Parts("data", withOthers: true).Concat(new FormulaNames(Bound, _slots.ChecksInScope(value)).Members()),
            ["section", "show"] => Shown
                .SelectMany(kind => Parts(kind, withOthers: false).Select(item => item with { Label = $"{kind}.{item.Label}" }))
                .Append(new("codes", CompletionKind.Keyword, null)),
            _ => [],
        };

    private IEnumerable<CompletionItem> Inputs(Token token) =>
        _slots.RunBy(token).SelectMany(check => check.Inputs).Select(FormulaNames.Of);

    private IEnumerable<CompletionItem> Parts(string section, bool withOthers) =>
        from id in file.Project.Ids
        where withOthers || id == Bound.Id
        orderby id != Bound.Id
        from part in Bound.RootOf(id)?.Tables(section) ?? []
        select new CompletionItem(
            id == Bound.Id ? part.Entry.Key : $"{id}.{part.Entry.Key}",
            section == "data" ? CompletionKind.Struct : CompletionKind.Class,
            part.Table.Text("title") ?? part.Table.Text("about")
        );

    // That of the input which a value is for.
    private SpecType? TypeOfValue(Token value)
    {
        var key = new Token(TokenKind.Key, Token.IsItem(value.Path[^1]) ? value.Path[..^1] : value.Path, 0, 0);
        var (checks, name) =
            key.Path is ["check", _, "inputs", var input, "default" or "select" or "min" or "max"] ? (_slots.ChecksInScope(key), input)
            : Slots.Of(key) == Slot.Input ? (_slots.RunBy(key), key.Path[^1])
            : ([], "");
        return checks.Select(check => check.Find(name)?.Type).FirstOrDefault(type => type is not null);
    }

    private (string Name, DataModel? Rows)? ItemOf(Token value) =>
        value.Path is ["check", _, "steps", _, ..] && _text.TextAt([.. value.Path[..4], "as"]) is { } name
            ? (name, _text.TextAt([.. value.Path[..4], "each"]) is { } over ? new FormulaNames(Bound, []).Data(over) : null)
            : null;

    [GeneratedRegex(@"^[-\d.,/ ]*\d ?")]
    private static partial Regex Quantity { get; }
}
