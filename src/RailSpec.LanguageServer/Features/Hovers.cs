using System.Text.RegularExpressions;

namespace RailSpec.LanguageServer;

/// <summary>The meaning, unit, formula and citation of a name, or what a key of the format is for.</summary>
internal static partial class Hovers
{
    public static Hover? At(FileView file, int offset)
    {
        if (Navigation.At(file, offset) is [var first, ..] mentions)
        {
            return new(
                new(
                    string.Join(
                        "\n\n---\n\n",
                        mentions.Select(mention => mention.Symbol).Distinct().Select(symbol => Describe(symbol, file.Bound))
                    )
                ),
                first.Range
            );
        }

        return
            file.Text.TokenAt(offset) is { Kind: TokenKind.Key } token
            && Forms.KeysAt(file.Text, token.Path[..^1]).FirstOrDefault(key => key.Name == token.Path[^1]) is { } known
            ? new(new(Plain(known.Help)), file.Text.RangeOf(token.Start, token.End))
            : null;
    }

    /// <summary>Such as "a stress (ksi)", with the unit that it is shown in.</summary>
    public static string Words(SpecType? type) =>
        type is null ? ""
        : type is { IsChoice: true, Data: null } ? $"one of {Spelling.List(type.Options)}"
        : type.Unit.IsNone || type.Words.EndsWith($"({type.Unit})", StringComparison.Ordinal) ? type.Words
        : $"{type.Words.Split(" (")[0]} ({type.Unit})";

    public static string Words(Member member) =>
        member is StepModel { Uses: [_, ..] uses }
            ? $"a use of {string.Join(" or ", uses.Select(used => used.Check.Id))}"
            : Words(member.Type);

    private static string Describe(Symbol symbol, BoundText bound)
    {
        var part = bound.RootOf(symbol.Spec)?.Table(symbol.Section)?.Table(symbol.Part);
        var node = symbol is { Group: { } group, Member: { } name } ? part?.Table(group)?.Table(name) : part;
        var partCite = part is null ? null : Fields.Cite(part);
        var cite = (node is null ? null : Fields.Cite(node, partCite)) ?? partCite;
        var (kind, code) = Details(symbol, node, bound);
        string?[] paragraphs =
        [
            $"**{Plain(symbol.Name)}**: {Plain(kind)}",
            Plain(string.Join(". ", new[] { (node ?? part)?.Text("title"), (node ?? part)?.Text("about") }.OfType<string>())),
            code.Count == 0 ? null : string.Join('\n', code.SelectMany(line => line.Split('\n')).Select(line => "    " + line)),
            Plain($"{symbol.Spec}.{symbol.Part}{(cite is null ? "" : $", {cite}")}"),
        ];
        return string.Join("\n\n", paragraphs.Where(text => !string.IsNullOrEmpty(text)));
    }

    private static (string Kind, List<string> Code) Details(Symbol symbol, TableNode? node, BoundText bound)
    {
        var owner = $"{symbol.Spec}.{symbol.Part}";
        return symbol switch
        {
            { Group: "inputs" or "steps" } when bound.Check(owner)?.Find(symbol.Name) is { } member => (
                $"{(member is InputModel ? "input" : "step")}, {Words(member)}".TrimEnd(',', ' '),
                Formulas(symbol.Name, node)
            ),
            { Group: "limits" } => ("limit", [$"{node?.Text("demand")} <= {node?.Text("capacity")}", .. Formulas(symbol.Name, node)]),
            { Group: "scope" or "requires" } => ("condition", [$"{node?.Text("holds")}", .. Formulas(symbol.Name, node)]),
            { Group: Symbol.Columns } when bound.Data(owner) is { } data && DottedName.Column(data, symbol.Name) is { } column => (
                $"data, {Words(column.Type)}",
                data.Values.Contains(column) ? [Cell(column, 0)] : []
            ),
            { Group: Symbol.Rows } when bound.Data(owner) is { } data && data.Keys.ToList().IndexOf(symbol.Name) is >= 0 and var row => (
                "row",
                data.Columns.ConvertAll(column => Cell(column, row))
            ),
            { Section: "check", Group: null } => (
                "check",
                bound.Check(owner)?.Inputs.ConvertAll(input => $"{input.Name}{(input.AlwaysRequired ? "" : "?")}: {Words(input)}") ?? []
            ),
            _ => (symbol.Group?.Replace('_', ' ') ?? symbol.Section, []),
        };
    }

    private static string Cell(DataColumn column, int row) =>
        $"{column.Name} = {(row < column.Cells.Count ? column.Type.Shape.Format(column.Cells[row]) : "")}";

    // As they are written, so that a formula with an error shows too.
    private static List<string> Formulas(string name, TableNode? node)
    {
        static string When(TableNode branch) => branch.Text("when") is { } condition ? $"  when {condition}" : "";

        var branches = node?.Table("default") ?? node;
        return
        [
            .. node?.Text("default") is { } plain ? [$"default: {plain}"] : Array.Empty<string>(),
            .. from branch in branches?.List<TableNode>("cases").Prepend(branches) ?? []
            let formula = branch.Text("is") is { } written ? $"{name} = {written.Trim()}" : branch.Text("find")
            where formula is not null
            select formula + (branch == node ? "" : When(branch)),
            .. node?.Text("when") is { } only ? [$"only when {only}"] : Array.Empty<string>(),
        ];
    }

    private static string Plain(string text) => Markup.Replace(text.ReplaceLineEndings(" "), @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>#&|~]")]
    private static partial Regex Markup { get; }
}
