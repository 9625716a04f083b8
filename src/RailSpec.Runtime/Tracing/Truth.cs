using RailSpec.Evaluation;
using RailSpec.Formulas;

namespace RailSpec;

/// <summary>Reads off the stored values whether a part of a condition held. Null where that would take arithmetic.</summary>
internal static class Truth
{
    public static bool? Of(TracedFormula formula, Formula part) =>
        part switch
        {
            ConstantFormula constant => constant.Name == "true",
            { IsReference: true } => formula.Operand(part) is { Absence: null } flag ? flag.Value.Number == 1 : null,
            CallFormula { Function: "given", Arguments: [var name] } => formula.Operand(name).Absence is null,
            UnaryFormula { Operator: "not" } not => !Of(formula, not.Operand),
            BinaryFormula { Operator: "and" } both => Of(formula, both.Left) & Of(formula, both.Right),
            BinaryFormula { Operator: "or" } either => Of(formula, either.Left) | Of(formula, either.Right),
            BinaryFormula comparison => Compared(formula, comparison),
            _ => null,
        };

    private static bool? Compared(TracedFormula formula, BinaryFormula comparison)
    {
        if ((Text(formula, comparison.Left), Text(formula, comparison.Right)) is ({ } first, { } second))
        {
            return comparison.Operator == "==" ? first == second : first != second;
        }

        var (left, right) = (Number(formula, comparison.Left), Number(formula, comparison.Right));
        var holds = comparison.Operator switch
        {
            "<" => Logic.Less(left, right),
            "<=" => Logic.AtMost(left, right),
            ">" => Logic.Greater(left, right),
            ">=" => Logic.AtLeast(left, right),
            "==" => Logic.Equal(left, right),
            _ => Logic.Unequal(left, right),
        };
        return double.IsNaN(holds) ? null : holds == 1;
    }

    private static string? Text(TracedFormula formula, Formula side) =>
        side.IsReference && formula.Operand(side) is { Absence: null, Shape.Kind: ValueKind.Choice } choice
            ? choice.ToString()
            : (side as TextFormula)?.Text;

    private static double Number(TracedFormula formula, Formula side) =>
        side switch
        {
            NumberFormula number => number.Unit.ToBase(number.Number),
            { IsReference: true } => formula.Operand(side).Value.Number,
            _ => double.NaN,
        };
}
