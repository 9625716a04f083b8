using System.Runtime.CompilerServices;

namespace RailSpec;

/// <summary>The one allowance that comparisons make, so that a unit conversion cannot flip a verdict.</summary>
public static class Tolerance
{
    public const double Relative = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(double a, double b)
    {
        var gap = Math.Abs(a - b);
        return gap <= Relative * Math.Abs(a) && gap <= Relative * Math.Abs(b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtMost(double a, double b) => a <= b || Same(a, b);
}
