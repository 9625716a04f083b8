using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>The stored values of one evaluation, in the order in which its <see cref="CheckInfo"/> lists their names.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Frame(
    CheckInfo Check,
    Outcome Outcome,
    IReadOnlyList<InputState> Inputs,
    IReadOnlyList<StepState> Steps,
    IReadOnlyList<LimitState> Limits,
    IReadOnlyList<ScopeState> Scope,
    IReadOnlyList<bool> ByOthers
)
{
    public Trace Trace() => new(this);

    /// <summary>The runs of other checks that its steps made, in order. An item is the position in an <c>each</c>.</summary>
    internal IEnumerable<(int Step, int Case, int? Item, Frame Frame)> Uses()
    {
        for (var step = 0; step < Steps.Count; step++)
        {
            var state = Steps[step];
            if (state.Used is { } used)
            {
                yield return (step, state.Case, null, used);
            }

            for (var item = 0; item < state.Items?.Count; item++)
            {
                if (state.Items[item].State is { Used: { } repeated, Case: var @case })
                {
                    yield return (step, @case, item, repeated);
                }
            }
        }
    }

    /// <summary>The input or step of a dotted name, or null when it was skipped or not given.</summary>
    internal (ValueInfo Info, Value Value)? Find(string path)
    {
        if (path.Contains('['))
        {
            var item = new TraceScope(this).Names.Resolve(Formulas.Formula.ParseCompiled(path));
            return item.Absence is null ? (item.Info, item.Value) : null;
        }

        var parts = path.Split('.', 2);
        if (Check.PositionOf(parts[0]) is not var (isInput, index))
        {
            return null;
        }

        var (info, value) = isInput ? ((ValueInfo)Check.Inputs[index], Inputs[index].Value) : (Check.Steps[index], Steps[index].Value);
        return parts.Length == 1 ? (value.IsMissing ? null : (info, value))
            : !isInput && Steps[index].Used is { } used ? used.Find(parts[1])
            : value.IsMissing ? null
            : info.Data?.Invoke().Find((int)value.Number, parts[1]);
    }
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct InputState(Value Value, bool Assumed = false)
{
    /// <summary>The case of its default, from 1, or 0 when the input does not apply.</summary>
    public int Case { get; init; } = 1;
}

/// <summary>A step's value or the frame of the check that it used. Cases count from 1, and 0 means that the step was skipped.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct StepState(Value Value, int Case = 1, Frame? Used = null)
{
    /// <summary>For an <c>each</c> that ran, the state of every item.</summary>
    public IReadOnlyList<ItemState>? Items { get; init; }

    /// <summary>For a <c>find</c>, its sides at the answer.</summary>
    public Sides? Sides { get; init; }

    public static StepState Use(int @case, Frame? used) => new(Value.Missing, @case, used);
}

/// <summary>One item of an <c>each</c>. It is open when the run stopped in it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct ItemState(StepState State, bool IsOpen);

/// <summary>Both are NaN when the limit does not apply.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct LimitState(double Demand, double Capacity);

/// <summary>Holds is 1, 0, or NaN when the line does not apply. Gap is from <see cref="Logic.Closest"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct ScopeState(double Holds, double Gap);

/// <summary>Runs a check's generated code on inputs in declared order. The frame is partial when it returns false.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool Runner(Value[] inputs, ref Stop stop, out Frame frame);
