using RailSpec.Formulas;

namespace RailSpec.Reports.Formats;

/// <summary>The parts of a step's line, which every format shows in its own way.</summary>
internal static class StepText
{
    // The samples of a test belong on the sheet; a whole code table does not.
    private const int LongestList = 40;

    /// <summary>The formula, then the formula with numbers, leaving out whichever would only repeat the result.</summary>
    public static IReadOnlyList<Formula> Forms(TraceValue value, int leastDigits = 0)
    {
        if (value.Formula is not { } formula || value.Find is not null)
        {
            return [];
        }

        var isLiteral = formula.Tree is NumberFormula or TextFormula or ConstantFormula { Name: not "pi" };
        if (
            (isLiteral && formula.ToString().Trim('\'') == value.ToString())
            || (value.Role == TraceRole.Argument && formula.ToString() == value.LocalName)
        )
        {
            return [];
        }

        var numbers = formula.WithNumbers(leastDigits);
        numbers =
            value.Shape.Kind == ValueKind.Number && formula.Empirical.Count == 0 ? PerFoot.WithFactor(numbers, value.Shape.Unit) : numbers;
        return Forms(formula, numbers);
    }

    /// <summary>A formula, and then its numbers where they say more than its result will.</summary>
    public static Formula[] Forms(TracedFormula formula, Formula numbers) =>
        formula.Tree.IsReference || numbers.ToString() == formula.ToString() ? [formula.Tree] : [formula.Tree, numbers];

    /// <summary>The name, the forms and the result on one line.</summary>
    public static string Equation(TraceValue value) => $"{value.LocalName} = {string.Join(" = ", Chain(value))}";

    public static IEnumerable<string> Chain(TraceValue value) =>
        Forms(value).Select(form => IsCondition(value) ? $"({form})" : form.ToString()).Append(value.ToString());

    /// <summary>A condition needs brackets between equals signs.</summary>
    public static bool IsCondition(TraceValue value) =>
        value.Shape.Kind == ValueKind.Bool && value.Formula?.Tree is BinaryFormula or UnaryFormula;

    public static string Listed(IEnumerable<TraceValue> values) =>
        "with " + string.Join(", ", values.Select(value => $"{value.LocalName} = {value}{(value.Assumed ? " (assumed)" : "")}"));

    /// <summary>The conditions to show: the one that chose this case or, for the last case, those that did not hold.</summary>
    public static IEnumerable<TracedCondition> Reasons(TraceValue value) =>
        value.Conditions is [.., { Held: true }] ? value.Conditions.Where(condition => condition.Held) : value.Conditions;

    public static string Since(TracedCondition condition) => condition.Held ? "since" : "since this is false:";

    public static string Reason(TracedCondition condition) => $"{Since(condition)} {WithNumbers(condition.Formula)}";

    /// <summary>All that follows an equation in plain text: why its case applies, how it was found, and its notes.</summary>
    public static IEnumerable<string> Remarks(TraceValue value) => Reasons(value).Select(Reason).Concat(Found(value)).Concat(Notes(value));

    public static string WithNumbers(TracedFormula formula, int digits = 0) =>
        formula.WithNumbers(digits).ToString() is var numbers && numbers != formula.ToString() ? $"{formula} [{numbers}]" : numbers;

    /// <summary>The equation of a find, with the answer put in.</summary>
    public static IEnumerable<string> Found(TraceValue value) =>
        value is { Find: { } find, Formula: { } equation }
            ? [$"found between {find.From} and {find.To}, so that {WithNumbers(equation)}: {Sides(find)}"]
            : [];

    public static string Sides(TracedFind find)
    {
        // Where one side is zero, the other is only the noise of the last halving.
        var isNoise = find.Left == 0 || find.Right == 0;
        string Side(double side) => find.Shape.Format(isNoise ? 0 : side, NumberText.DefaultDigits);
        return $"{Side(find.Left)} = {Side(find.Right)}";
    }

    public static IEnumerable<string> Notes(TraceValue value)
    {
        if (value.Formula is { Empirical: [_, ..] empirical })
        {
            yield return $"empirical: {Empirical(empirical)}, result in {value.Info.Shape.Unit}";
        }

        foreach (var operand in value.Formula?.Operands ?? [])
        {
            if (
                operand is { Role: TraceRole.Data, Absence: null }
                || (operand.Value.Items is not null && (operand.LeftOut > 0 || operand.IsGathered))
            )
            {
                var shown = CountIfLong(operand) is { } count ? $": {count}" : $" = {operand}";
                var source = operand is { Role: TraceRole.Data, Cite: { } cite } ? $" ({cite})" : "";
                yield return $"{operand.LocalName}{shown}{LeftOut(operand)}{source}";
            }
        }
    }

    /// <summary>The units in which an empirical formula takes its names.</summary>
    public static string Empirical(IEnumerable<(string Name, string Unit)> names) =>
        string.Join(", ", names.Select(entry => $"{entry.Name} in {entry.Unit}"));

    /// <summary>What stands for a list that is too long to show. Null for any other value.</summary>
    public static string? CountIfLong(TraceValue value) =>
        value.Value.Items is { Count: > LongestList } items ? $"{items.Count} values" : null;

    public static string LeftOut(TraceValue value) =>
        value.LeftOut == 0 ? "" : $"; {value.LeftOut} {(value.Items.Count > 0 ? "skipped" : "marked NA")} and left out";

    public static string Caption(TraceValue value) =>
        value switch
        {
            { Used: { } used } => $"{value.About ?? used.Title} ({used.Id})",
            { Info: StepInfo { Each: { } each } } =>
                $"{(value.About is { } about ? $"{about}, for" : "For")} each {each.As} of {each.Over}",
            _ => value.About ?? "",
        };
}
