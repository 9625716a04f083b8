using RailSpec.Formulas;

namespace RailSpec;

/// <summary>The values at which a search tries an input.</summary>
internal static class Probes
{
    private const int Decades = 6;
    private const int LargestWhole = 10_000;

    // Past the close scan there is one probe a decade, to sizes that no structure has in any unit.
    private const int TinyDecades = 12;
    private const double Farthest = 1e30;
    private const double FarthestWhole = 1e9;

    /// <summary>
    /// In rising order: a geometric spread, the round numbers, and every figure of that dimension in the check, since a
    /// range may be a single point such as 42 in.
    /// </summary>
    public static double[] For(CheckInfo check, InputInfo input, IEnumerable<double> others, int eachDecade, bool belowZero)
    {
        var shape = input.Shape;
        var spread = Enumerable
            .Range(-3 * eachDecade, (Decades + 3) * eachDecade + 1)
            .Select(step => Math.Pow(10, (double)step / eachDecade));
        var sizes =
            shape.Kind == ValueKind.Integer
                ? Enumerable.Range(0, LargestWhole + 1).Select(whole => (double)whole)
                : spread
                    .Concat(Enumerable.Range(1, TinyDecades).Select(decade => Math.Pow(10, -decade)))
                    .Concat(Enumerable.Range(0, 241).Select(half => half / 2.0))
                    .Select(shape.Unit.ToBase)
                    .Concat(Figures(check, shape.Unit.Dimension, []))
                    .Concat(others);
        var bounded = shape.Min > double.MinValue && shape.Max < double.MaxValue;
        var between = bounded ? Enumerable.Range(0, 201).Select(step => shape.Min + (shape.Max - shape.Min) * step / 200) : [];
        var signed =
            shape.Min is < 0 and > double.MinValue || shape.Max <= 0 || belowZero
                ? sizes.SelectMany(size => new[] { size, 0 - size })
                : sizes;
        return
        [
            .. signed
                .Concat(between)
                .Concat([shape.Min, shape.Max])
                .Where(value =>
                    Math.Abs(value) < double.MaxValue
                    && value >= shape.Min
                    && value <= shape.Max
                    && (shape.Kind != ValueKind.Integer || value == Math.Round(value))
                )
                .Distinct()
                .Order(),
        ];
    }

    /// <summary>Ever larger sizes past an end of the close scan, unless the input's range ends there.</summary>
    public static IEnumerable<double> Beyond(double end, ValueShape shape)
    {
        var farthest = shape.Kind == ValueKind.Integer ? FarthestWhole : Farthest;
        for (var probe = 10 * end; probe != 0 && Math.Abs(probe) <= farthest && probe > shape.Min && probe < shape.Max; probe *= 10)
        {
            yield return probe;
        }
    }

    private static List<double> Figures(CheckInfo check, Dimension dimension, HashSet<CheckInfo> seen)
    {
        if (!seen.Add(check))
        {
            return [];
        }

        var branches = check.Steps.SelectMany(step => step.Cases).ToList();
        var conditions = check
            .Scope.Concat(check.Requires)
            .Select(line => line.Holds)
            .Concat(check.Limits.SelectMany(limit => new[] { limit.Demand, limit.Capacity }))
            .Concat(branches.Select(branch => branch.When));
        var cells = check.Data.SelectMany(data =>
            data.Data.Columns.SelectMany(column => column.Cells.Select(cell => (column.Info, Value: cell))).Concat(data.Data.Values)
        );
        return
        [
            .. conditions
                .OfType<string>()
                .Where(text => text.Any(char.IsAsciiDigit))
                .SelectMany(text => Numbers(Formula.ParseCompiled(text)))
                .Where(number => number.Unit.Dimension == dimension)
                .Select(number => number.Unit.ToBase(number.Number)),
            .. cells
                .Where(cell => cell.Info.Shape.Kind == ValueKind.Number && cell.Info.Shape.Unit.Dimension == dimension)
                .Select(cell => cell.Value.Number),
            .. branches.Select(branch => branch.Use).OfType<CheckInfo>().SelectMany(used => Figures(used, dimension, seen)),
        ];
    }

    private static IEnumerable<NumberFormula> Numbers(Formula formula) =>
        formula is NumberFormula number ? [number] : formula.Children.SelectMany(Numbers);
}
