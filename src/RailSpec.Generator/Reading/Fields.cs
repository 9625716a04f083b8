using System.Globalization;
using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

/// <summary>Reads the keys that many tables share.</summary>
internal static class Fields
{
    /// <summary>The table's own citation, if it has one. One that gives only <c>at</c> takes the rest from <paramref name="outer"/>.</summary>
    public static Citation? Cite(TableNode table, Citation? outer = null)
    {
        string? Part(string key) => table.Table("cite")?.Text(key)?.Trim() is { Length: > 0 } text ? text : null;

        var own = new Citation(Part("page"), Part("at"), Part("code"), Part("source"));
        return own == new Citation() ? null
            : own == new Citation(At: own.At) && outer is not null ? outer with { At = own.At }
            : own;
    }

    public static bool Resolves(Citation? cite) => (cite?.Page ?? cite?.Code ?? cite?.Source) is not null;

    /// <summary>Null after an error.</summary>
    public static Unit? Unit(ScalarNode? node, Reporter reporter)
    {
        try
        {
            return RailSpec.Unit.Parse(node?.Text ?? "");
        }
        catch (NotationException error) when (node is not null)
        {
            reporter.Notation(error, node.TextPlace, Rule.UnknownUnit);
            return null;
        }
    }

    public static int? Digits(TableNode table, Reporter reporter)
    {
        if (table.Scalar("digits") is not { } node)
        {
            return null;
        }

        if (
            int.TryParse(node.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var digits)
            && digits is >= 1 and <= NumberText.FullDigits
        )
        {
            return digits;
        }

        reporter.Error(Rule.InvalidValue, node.Place, $"'digits' counts significant digits, from 1 to {NumberText.FullDigits}.");
        return null;
    }

    /// <summary>A value as it would be typed on the command line.</summary>
    public static string ValueText(Node node) =>
        node switch
        {
            ListNode { Items: [ScalarNode only] } => only.Text + ";",
            ListNode list => string.Join("; ", list.Items.Select(ValueText)),
            _ => (node as ScalarNode)?.Text ?? "",
        };

    /// <summary>What to say of a list that stands where one value should, or else null.</summary>
    public static string? UnwantedList(Node node, bool takesList) =>
        node is ListNode && !takesList ? "One value is needed, not a list." : null;

    /// <summary>Null after an error.</summary>
    public static Value? Value(Node node, ValueShape shape, string name, Reporter reporter, bool unitImplied = false, string? text = null)
    {
        reporter.FailIf(node.HasErrors);
        try
        {
            return node.HasErrors ? default(Value?)
                : UnwantedList(node, takesList: shape.Kind == ValueKind.List) is { } problem ? throw new NotationException(problem)
                : shape.Parse(text ?? ValueText(node), unitImplied);
        }
        catch (NotationException error)
        {
            reporter.Notation(error, node is ScalarNode scalar ? scalar.TextPlace : node.Place, Rule.InvalidValue, $"{name}: ");
            return null;
        }
    }

    /// <summary>Reports the second of any keys that exclude each other.</summary>
    public static bool Conflict(TableNode table, Reporter reporter, string why, params string[] keys)
    {
        var present = table.Entries.Where(entry => keys.Contains(entry.Key)).ToList();
        if (present is [var first, var second, ..])
        {
            reporter.Error(Rule.ConflictingKeys, second.Place, $"'{second.Key}' cannot stand with '{first.Key}': {why}");
        }

        return present.Count > 1;
    }
}
