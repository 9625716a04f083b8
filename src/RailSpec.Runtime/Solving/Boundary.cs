namespace RailSpec;

/// <summary>Finds where an input stops passing, between a value that passes and one that does not.</summary>
internal static class Boundary
{
    private const int Halvings = 60;

    /// <summary>The last value that passes, rounded on the safe side to the fewest digits that keep it so, and the first that does not.</summary>
    public static (double Safe, double Beyond) Between(
        double good,
        double bad,
        ValueShape shape,
        int leastDigits,
        Func<double, bool> passes
    )
    {
        var (isWhole, roundsDown) = (shape.Kind == ValueKind.Integer, good < bad);
        (good, bad) = Halved(good, bad, isWhole, passes, (_, _) => false);
        var rounded = Enumerable
            .Range(leastDigits, NumberText.FullDigits - leastDigits)
            .Select(digits => Rounded(good, shape.Unit, digits, roundsDown));
        return (isWhole ? good : rounded.FirstOrDefault(passes, good), bad);
    }

    /// <summary>The safe value alone, which is known as soon as both ends round to it.</summary>
    public static double Safe(double good, double bad, ValueShape shape, int leastDigits, Func<double, bool> passes)
    {
        if (shape.Kind != ValueKind.Integer)
        {
            var roundsDown = good < bad;
            double Round(double value) => Rounded(value, shape.Unit, leastDigits, roundsDown);

            (good, bad) = Halved(good, bad, isWhole: false, passes, (one, other) => Round(one) == Round(other));
            if (passes(Round(good)))
            {
                return Round(good);
            }
        }

        return Between(good, bad, shape, leastDigits, passes).Safe;
    }

    public static double Rounded(double value, Unit unit, int digits, bool down)
    {
        var shown = unit.FromBase(value);
        var step = shown == 0 ? 1 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(shown))) + 1 - digits);
        var steps = down ? Math.Floor(shown / step + 1e-9) : Math.Ceiling(shown / step - 1e-9);
        return unit.ToBase(NumberText.Read(NumberText.Full(steps * step)));
    }

    private static (double Good, double Bad) Halved(
        double good,
        double bad,
        bool isWhole,
        Func<double, bool> passes,
        Func<double, double, bool> areCloseEnough
    )
    {
        for (var i = 0; i < Halvings && !areCloseEnough(good, bad); i++)
        {
            var middle = isWhole ? Math.Floor((good + bad) / 2) : (good + bad) / 2;
            if (middle == good || middle == bad)
            {
                break;
            }

            (good, bad) = passes(middle) ? (middle, bad) : (good, middle);
        }

        return (good, bad);
    }
}
