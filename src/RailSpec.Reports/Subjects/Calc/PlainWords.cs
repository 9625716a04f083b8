using RailSpec.Formulas;

namespace RailSpec.Reports;

/// <summary>Titles and conditions as a reader would say them, without dotted names.</summary>
internal static class PlainWords
{
    private static readonly Dictionary<string, (string Held, string Failed)> Comparisons = new()
    {
        ["<"] = ("is under", "is at least"),
        ["<="] = ("is at most", "is over"),
        [">"] = ("is over", "is at most"),
        [">="] = ("is at least", "is under"),
        ["=="] = ("is", "is not"),
        ["!="] = ("is not", "is"),
    };

    public static string Of(string name) => name.Replace('_', ' ');

    public static string AsTitle(string name) => Capital(Of(name));

    /// <summary>A refusal, for a reader who knows which check it is from.</summary>
    public static string WithoutId(string message, CheckInfo check) => message.Replace($"{check.Id}: ", "");

    /// <summary>Whether a name reads as words, like light_width, and not as a symbol, like f_c.</summary>
    public static bool IsWord(string name) => name.Split('_')[0] is { Length: > 3 } first && first.All(char.IsLower);

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>To run on in a sentence. A first word such as ACI or X1 keeps its capital.</summary>
    public static string Small(string text) =>
        text is [_, var second, ..] && (char.IsLower(second) || (second == ' ' && text[0] == 'A'))
            ? char.ToLowerInvariant(text[0]) + text[1..]
            : text;

    /// <summary>What comes before the first full stop or semicolon.</summary>
    public static string Brief(string text) => FirstSentence(text).Split("; ")[0];

    public static string FirstSentence(string text)
    {
        var end = text.IndexOf(". ", StringComparison.Ordinal);
        while (end >= 0 && end + 2 < text.Length && !char.IsUpper(text[end + 2]))
        {
            end = text.IndexOf(". ", end + 1, StringComparison.Ordinal);
        }

        return (end < 0 ? text : text[..end]).Trim().TrimEnd('.');
    }

    /// <summary>The title of a part, as far as its colon or its first live value.</summary>
    public static string ShortTitle(PartInfo part) => part.Title.Split(':', '{')[0].Trim();

    /// <summary>The title of a limit after that of its part, unless it names the part itself.</summary>
    public static string InPart(string part, string title) =>
        title.Contains(part, StringComparison.OrdinalIgnoreCase) ? title : $"{part}: {Small(title)}";

    public static string Title(LineInfo line) => line.About is { } about ? Brief(about) : AsTitle(line.Name);

    public static string Title(TraceValue value)
    {
        if (value is { IsGathered: true, Items: [var item, ..] })
        {
            return Title(item);
        }

        var about = value.Info.About ?? value.Used?.Title ?? value.Items.FirstOrDefault(inner => inner.Used is not null)?.Used?.Title;
        return about is null ? AsTitle(ItemNames.WithoutItems(value.LocalName)) : Brief(about);
    }

    /// <summary>A limit, with the use that it is of where its own title would not tell it from another, and its load case.</summary>
    public static string Title(TraceLimit limit, Trace trace, RunTree tree, bool namesItsUse = true)
    {
        var (title, family) = (Title(limit.Info), ItemNames.WithoutItems(limit.Name));
        var namesakes = tree.LimitsCalled(limit.Info.Name)
            .Where(other => other.Info.About == limit.Info.About && ItemNames.WithoutItems(other.Name) != family)
            .ToList();
        var owner = tree.OwnerOf(limit.Name);
        var key = owner is null
            ? null
            : tree.Enclosing(owner).Append(owner).Select(use => use.Key).LastOrDefault(known => known is not null);
        string?[] notes =
        [
            namesItsUse && owner is not null && (namesakes.Count > 0 || limit.Info.About is null)
                ? Small(DistinguishingTitle(owner, namesakes, tree))
                : null,
            (key ?? trace.CaseBehind(limit)) is { } loadCase ? Of(loadCase) : null,
        ];
        return notes is [null, null] ? title : $"{title} ({string.Join("; ", notes.OfType<string>())})";
    }

    /// <summary>A step's meaning, and the case that applied: in the case's own words, or else from its condition.</summary>
    public static string Caption(TraceValue value)
    {
        if (value.About != value.Info.About || value.Info is not StepInfo { Cases.Count: > 1 } step)
        {
            return value.About ?? "";
        }

        var tested = value.Conditions.Skip(step.When is null ? 0 : 1).ToList();
        var reasons = (tested is [.., { Held: true } chosen] ? [chosen] : tested.TakeLast(1))
            .SelectMany(condition => Facts(condition.Formula, condition.Formula.Tree, condition.Held))
            .ToList();
        var since = $"since {string.Join(" and ", reasons)}";
        return reasons.Count == 0 ? value.About ?? ""
            : value.About is { } about ? $"{about}, {since}"
            : Capital(since);
    }

    // The title of the innermost use that no namesake is also in, or under the like of.
    private static string DistinguishingTitle(TraceValue owner, List<TraceLimit> namesakes, RunTree tree)
    {
        HashSet<string> shared =
        [
            .. namesakes
                .Select(namesake => tree.OwnerOf(namesake.Name))
                .OfType<TraceValue>()
                .SelectMany(use => tree.Enclosing(use).Append(use))
                .Select(Title),
        ];
        return tree.Enclosing(owner).Append(owner).Select(Title).LastOrDefault(title => !shared.Contains(title)) ?? Title(owner);
    }

    // What is sure to be so, given that this part of a condition held or failed. Whether a value was given goes without saying.
    private static IEnumerable<string> Facts(TracedFormula formula, Formula part, bool held) =>
        part switch
        {
            UnaryFormula { Operator: "not" } denial => Facts(formula, denial.Operand, !held),
            BinaryFormula both when both.Operator == (held ? "and" : "or") => both.Children.SelectMany(side => Facts(formula, side, held)),
            BinaryFormula { Left.IsReference: true } test when Comparisons.TryGetValue(test.Operator, out var verb) => Compared(
                formula,
                test,
                held ? verb.Held : verb.Failed
            ),
            _ => [],
        };

    private static IEnumerable<string> Compared(TracedFormula formula, BinaryFormula test, string verb)
    {
        var left = formula.Operand(test.Left);
        if (left.Absence is not null || test.Right.References().Any(reference => formula.Operand(reference).Absence is not null))
        {
            return [];
        }

        var name = test.Left is MemberFormula member ? member.Name : Equations.SymbolOf(left);
        var right = test.Right.Substitute(leaf => leaf.IsReference ? new NameFormula(formula.Operand(leaf).ToString()) : leaf);
        return [left.Shape.Kind == ValueKind.Choice ? $"{Of(name)} is {left.InWords()}" : $"{name} = {left} {verb} {right}"];
    }
}
