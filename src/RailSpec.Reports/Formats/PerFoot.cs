using RailSpec.Formulas;

namespace RailSpec.Reports.Formats;

/// <summary>
/// Writes out the 12 that a per-foot quantity hides, so that a line can be checked by hand:
/// (0.6195 in)^2 / 6 * 12 [in/ft] = 0.7675 in^3/ft. The factor is exactly one, so the line's value stays the same.
/// </summary>
internal static class PerFoot
{
    private static readonly NumberFormula InchesInFoot = new("12", 12, Unit.Parse("in/ft"));
    private static readonly NumberFormula MillimetresInMetre = new("1000", 1000, Unit.Parse("mm/m"));

    /// <param name="numbers">A formula with its numbers put in.</param>
    /// <param name="result">The unit that its result is shown in.</param>
    public static Formula WithFactor(Formula numbers, Unit result) =>
        numbers switch
        {
            BinaryFormula { Operator: "+" or "-" } sum when double.IsNaN(Size(sum)) => new BinaryFormula(
                WithFactor(sum.Left, result),
                sum.Operator,
                WithFactor(sum.Right, result)
            ),
            CallFormula { Function: "min" or "max" } call when double.IsNaN(Size(call)) => new CallFormula(
                call.Function,
                [.. call.Arguments.Select(argument => WithFactor(argument, result))]
            ),
            _ => Scaled(numbers, result),
        };

    private static Formula Scaled(Formula term, Unit result)
    {
        var ratio = Size(term) / result.ToBase(1);
        if (result.Text.StartsWith("mm", StringComparison.Ordinal) && result.Text.EndsWith("/m", StringComparison.Ordinal))
        {
            return Tolerance.Same(ratio, MillimetresInMetre.Number) ? new BinaryFormula(term, "*", MillimetresInMetre) : term;
        }

        var hasFeet = IsPerFoot(result) || Numbers(term).Any(number => IsPerFoot(number.Unit));
        if (!hasFeet || term is NumberFormula { Number: 0 } || PowerOfTwelve(ratio) is not { } power)
        {
            return term;
        }

        var exponent = new NumberFormula(NumberText.Full(Math.Abs(power)), Math.Abs(power), Unit.None);
        return new BinaryFormula(
            term,
            power > 0 ? "*" : "/",
            Math.Abs(power) == 1 ? InchesInFoot : new BinaryFormula(InchesInFoot, "^", exponent)
        );
    }

    // A step from kips to pounds is plain to see, and needs no factor.
    private static int? PowerOfTwelve(double ratio)
    {
        foreach (var power in (int[])[1, -1, 2, -2, 3, -3])
        {
            if (new[] { 1, 1e3, 1e-3 }.Any(kips => Tolerance.Same(ratio, kips * Math.Pow(12, power))))
            {
                return power;
            }
        }

        return null;
    }

    private static bool IsPerFoot(Unit unit) => unit.Text is "plf" or "klf" || unit.Text.EndsWith("/ft", StringComparison.Ordinal);

    private static IEnumerable<NumberFormula> Numbers(Formula formula) =>
        formula is NumberFormula number ? [number] : formula.Children.SelectMany(Numbers);

    // The size, in base units, of the unit that the numbers multiply out to. NaN where terms in different units are joined.
    private static double Size(Formula formula) =>
        formula switch
        {
            NumberFormula number => number.Unit.ToBase(1),
            ConstantFormula => 1,
            UnaryFormula unary => Size(unary.Operand),
            BinaryFormula { Operator: "*" } product => Size(product.Left) * Size(product.Right),
            BinaryFormula { Operator: "/" } quotient => Size(quotient.Left) / Size(quotient.Right),
            BinaryFormula { Operator: "^" } power => Math.Pow(Size(power.Left), (power.Right as NumberFormula)?.Number ?? double.NaN),
            CallFormula { Function: "sqrt" } root => Math.Sqrt(Size(root.Arguments[0])),
            CallFormula { Function: "cbrt" } root => Math.Cbrt(Size(root.Arguments[0])),
            CallFormula { Function: "sin" or "cos" or "tan" } => 1,
            BinaryFormula { Operator: "+" or "-" } or CallFormula { Function: "min" or "max" or "abs" or "clamp" } => Shared(
                formula.Children
            ),
            _ => double.NaN,
        };

    private static double Shared(IEnumerable<Formula> terms)
    {
        var sizes = terms.Where(term => term is not NumberFormula { Number: 0 }).Select(Size).DefaultIfEmpty(double.NaN).ToList();
        return sizes.TrueForAll(size => Tolerance.Same(size, sizes[0])) ? sizes[0] : double.NaN;
    }
}
