using RailSpec.Generator.Model;

namespace RailSpec.Generator.Emit;

/// <summary>The C# for each operator and function. <c>Calc</c> stands in wherever the plain one could hide an infinity or a NaN.</summary>
internal static class Operators
{
    public static string Emit(Operation operation, string[] operands, Finiteness finiteness) =>
        (operation.Name, operation.Operands) switch
        {
            _ when IsInfix(operation) => $"({operands[0]} {operation.Name} {operands[1]})",
            (Operation.Negate, _) => $"(-{operands[0]})",
            ("^", [_, Constant exponent]) when Power(operands[0], exponent.Value) is { } power => power,
            ("min" or "max", _) => Pairwise(CSharp.Pascal(operation.Name) + (finiteness.IsSure(operation) ? "OfFinite" : ""), operands),
            _ => $"{Method(operation)}({string.Join(", ", operands)})",
        };

    /// <summary>Whether C#'s own operator serves. A divisor that is computed could be infinite, and would give zero.</summary>
    public static bool IsInfix(Operation operation) =>
        operation is { Name: "+" or "-" or "*" } or { Name: "/", Operands: [_, Constant or Read or Cell or DataValue] };

    public static bool IsRelation(string name) => name is "<" or "<=" or ">" or ">=" or "==" or "!=";

    public static bool ComparesNumbers(Bound value) =>
        value is Operation { Operands: [{ Type.IsNumber: true }, _] } operation && IsRelation(operation.Name);

    private static string Pairwise(string method, string[] operands) =>
        operands.Aggregate((left, right) => $"Ev::Calc.{method}({left}, {right})");

    private static string? Power(string operand, double exponent) =>
        exponent switch
        {
            0.5 => $"Sys::Math.Sqrt({operand})",
            1.5 => $"Ev::Calc.RootOfCube({operand})",
            2 => $"Ev::Calc.Square({operand})",
            3 => $"Ev::Calc.Cube({operand})",
            4 => $"Ev::Calc.Square(Ev::Calc.Square({operand}))",
            _ => null,
        };

    private static string Method(Operation operation) =>
        operation.Name switch
        {
            "/" => "Ev::Calc.Divide",
            "^" => "Ev::Calc.Power",
            "<" => "Ev::Logic.Less",
            "<=" => "Ev::Logic.AtMost",
            ">" => "Ev::Logic.Greater",
            ">=" => "Ev::Logic.AtLeast",
            "==" => "Ev::Logic.Equal",
            "!=" => "Ev::Logic.Unequal",
            "at_least" or "at_most" => "Ev::Lists." + CSharp.Pascal(operation.Name),
            "and" or "or" or "not" or Operation.HasRow => "Ev::Logic." + CSharp.Pascal(operation.Name),
            "ceil" => "Ev::Calc.Ceiling",
            "floor" or "round" or "clamp" or "exp" or "atan" or "atan2" => "Ev::Calc." + CSharp.Pascal(operation.Name),
            "interpolate" => operation.Operands.Length == 3 ? "Ev::Interpolation.OneWay" : "Ev::Interpolation.TwoWay",
            "ln" => "Sys::Math.Log",
            var name => "Sys::Math." + CSharp.Pascal(name),
        };
}
