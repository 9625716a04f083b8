using System.Collections.Concurrent;
using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>A check as it is reached through uses, with the dotted names of its parts. They are made once, since a schedule asks on every row.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Route
{
    private readonly CheckInfo _check;
    private readonly string _prefix;
    private readonly Route?[][] _inner;
    private ConcurrentDictionary<(int Step, int Case, int Item), Route>? _items;

    internal Route(CheckInfo check, string prefix, bool limitsCount)
    {
        (_check, _prefix, LimitsCount) = (check, prefix, limitsCount);
        _inner = [.. check.Steps.Select(step => new Route?[step.Cases.Count])];
        Inputs = [.. check.Inputs.Select(input => prefix + input.Name)];
        (Limits, Scope, ByOthers) = (Named(check.Limits), Named(check.Scope), Named(check.ByOthers));
    }

    internal SpecInfo Spec => _check.Spec;

    internal bool LimitsCount { get; }

    internal string[] Inputs { get; }

    internal NamedLine[] Limits { get; }

    internal NamedLine[] Scope { get; }

    internal NamedLine[] ByOthers { get; }

    /// <summary>The route through one case, counted from 1, of a step that is a use.</summary>
    public Route Through(int step, int @case) => _inner[step][@case - 1] ??= Open(step, @case, item: null);

    /// <summary>The route through one item, counted from 0, of an <c>each</c>.</summary>
    public Route Through(int step, int @case, int item) =>
        LazyInitializer
            .EnsureInitialized(ref _items)
            .GetOrAdd((step, @case, item), static (key, route) => route.Open(key.Step, key.Case, key.Item), this);

    private Route Open(int position, int @case, int? item)
    {
        var (step, branch) = (_check.Steps[position], _check.Steps[position].Cases[@case - 1]);
        var name = item is { } offset ? ItemNames.Of(step.Name, step.Shape.Options, offset) : step.Name;
        return new(branch.Use ?? _check, $"{_prefix}{name}.", LimitsCount && branch.Limits);
    }

    private NamedLine[] Named(IEnumerable<LineInfo> lines) => [.. lines.Select(line => new NamedLine(_prefix + line.Name, line))];
}

/// <summary>Runs a check's generated code and tells the assessment, if there is one, of each line. Null is a refusal.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate Outcome? Assessor(Value[] inputs, Assessment? assessment, Route route);
