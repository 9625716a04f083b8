using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>Linear interpolation that refuses a point outside its data.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Interpolation
{
    public static double OneWay(double x, double[]? axis, double[]? values)
    {
        if (axis is null || values is null)
        {
            return double.NaN;
        }

        var (index, share) = Locate(x, axis, values.Length);
        return double.IsNaN(share) ? share : Blend(Present(values[index]), share == 0 ? 0 : Present(values[index + 1]), share);
    }

    /// <summary>Interpolates along each of the two nearest rows, then between them.</summary>
    public static double TwoWay(double x, double[]? rowAxis, double y, double[]? columnAxis, double[]?[] rows)
    {
        if (rowAxis is null)
        {
            return double.NaN;
        }

        var (index, share) = Locate(x, rowAxis, rows.Length);
        return double.IsNaN(share)
            ? share
            : Blend(OneWay(y, columnAxis, rows[index]), share == 0 ? 0 : OneWay(y, columnAxis, rows[index + 1]), share);
    }

    private static double Blend(double first, double second, double share) => first * (1 - share) + second * share;

    private static double Present(double cell) => double.IsNaN(cell) ? Cause.GapInTable : cell;

    // The entry at or before x and the share of the way to the next, which is NaN when x cannot be placed.
    private static (int Index, double Share) Locate(double x, double[] axis, int valueCount)
    {
        var fault =
            !double.IsFinite(x) ? Calc.PropagateNaN(x, x)
            : axis.Length != valueCount ? Cause.UnequalLists
            : !IsOrdered(axis) ? Cause.UnorderedAxis
            : 0;
        if (double.IsNaN(fault))
        {
            return (0, fault);
        }

        for (var i = 0; i < axis.Length; i++)
        {
            if (Tolerance.Same(x, axis[i]))
            {
                return (i, 0);
            }

            if (i + 1 < axis.Length && !Tolerance.Same(x, axis[i + 1]))
            {
                var share = (x - axis[i]) / (axis[i + 1] - axis[i]);
                if (share is > 0 and < 1)
                {
                    return (i, share);
                }
            }
        }

        return (0, Cause.OffTable);
    }

    private static bool IsOrdered(double[] axis)
    {
        for (var i = 1; i < axis.Length; i++)
        {
            if (!((axis[i] - axis[i - 1]) * (axis[1] - axis[0]) > 0))
            {
                return false;
            }
        }

        return true;
    }
}
