using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace RailSpec.Evaluation;

/// <summary>Conditions as 1, 0 or NaN, so that a comparison with a missing or infinite value is never taken for false.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Logic
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AtMost(double a, double b) => Calc.AreFinite(a, b) ? Of(Tolerance.AtMost(a, b)) : Calc.PropagateNaN(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AtLeast(double a, double b) => AtMost(b, a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Less(double a, double b) => Not(AtMost(b, a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greater(double a, double b) => Not(AtMost(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Equal(double a, double b) => Calc.AreFinite(a, b) ? Of(Tolerance.Same(a, b)) : Calc.PropagateNaN(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Unequal(double a, double b) => Not(Equal(a, b));

    public static double Not(double a) => 1 - a;

    /// <summary>The right side counts only when the left holds, so that <c>given(w) and w &gt; 0</c> is safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double And(double a, double b) => a == 1 ? b : a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Or(double a, double b) => a == 0 ? b : a;

    public static double Given(double a) => Of(!double.IsNaN(a));

    public static double Given(double[]? list) => Of(list is not null);

    /// <summary>Holds unless a key that is there has no row, which <c>given</c> must not take for a value left out.</summary>
    public static double HasRow(double key, double row) => double.IsNaN(row) && !double.IsNaN(key) ? Cause.NoSuchOption : 1;

    public static double Of(bool holds) => holds ? 1.0 : 0.0;

    /// <summary>The least relative difference within any pair, from which a near miss takes its digits.</summary>
    public static double Closest(params ReadOnlySpan<double> pairs)
    {
        var closest = 1.0;
        for (var i = 0; i < pairs.Length; i += 2)
        {
            var gap = Math.Abs(pairs[i] - pairs[i + 1]) / Math.Max(Math.Abs(pairs[i]), Math.Abs(pairs[i + 1]));
            closest = gap > Tolerance.Relative && gap < closest ? gap : closest;
        }

        return closest;
    }
}
