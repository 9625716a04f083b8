using System.ComponentModel;
using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>What decided one run, without the cost of keeping its values.</summary>
public sealed class Assessment
{
    private readonly CheckInfo _check;
    private readonly Value[] _inputs;
    private readonly Outcome? _outcome;
    private readonly Ruling? _ruling;
    private readonly List<NamedLine> _exceeded = [];
    private readonly List<NamedLine> _outside = [];
    private readonly List<NamedLine> _byOthers = [];
    private readonly List<string> _assumed = [];
    private readonly List<string> _assumedInLibrary = [];
    private (bool Counts, double Ratio) _highest = (false, double.NegativeInfinity);

    internal Assessment(CheckInfo check, Value[] inputs)
    {
        (_check, _inputs) = (check, (Value[])inputs.Clone());
        _ruling = check.SetsLinesAside ? new(check.Accepted) : null;
        _outcome = check.Assessor(inputs, this, check.Route) is { } outcome ? _ruling?.Outcome ?? outcome : null;
    }

    /// <summary>Null when the check refused the inputs.</summary>
    public Verdict? Verdict => _outcome?.Verdict;

    public bool Conditional => _outcome?.Conditional ?? false;

    public string? Refusal
    {
        get
        {
            var stop = default(Stop);
            return _outcome is not null || _check.Runner(_inputs, ref stop, out var frame) ? null : stop.Explain(frame);
        }
    }

    /// <summary>The limit with the highest ratio.</summary>
    public string? Governing { get; private set; }

    /// <summary>Its ratio, or null when there is no limit or its two sides cannot be compared.</summary>
    public double? Ratio => double.IsFinite(_highest.Ratio) ? _highest.Ratio : null;

    public IReadOnlyList<NamedLine> Exceeded => _exceeded;

    public IReadOnlyList<NamedLine> Outside => _outside;

    public IReadOnlyList<NamedLine> ByOthers => _byOthers;

    /// <summary>The judgement lines that were set aside. They are neither exceeded nor outside, and never govern.</summary>
    public IReadOnlyList<AcceptedLine> Accepted => _ruling?.Accepted ?? [];

    /// <summary>The inputs left at their default in the checks of this spec, also inside a use.</summary>
    public IReadOnlyList<string> Assumed => _assumed;

    /// <summary>The inputs left at their default in the checks of other specs.</summary>
    public IReadOnlyList<string> AssumedInLibrary => _assumedInLibrary;

    /// <summary>The limits and then the scope lines that keep this run from passing.</summary>
    public IEnumerable<NamedLine> Obstacles => Exceeded.OrderByDescending(limit => limit.Name == Governing).Concat(Outside);

    /// <summary>The ratio of every limit that applied, by which two runs can be told to be alike.</summary>
    internal List<double> Ratios { get; } = [];

    /// <summary>The inputs that a selection tried, and that do not apply.</summary>
    internal IReadOnlyList<string> Dropped { get; private set; } = [];

    /// <summary>The input for want of which the check refused, if that is the cause.</summary>
    internal string? LackingInput
    {
        get
        {
            var stop = default(Stop);
            return
                _outcome is null && !_check.Runner(_inputs, ref stop, out var frame) && stop.Input is { } name && frame.Find(name) is null
                ? name
                : null;
        }
    }

    internal CheckInfo Check => _check;

    internal Value[] Inputs => _inputs;

    internal bool SharesObstacleWith(Assessment other) =>
        _outside.Exists(other._outside.Contains) || _exceeded.Exists(other._exceeded.Contains);

    /// <exception cref="CheckRefusedException">The check refused the inputs.</exception>
    public Trace Trace() => _check.Run(_inputs);

    [EditorBrowsable(EditorBrowsableState.Never)]
    public void NoteAssumed(Route route, int input) => (route.Spec == _check.Spec ? _assumed : _assumedInLibrary).Add(route.Inputs[input]);

    [EditorBrowsable(EditorBrowsableState.Never)]
    public void NoteOutside(Route route, int line)
    {
        var (name, info) = route.Scope[line];
        if (route == _check.Route && info is ScopeInfo { Input: { } input } && _check.Tried.Contains(input))
        {
            Dropped = [.. Dropped, input];
        }
        else if (_ruling?.Scope(name, info, holds: false) is null)
        {
            _outside.Add(route.Scope[line]);
        }
    }

    /// <summary>A judgement line holds, and may have been accepted all the same.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void NoteHolds(Route route, int line) => _ruling?.Scope(route.Scope[line].Name, route.Scope[line].Line, holds: true);

    [EditorBrowsable(EditorBrowsableState.Never)]
    public void NoteByOthers(Route route, int line)
    {
        _ruling?.ByOthers();
        _byOthers.Add(route.ByOthers[line]);
    }

    [EditorBrowsable(EditorBrowsableState.Never)]
    public void NoteLimit(Route route, int line, double demand, double capacity)
    {
        if (!route.LimitsCount || double.IsNaN(demand) || route.Limits[line] is not { Line: LimitInfo info } limit)
        {
            return;
        }

        var rank = RailSpec.Ratios.Rank(info, demand, capacity);
        Ratios.Add(rank.Ratio);
        if (_ruling?.Limit(limit.Name, info, demand, capacity) is not null)
        {
            return;
        }

        if (rank.CompareTo(_highest) > 0)
        {
            (_highest, Governing) = (rank, limit.Name);
        }

        if (!Outcome.Passes(demand, capacity))
        {
            _exceeded.Add(limit);
        }
    }
}
