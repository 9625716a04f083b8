using System.Text.RegularExpressions;

namespace RailSpec.LanguageServer;

/// <summary>What can come next in a half-typed formula, which the parser cannot read yet.</summary>
internal sealed partial class FormulaNames(BoundText bound, IReadOnlyList<CheckModel> checks)
{
    private static readonly string[] Keywords = ["and", "or", "not", "true", "false", "pi"];

    /// <summary>The name that an <c>each</c> gives to its item, with the data that it goes through.</summary>
    public (string Name, DataModel? Rows)? Item { get; init; }

    /// <summary>What the whole formula is to give.</summary>
    public SpecType? Wanted { get; init; }

    /// <summary>Whether a name may start with a case, as in the text of a section.</summary>
    public bool HasCases { get; init; }

    private IEnumerable<NamedCase> Cases => HasCases ? bound.Spec?.Cases ?? [] : [];

    public static CompletionItem Of(Member member) =>
        new(
            member.Name,
            member is InputModel ? CompletionKind.Field : CompletionKind.Variable,
            string.Join("; ", new[] { member.About, Hovers.Words(member) }.Where(text => !string.IsNullOrEmpty(text)))
        );

    public IEnumerable<CompletionItem> Members() => checks.SelectMany(check => check.Members.Values).Select(Of);

    /// <summary>By <c>name</c> or <c>spec.name</c>, as a formula spells them.</summary>
    public DataModel? Data(string name) => bound.Data(name.Split('.') is [var spec, var own] ? $"{SpecId(spec)}.{own}" : name);

    /// <summary>The items, and how much of the typed text they replace.</summary>
    public (int Length, IEnumerable<CompletionItem> Items) After(string typed)
    {
        if (
            OpenQuote.Match(typed) is { Success: true } quoted
            && quoted.Groups["text"] is var key
            && typed[..key.Index].Count('\'') % 2 == 1
        )
        {
            var owner = quoted.Groups["name"].Value;
            var type = quoted.Groups["row"].Success ? RowOf(owner) : TypeOf(owner);
            return (key.Length, Completion.Choices(type));
        }

        var match = Name.Match(typed);
        var items =
            match.Groups["owner"].Success ? AfterDot(match.Groups["owner"].Value)
            : AfterNumber.IsMatch(typed[..match.Index]) ? Completion.Units
            : AtStart();
        return (match.Groups["word"].Length, items);
    }

    private static IEnumerable<CompletionItem> Columns(DataModel data) =>
        data.ColumnsAndValues.Select(column => new CompletionItem(column.Name, CompletionKind.Field, Hovers.Words(column.Type)));

    private SpecType? RowOf(string table) => (Data(table) ?? Follow(table).Type?.Rows)?.RowType;

    // A quote that is compared with nothing is the whole formula.
    private SpecType? TypeOf(string compared) => compared == "" ? Wanted : Follow(compared).Type;

    private IEnumerable<CompletionItem> AtStart() =>
        [
            .. Item is var (item, _) ? [new(item, CompletionKind.Variable, "The current item")] : Array.Empty<CompletionItem>(),
            .. Members(),
            .. Cases.Select(worked => new CompletionItem(worked.Name, CompletionKind.Class, worked.Check.Title)),
            .. DataOf(bound.Id ?? ""),
            .. CallBinder.Signatures.Select(function => new CompletionItem(function.Key, CompletionKind.Function, function.Value.Usage)),
            .. Keywords.Select(word => new CompletionItem(word, CompletionKind.Keyword, null)),
            .. bound.Project.Ids.Select(id => new CompletionItem(SpecFile.InFormulas(id), CompletionKind.Module, "spec")),
        ];

    private IEnumerable<CompletionItem> AfterDot(string owner) =>
        Follow(owner) switch
        {
            ([_, ..] used, _) => new FormulaNames(bound, used).Members(),
            (_, { Data: { } data }) => Columns(data),
            _ => DataOf(SpecId(owner) ?? ""),
        };

    private IEnumerable<CompletionItem> DataOf(string spec) =>
        (bound.RootOf(spec)?.Tables("data") ?? []).Select(data => new CompletionItem(
            data.Entry.Key,
            CompletionKind.Struct,
            data.Table.Text("title")
        ));

    private string? SpecId(string name) => bound.Project.Ids.FirstOrDefault(id => SpecFile.InFormulas(id) == SpecFile.InFormulas(name));

    // The item of an each hides data of its name, and so may an input or a step.
    private DataModel? DataNamed(string name, bool isHidden)
    {
        if (Item is var (item, rows) && item == name)
        {
            return rows;
        }

        return isHidden ? null : Data(name);
    }

    // The checks that a name runs, or its type. Data counts as one of its own rows, since both lead to its columns.
    private (IReadOnlyList<CheckModel> Used, SpecType? Type) Follow(string dotted)
    {
        (IReadOnlyList<CheckModel>, SpecType?) Among(IEnumerable<CheckModel> owners, string name) =>
            owners.Select(check => check.Find(name)).OfType<Member>().ToList() is [var first, ..] all
                ? ([.. all.SelectMany(member => DottedName.Inside(member).Checks)], first.Type)
                : ([], null);

        var names = Brackets.Replace(dotted, "").Split('.');
        var isLookup = dotted.StartsWith(names[0] + "[", StringComparison.Ordinal);
        var isOwn = checks.Any(check => check.Find(names[0]) is not null);
        var inOther = !isOwn && names.Length > 1 ? Data($"{names[0]}.{names[1]}") : null;
        var data = inOther ?? DataNamed(names[0], isHidden: isOwn && !isLookup);
        var start =
            Cases.FirstOrDefault(worked => worked.Name == names[0]) is { } named ? ([named.Check], null)
            : data is null ? Among(checks, names[0])
            : ([], data.RowType);
        return names[(inOther is null ? 1 : 2)..]
            .Aggregate<string, (IReadOnlyList<CheckModel> Used, SpecType? Type)>(start, (owner, name) =>
                owner.Type?.Data is { } table ? ([], DottedName.Column(table, name)?.Type) : Among(owner.Used, name)
            );
    }

    [GeneratedRegex(@"(?:(?<owner>[\p{L}_]\w*(?:\.\w+|\[[^\[\]]*\])*)\.)?(?<word>[\p{L}_]\w*)?\z", RegexOptions.RightToLeft)]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"(?:(?<name>[\w.]+)\s*(?:(?<row>\[)|[=!]=)\s*)?'(?<text>[^']*)\z", RegexOptions.RightToLeft)]
    private static partial Regex OpenQuote { get; }

    [GeneratedRegex(@"(?<![\w^])\d[\d.]* ?\z", RegexOptions.RightToLeft)]
    private static partial Regex AfterNumber { get; }

    [GeneratedRegex(@"\[[^\[\]]*\]")]
    private static partial Regex Brackets { get; }
}
