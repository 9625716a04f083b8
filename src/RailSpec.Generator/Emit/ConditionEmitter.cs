using RailSpec.Generator.Model;

namespace RailSpec.Generator.Emit;

/// <summary>Writes a condition that is sure to have a value as a plain C# test. Any other is 1, 0 or NaN, and goes through <c>Logic</c>.</summary>
internal sealed class ConditionEmitter(ExpressionEmitter expressions, Origin origin)
{
    /// <summary>Null when the condition might have no value.</summary>
    public string? Test(Bound condition) => expressions.Finiteness.IsSure(condition) ? Plain(condition) : null;

    /// <summary>The condition as a number, or null when no part of it is a plain test.</summary>
    public string? Number(Operation condition)
    {
        if (Test(condition) is { } whole)
        {
            return $"Ev::Logic.Of({whole})";
        }

        if (condition is not { Name: "and" or "or", Operands: [var left, var right] } || Test(left) is not { } first)
        {
            return null;
        }

        return condition.Name == "and" ? $"({first} ? {Emit(right)} : 0.0)" : $"({first} ? 1.0 : {Emit(right)})";
    }

    private string Emit(Bound value, string? holder = null) => expressions.Emit(value, origin, holder);

    private string Plain(Bound condition) =>
        condition switch
        {
            Misplaced misplaced => $"{expressions.Frame(origin)}._misplaced_{misplaced.Input.Name}",
            Operation { Name: "given", Operands: [var value] } => $"!({InputRules.IsMissing(value.Type, Emit(value))})",
            Operation { Name: "not", Operands: [var operand] } => $"!({Plain(operand)})",
            Operation { Name: "and", Operands: [var left, var right] } => $"({Plain(left)} && {Plain(right)})",
            Operation { Name: "or", Operands: [var left, var right] } => $"({Plain(left)} || {Plain(right)})",
            Operation { Operands: [{ Type.IsChoice: true }, _] } equality => OfChoices(equality),
            Operation { Operands: [var left, var right] } comparison => OfNumbers(comparison.Name, Emit(left), Emit(right)),
            _ => expressions.IsTrue(Emit(condition)),
        };

    private string OfChoices(Operation equality)
    {
        var holder = ExpressionEmitter.HolderOf(equality);
        string Side(Bound side) => side is Constant ? expressions.Operand(Emit(side, holder)) : Emit(side);
        return $"{Side(equality.Operands[0])} {equality.Name} {Side(equality.Operands[1])}";
    }

    private static string OfNumbers(string relation, string left, string right) =>
        relation switch
        {
            "<=" => $"Rs::Tolerance.AtMost({left}, {right})",
            ">=" => $"Rs::Tolerance.AtMost({right}, {left})",
            "<" => $"!Rs::Tolerance.AtMost({right}, {left})",
            ">" => $"!Rs::Tolerance.AtMost({left}, {right})",
            "==" => $"Rs::Tolerance.Same({left}, {right})",
            _ => $"!Rs::Tolerance.Same({left}, {right})",
        };
}
