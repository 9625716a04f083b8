using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace RailSpec.Evaluation;

/// <summary>Moves values between the typed classes and the doubles that generated code works on.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Input
{
    /// <summary>NaN marks an input that was left out, so a NaN that was passed in must not pass for one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Passed(double value) => double.IsNaN(value) ? double.PositiveInfinity : value;

    public static double Passed(Quantity quantity, string unit, string input) =>
        quantity.Dimension == Unit.Parse(unit).Dimension
            ? Passed(quantity.Magnitude.InBaseUnits)
            : throw new CheckRefusedException($"Input '{input}': {quantity} is not {Unit.Parse(unit).Dimension.Describe()}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Within(double value, double min, double max) => value >= min && value <= max;

    public static bool Within(double[]? list, double min, double max)
    {
        foreach (var item in list.AsSpan())
        {
            if (!double.IsNaN(item) && !Within(item, min, max))
            {
                return false;
            }
        }

        return list is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWhole(double value) => value == Math.Round(value) || Tolerance.Same(value, Math.Round(value));

    /// <summary>Copies a list, since the trace may be built after the caller has changed it.</summary>
    public static double[]? Copy<T>(IReadOnlyList<T>? list, Func<T, double> convert) => list?.Select(convert).ToArray();

    public static Value[] Cells(double[] column) => Array.ConvertAll(column, cell => (Value)cell);

    public static Value[] Cells(double[]?[] column) => Array.ConvertAll(column, cell => (Value)cell);

    /// <summary>A stored list as typed values, without the items marked NA.</summary>
    public static IReadOnlyList<T> Typed<T>(double[]? list, Func<double, T> convert) =>
        [.. (list ?? []).Where(item => !double.IsNaN(item)).Select(convert)];

    /// <summary>A stored list as typed values, with null for each item that was skipped.</summary>
    public static IReadOnlyList<T?> TypedOrNull<T>(double[]? list, Func<double, T> convert)
        where T : struct => [.. (list ?? []).Select(item => double.IsNaN(item) ? default(T?) : convert(item))];
}
