using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace RailSpec.Evaluation;

/// <summary>
/// The operations that generated code cannot take from <see cref="Math"/>. None turns an infinity or a NaN back into a
/// number, as min(x / 0, 5) otherwise would, so one test of each step's result finds every fault inside it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Calc
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Divide(double a, double b) => double.IsFinite(b) ? a / b : PropagateNaN(a, b);

    public static double Power(double a, double b) => AreFinite(a, b) ? Math.Pow(a, b) : PropagateNaN(a, b);

    public static double Square(double a) => a * a;

    public static double Cube(double a) => a * a * a;

    public static double RootOfCube(double a) => a * Math.Sqrt(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double a, double b) => AreFinite(a, b) ? MinOfFinite(a, b) : PropagateNaN(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(double a, double b) => AreFinite(a, b) ? MaxOfFinite(a, b) : PropagateNaN(a, b);

    /// <summary>Only for operands that have been tested.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MinOfFinite(double a, double b) => a < b ? a : b;

    /// <summary>Only for operands that have been tested.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxOfFinite(double a, double b) => a > b ? a : b;

    public static double Clamp(double a, double low, double high) =>
        Tolerance.AtMost(low, high) ? Min(Max(a, low), high) : PropagateNaN(low, high);

    public static double Exp(double a) => double.IsFinite(a) ? Math.Exp(a) : PropagateNaN(a, a);

    public static double Atan(double a) => double.IsFinite(a) ? Math.Atan(a) : PropagateNaN(a, a);

    public static double Atan2(double y, double x) => AreFinite(y, x) ? Math.Atan2(y, x) : PropagateNaN(y, x);

    public static double Floor(double a, double multiple = 1) => Math.Floor(Snap(Divide(a, Math.Abs(multiple)), 1)) * Math.Abs(multiple);

    public static double Ceiling(double a, double multiple = 1) => -Floor(-a, multiple);

    public static double Round(double a, double multiple = 1) =>
        Math.Round(Snap(Divide(a, multiple), 2), MidpointRounding.AwayFromZero) * multiple;

    /// <summary>A cell of a data column, or NaN when the row is missing.</summary>
    public static double Cell(double[] column, double row) => double.IsNaN(row) ? row : column[double.ConvertToIntegerNative<int>(row)];

    public static double[]? Cell(double[]?[] column, double row) => double.IsNaN(row) ? null : column[(int)row];

    /// <summary>A value of data that belongs to no row, read through a row, or NaN when that row is missing.</summary>
    public static double ValueOfData(double[] value, double row) => double.IsNaN(row) ? row : value[0];

    public static double[]? ValueOfData(double[]?[] value, double row) => double.IsNaN(row) ? null : value[0];

    /// <summary>The position of an option in another set of options, in which -1 marks one that is absent.</summary>
    public static double Option(double position, ReadOnlySpan<int> positions)
    {
        if (double.IsNaN(position))
        {
            return position;
        }

        var found = position < positions.Length ? positions[(int)position] : -1;
        return found < 0 ? Cause.NoSuchOption : found;
    }

    // x - x is zero only for a finite x, so one comparison tests both.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool AreFinite(double a, double b) => (a - a) + (b - b) == 0;

    // A NaN that keeps the payload of either operand.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double PropagateNaN(double a, double b) =>
        double.IsNaN(a) ? a
        : double.IsNaN(b) ? b
        : double.NaN;

    // 0.3 / 0.1 is a hair under 3, and must not round down to 2.
    private static double Snap(double a, int stepsPerUnit)
    {
        var nearest = Math.Round(a * stepsPerUnit) / stepsPerUnit;
        return Tolerance.Same(a, nearest) ? nearest : a;
    }
}
