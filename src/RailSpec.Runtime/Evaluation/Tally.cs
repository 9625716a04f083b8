using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>Running statistics of a list, gathered without allocating.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Tally
{
    private int _count;
    private double _sum;
    private double _squaredDeviations;
    private double _min;
    private double _max;

    // Zero, or the NaN that every result then is.
    private double _fault;

    /// <summary>Starts a tally over lists that are read side by side.</summary>
    public Tally(params ReadOnlySpan<double[]?> lists)
    {
        var length = lists[0]?.Length ?? 0;
        foreach (var list in lists)
        {
            _fault +=
                list is null ? double.NaN
                : list.Length != length ? Cause.UnequalLists
                : 0;
        }

        Length = _fault == 0 ? length : 0;
    }

    /// <summary>How many positions there are to visit, counting those marked NA.</summary>
    public int Length { get; }

    public readonly double Count => _count + _fault;

    public readonly double Sum => IfAtLeast(1, _sum);

    public readonly double Mean => IfAtLeast(1, _sum / _count);

    /// <summary>The sample standard deviation, on n - 1.</summary>
    public readonly double Stdev => IfAtLeast(2, Math.Sqrt(_squaredDeviations / (_count - 1)));

    public readonly double Min => IfAtLeast(1, _min);

    public readonly double Max => IfAtLeast(1, _max);

    public void Add(double item)
    {
        _fault += double.IsFinite(item) ? 0 : Calc.PropagateNaN(item, item);
        (_min, _max) = _count == 0 ? (item, item) : (Math.Min(_min, item), Math.Max(_max, item));

        // Welford's update, which keeps its digits when the scatter is small beside the mean.
        var deviation = _count == 0 ? 0 : item - _sum / _count;
        _count++;
        _sum += item;
        _squaredDeviations += deviation * deviation * (_count - 1) / _count;
    }

    private readonly double IfAtLeast(int items, double result) =>
        _fault != 0 ? _fault
        : _count < items ? Cause.TooFewItems
        : result;
}
