using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>Names the stored values of one frame. It computes nothing.</summary>
internal sealed class TraceScope
{
    private readonly Dictionary<string, TraceValue> _members = [];
    private readonly Dictionary<string, TraceScope> _lastInner = [];
    private readonly List<TraceScope> _inner = [];
    private readonly Caller _caller;

    public TraceScope(Frame frame, UnitSystem units = UnitSystem.Declared)
        : this(frame, units, new("", true, _ => null, [], [])) { }

    private TraceScope(Frame frame, UnitSystem units, Caller caller)
    {
        (Frame, Units, _caller) = (frame, units, caller);
        Names = new(this, _members);
        Inputs = [.. Check.Inputs.Select((input, i) => _members[input.Name] = Shown(Input(input, frame.Inputs[i])))];
        Steps = [.. Check.Steps.Select((step, i) => _members[step.Name] = Step(step, frame.Steps[i]))];
    }

    public Frame Frame { get; }

    public UnitSystem Units { get; }

    public CheckInfo Check => Frame.Check;

    /// <summary>The uses that lead here, each followed by a dot.</summary>
    public string Prefix => _caller.Prefix;

    public bool LimitsCount => _caller.LimitsCount;

    public TraceNames Names { get; }

    public IReadOnlyList<TraceValue> Inputs { get; }

    public IReadOnlyList<TraceValue> Steps { get; }

    /// <summary>The item of an <c>each</c> in which the run stopped, with the names that its formulas read.</summary>
    public (string Label, TraceNames Names)? OpenItem { get; private set; }

    /// <summary>The scope that a step ran; for an <c>each</c>, that of the last item to start.</summary>
    public TraceScope Inner(string step) => _lastInner[step];

    /// <summary>The scopes of all used checks, then this one.</summary>
    public IEnumerable<TraceScope> WithInner() => _inner.SelectMany(inner => inner.WithInner()).Append(this);

    public TraceValue Shown(TraceValue value)
    {
        value.Units = Units;
        value.Owner ??= value.Role == TraceRole.Data ? null : Check;
        return value;
    }

    private TraceValue Input(InputInfo input, InputState state)
    {
        var argument = _caller.Argument(input.Name);
        var isSet = argument is not null && !state.Assumed;
        var applied = state.Assumed && input.DefaultCases.Count > 0 ? input.DefaultCases[state.Case - 1] : null;
        var isLeftOpen = state.Assumed || (state.Value.IsMissing && state.Case > 0);
        return new(Prefix, input, isSet ? TraceRole.Argument : TraceRole.Input, state.Value)
        {
            SetBy = isLeftOpen && argument?.Operands is [var outer] ? SetterOf(outer) : null,
            About = WithCase(input.About, applied),
            Cite = applied?.Cite ?? input.Cite ?? (state.Assumed ? Check.Cite : null),
            Assumed = state.Assumed,
            Formula = isSet ? argument : Names.TraceOrNull(applied?.Formula),
            Conditions = Conditions(Names, input.When, applied is null ? [] : input.DefaultCases, state.Case),
            Gates = _caller.Gates,
            IsSkipped = state.Case == 0,
            Absence =
                !state.Value.IsMissing ? null
                : state.Case == 0 ? $"which does not apply: it needs {input.When}"
                : "which was not given",
        };
    }

    private static TraceValue? SetterOf(TraceValue outer)
    {
        var isOfCheckThatWasRun = outer.Name == outer.LocalName;
        return isOfCheckThatWasRun && !outer.IsSkipped ? outer : outer.SetBy;
    }

    private TraceValue Step(StepInfo step, StepState state)
    {
        if (step.Each is not { } each || state.Items is not { } states)
        {
            return Worked(step, step.Name, state, Names, []);
        }

        var conditions = Conditions(Names, step.When, [], 1);
        var list = each.Data is null ? Names.Trace(each.Over).Operands[0] : null;
        return Shown(
            new(Prefix, step, RoleOf(step), state.Value)
            {
                About = step.About,
                Cite = step.Cite ?? step.Cases[0].Use?.Cite ?? Check.Cite,
                Conditions = conditions,
                Context = _caller.Context,
                Gates = _caller.Gates,
                Items = [.. states.Select((item, offset) => Item(step, each, list, offset, item, conditions))],
                Parts = list is null ? [] : [list],
            }
        );
    }

    private TraceValue Item(StepInfo step, EachInfo each, TraceValue? list, int offset, ItemState item, TracedCondition[] ofStep)
    {
        var single = step with
        {
            Name = ItemNames.Of(step.Name, step.Shape.Options, offset),
            Symbol = ItemNames.Of(step.Symbol ?? step.Name, step.Shape.Options, offset),
            Shape = ListTracer.ItemShape(step.Shape),
            When = each.When,
            Each = null,
        };
        var locals = ListTracer.Locals(each, list, offset, Prefix + single.Name);
        var names = Names.With(locals);
        var label = ItemNames.Label(step.Shape.Options, offset);
        OpenItem = item.IsOpen ? (label, names) : OpenItem;
        var worked = Worked(single, step.Name, item.State, names, ofStep);
        worked.Key = label;
        if (step.Cases.Any(branch => branch.Find is not null))
        {
            locals[step.Name] = worked;
        }

        return worked;
    }

    // A step, or one item of it.
    private TraceValue Worked(StepInfo step, string stepName, StepState state, TraceNames names, TracedCondition[] ofStep)
    {
        var conditions = Conditions(names, step.When, step.Cases, state.Case);
        var gates = ofStep.Length == 0 ? _caller.Gates : [.. _caller.Gates, .. ofStep];
        if (state.Case == 0)
        {
            return Shown(
                new(Prefix, step, RoleOf(step), Value.Missing)
                {
                    About = step.About,
                    Conditions = conditions,
                    Gates = gates,
                    IsSkipped = true,
                    Absence = $"which was skipped: it needs {step.When}",
                }
            );
        }

        var applied = step.Cases[state.Case - 1];
        TraceScope? inner = null;
        if (state.Used is { } used)
        {
            var caller = new Caller(
                $"{Prefix}{step.Name}.",
                LimitsCount && applied.Limits,
                input => names.TraceOrNull(ArgumentFor(input, applied)),
                conditions,
                [.. gates, .. conditions]
            );
            _inner.Add(inner = _lastInner[stepName] = new(used, Units, caller));
        }

        return Shown(
            new(Prefix, step, RoleOf(step), state.Value)
            {
                About = WithCase(step.About, applied),
                Cite = applied.Cite ?? step.Cite ?? inner?.Check.Cite ?? Check.Cite,
                Formula = applied.Formula is null ? null : names.Trace(applied.Formula, applied.Empirical),
                Find = applied.Find is { } find && state.Sides is { } sides ? Found(find, sides, names) : null,
                Conditions = conditions,
                Context = _caller.Context,
                Gates = gates,
                Case = state.Case,
                Used = inner?.Check,
                Inner = inner,
                Children = inner is null ? [] : [.. inner.Inputs, .. inner.Steps],
            }
        );
    }

    private TracedFind Found(FindInfo find, Sides sides, TraceNames names) =>
        new(names.Trace(find.From), names.Trace(find.To), sides.Left, sides.Right, Units.For(new ValueShape(ValueKind.Number, find.Unit)));

    private static TraceRole RoleOf(StepInfo step) => step.Cases[0].Used is null ? TraceRole.Step : TraceRole.Use;

    private static string? WithCase(string? about, CaseInfo? applied) =>
        about is null || applied?.About is null ? about ?? applied?.About : $"{about} ({applied.About})";

    private static string? ArgumentFor(string input, CaseInfo use)
    {
        for (var i = 0; i < use.With.Count; i++)
        {
            if (use.With[i].Input == input)
            {
                return use.With[i].Formula;
            }
        }

        return null;
    }

    // The step's own condition, then that of each case up to the one that applied, which is counted from 1.
    private static TracedCondition[] Conditions(TraceNames names, string? when, IReadOnlyList<CaseInfo> cases, int applied)
    {
        TracedCondition[] tested = when is null ? [] : [new(names.Trace(when), Held: applied > 0)];
        for (var i = 0; i < Math.Min(applied, cases.Count); i++)
        {
            if (cases[i].When is { } ofCase)
            {
                tested = [.. tested, new(names.Trace(ofCase), Held: i == applied - 1)];
            }
        }

        return tested;
    }

    /// <summary>What the use that leads here hands in. Context is its own conditions, and Gates those of every use on the way.</summary>
    private sealed record Caller(
        string Prefix,
        bool LimitsCount,
        Func<string, TracedFormula?> Argument,
        IReadOnlyList<TracedCondition> Context,
        IReadOnlyList<TracedCondition> Gates
    );
}
