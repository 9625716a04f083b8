using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>The two sides of the equation of a <c>find</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Sides(double Left, double Right);

/// <summary>
/// Halves the range of a <c>find</c> until its ends meet. Generated code works both sides at each <see cref="Trial"/>,
/// so nothing is allocated.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct RootSearch(double first, double second)
{
    // Some 53 halvings exhaust a double. Only a root at or very near zero takes more.
    private const int MostTrials = 200;

    private double _first = first;
    private double _second = second;
    private bool _leftIsGreaterAtFirst;
    private double _smallerGapAtBounds;
    private int _trials;

    /// <summary>Where to work the sides next. Once <see cref="IsDone"/>, the answer, or NaN when there is none.</summary>
    public double Trial { get; private set; } = Calc.AreFinite(first, second) ? first : Calc.PropagateNaN(first, second);

    public bool IsDone { get; private set; } = !Calc.AreFinite(first, second);

    /// <summary>Takes the sides at the trial, and moves on.</summary>
    public void Note(Sides sides)
    {
        var gap = sides.Left - sides.Right;
        _trials++;
        if (!double.IsFinite(gap))
        {
            End(Calc.PropagateNaN(sides.Left, sides.Right));
        }
        else if (gap == 0 || (_trials <= 2 && Tolerance.Same(sides.Left, sides.Right)))
        {
            End(Trial);
        }
        else if (_trials == 1)
        {
            (_leftIsGreaterAtFirst, _smallerGapAtBounds, Trial) = (gap > 0, Math.Abs(gap), _second);
        }
        else if (_trials == 2 && IsOnSideOfFirst(gap))
        {
            End(Cause.NoCrossing);
        }
        else
        {
            if (_trials == 2)
            {
                _smallerGapAtBounds = Math.Min(_smallerGapAtBounds, Math.Abs(gap));
            }

            Halve(sides, gap);
        }
    }

    private void Halve(Sides sides, double gap)
    {
        if (IsOnSideOfFirst(gap))
        {
            _first = Trial;
        }
        else
        {
            _second = Trial;
        }

        var middle = _first / 2 + _second / 2;
        if (middle != _first && middle != _second && _trials < MostTrials)
        {
            Trial = middle;
            return;
        }

        // The sign also changes across a pole or a step, where there is no answer.
        var sidesMeet = Tolerance.Same(sides.Left, sides.Right) || Math.Abs(gap) <= Tolerance.Relative * _smallerGapAtBounds;
        End(sidesMeet ? Trial : Cause.SidesJump);
    }

    private readonly bool IsOnSideOfFirst(double gap) => _leftIsGreaterAtFirst ? gap > 0 : gap <= 0;

    private void End(double answer) => (Trial, IsDone) = (answer, true);
}
