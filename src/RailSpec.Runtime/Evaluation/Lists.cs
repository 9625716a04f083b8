using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>Takes single items from a list.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Lists
{
    /// <summary>The item at an offset from 0.</summary>
    public static double Item(double[]? list, double offset)
    {
        var at = Offset(offset, list?.Length);
        return list is null || double.IsNaN(at) ? at : list[(int)at];
    }

    /// <summary>The offset as a whole number, or NaN when a list of this length has no such item.</summary>
    public static double Offset(double offset, int? length)
    {
        if (length is null || double.IsNaN(offset))
        {
            return Calc.PropagateNaN(offset, offset);
        }

        var whole = Math.Round(offset);
        return whole >= 0 && whole < length && Input.IsWhole(offset + 1) ? whole : Cause.NoSuchItem;
    }

    /// <summary>The least item at or above a value.</summary>
    public static double AtLeast(double value, double[]? list) => Nearest(value, list, 1);

    /// <summary>The greatest item at or below a value.</summary>
    public static double AtMost(double value, double[]? list) => Nearest(value, list, -1);

    private static double Nearest(double value, double[]? list, int direction)
    {
        if (list is null || !double.IsFinite(value))
        {
            return Calc.PropagateNaN(value, value);
        }

        var nearest = Cause.NoItemReaches;
        foreach (var item in list)
        {
            if (Tolerance.AtMost(direction * value, direction * item) && (double.IsNaN(nearest) || direction * item < direction * nearest))
            {
                nearest = item;
            }
        }

        return nearest;
    }
}
