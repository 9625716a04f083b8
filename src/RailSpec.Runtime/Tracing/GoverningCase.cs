using RailSpec.Formulas;

namespace RailSpec;

/// <summary>Follows a demand back to the <c>max</c> of a list with keys, to name the load case that it comes from.</summary>
internal sealed class GoverningCase
{
    // Stands among the keys where it cannot be told which argument of a max or min was taken.
    private const string Unknown = "";

    private readonly Dictionary<string, string[]> _keys = [];

    /// <summary>Null when no case is behind it, or more than one.</summary>
    public string? Of(TracedFormula demand) => Keys(demand, demand.Written) is [not Unknown and var only] ? only : null;

    private static TraceValue? KeyedList(TracedFormula formula, Formula part) =>
        part is CallFormula { Function: "max", Arguments: [{ IsReference: true } argument] }
        && formula.Operand(argument) is { Items.Count: > 0, Shape.Options.Count: > 0, Value.Items: not null } list
            ? list
            : null;

    private static double ValueOf(TracedFormula formula, Formula part) =>
        part is NumberFormula number ? number.Unit.ToBase(number.Number)
        : part.IsReference ? formula.Operand(part).Value.Number
        : KeyedList(formula, part)?.Value.Items?.Max() ?? double.NaN;

    private string[] Keys(TracedFormula formula, Formula part)
    {
        if (KeyedList(formula, part) is { Value.Items: { } items } list)
        {
            return [list.Shape.Options[items.ToList().IndexOf(items.Max())]];
        }

        if (part.IsReference)
        {
            return Keys(formula.Operand(part));
        }

        if (part is not CallFormula { Function: "max" or "min", Arguments.Count: > 1 } choice)
        {
            return [.. part.Children.SelectMany(child => Keys(formula, child)).Distinct()];
        }

        var values = choice.Arguments.Select(argument => ValueOf(formula, argument)).ToList();
        if (values.Exists(double.IsNaN))
        {
            return choice.Arguments.Any(argument => Keys(formula, argument).Length > 0) ? [Unknown] : [];
        }

        return Keys(formula, choice.Arguments[values.IndexOf(choice.Function == "max" ? values.Max() : values.Min())]);
    }

    private string[] Keys(TraceValue value)
    {
        if (value is not { Formula: { } formula, Find: null, Absence: null })
        {
            return [];
        }

        if (!StackGuard.HasRoom)
        {
            return StackGuard.OnNewStack(Keys, value);
        }

        return _keys.TryGetValue(value.Name, out var known) ? known : _keys[value.Name] = Keys(formula, formula.Written);
    }
}
