using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace RailSpec.Evaluation;

/// <summary>What a check's limits, scope and by-others lines have found so far. The verdict is decided here and nowhere else.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Outcome
{
    private bool _hasLimit;
    private bool _failed;
    private bool _outside;
    private bool _byOthers;

    public readonly Verdict Verdict =>
        _failed ? Verdict.Fail
        : _outside ? Verdict.Outside
        : _hasLimit ? Verdict.Pass
        : Verdict.None;

    public readonly bool Conditional => _byOthers && Verdict == Verdict.Pass;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Passes(double demand, double capacity) => demand >= 0 && capacity > 0 && Tolerance.AtMost(demand, capacity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Limit(double demand, double capacity)
    {
        _hasLimit = true;
        _failed |= !Passes(demand, capacity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scope(double holds) => _outside |= holds != 1;

    public void ByOthers() => _byOthers = true;

    /// <summary>The engineer answers for an accepted line, so a pass is conditional, as it is with one that is by others.</summary>
    internal void Accept(bool isLimit)
    {
        _hasLimit |= isLimit;
        _byOthers = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Include(in Outcome used, bool limits)
    {
        _hasLimit |= limits && used._hasLimit;
        _failed |= limits && used._failed;
        _outside |= used._outside;
        _byOthers |= used._byOthers;
    }
}
