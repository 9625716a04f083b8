namespace RailSpec;

public enum TraceRole
{
    /// <summary>An input that was given or left at its default.</summary>
    Input,

    /// <summary>An input of a used check, set by <c>with</c>.</summary>
    Argument,

    Step,

    /// <summary>A step that runs another check.</summary>
    Use,

    /// <summary>A row, cell or column of data.</summary>
    Data,
}

/// <summary>One value of a run, with where it came from.</summary>
public sealed class TraceValue
{
    // Up to this many, comparing each pair is quicker than a set.
    private const int FewValues = 12;

    private string? _alias;
    private ValueShape? _shape;
    private string? _text;
    private bool? _isAsGiven;

    internal TraceValue(string prefix, ValueInfo info, TraceRole role, Value value)
    {
        Name = prefix + info.Name;
        Info = info;
        Role = role;
        Value = value;
    }

    /// <summary>The dotted name from the check that was run: <c>t.h_ef_w</c>.</summary>
    public string Name { get; }

    /// <summary>The name within its own check.</summary>
    public string LocalName => Info.Name;

    public string Symbol => _alias ?? Info.Symbol ?? LocalName;

    public ValueInfo Info { get; }

    /// <summary>The shape in the units that the trace is shown in.</summary>
    public ValueShape Shape => _shape ??= Units.For(Info.Shape);

    public TraceRole Role { get; }

    public Value Value { get; }

    /// <summary>The number in the unit of <see cref="Shape"/>.</summary>
    public double Number => Shape.Unit.FromBase(Value.Number);

    public string? About { get; internal init; }

    public Citation? Cite { get; internal init; }

    /// <summary>Whether this is an input left at its default.</summary>
    public bool Assumed { get; internal init; }

    /// <summary>For an assumed or missing input inside a use, the optional input of the check that was run which would have set it.</summary>
    public TraceValue? SetBy { get; internal init; }

    /// <summary>Why there is no value, as a relative clause; null when there is one.</summary>
    public string? Absence { get; internal init; }

    /// <summary>The formula of a step or an argument; for cases, the one that applied.</summary>
    public TracedFormula? Formula { get; internal init; }

    /// <summary>The conditions that were tested, in order, to choose or skip this step.</summary>
    public IReadOnlyList<TracedCondition> Conditions { get; internal init; } = [];

    /// <summary>The check that a <see cref="TraceRole.Use"/> ran.</summary>
    public CheckInfo? Used { get; internal init; }

    /// <summary>The inputs and steps of the check that was used.</summary>
    public IReadOnlyList<TraceValue> Children { get; internal init; } = [];

    /// <summary>For an <c>each</c>, what it gave for every item, as <c>V[wind]</c>.</summary>
    public IReadOnlyList<TraceValue> Items { get; internal init; } = [];

    /// <summary>For one of the <see cref="Items"/>, the key of its row or its number.</summary>
    public string? Key { get; internal set; }

    /// <summary>For a <c>find</c>, its range and its sides. <see cref="Formula"/> is then the equation.</summary>
    public TracedFind? Find { get; internal init; }

    /// <summary>Whether this is a list of one value from every item of a use, as <c>loads.T</c>.</summary>
    public bool IsGathered { get; internal init; }

    /// <summary>For a cell of data, the value that chose its row.</summary>
    public TraceValue? ChosenBy { get; internal init; }

    /// <summary>For a cell or a column, the data that it is from, and its row if it has one.</summary>
    public (DataInfo Data, int? Row)? Cell { get; internal init; }

    /// <summary>The check whose input or step this is; null for data.</summary>
    public CheckInfo? Owner { get; internal set; }

    /// <summary>Whether a limit of its check takes this value as the capacity.</summary>
    public bool IsCapacity => Owner?.IsCapacity(LocalName) == true;

    internal UnitSystem Units
    {
        get;
        set
        {
            if (field != value)
            {
                (field, _shape, _text) = (value, null, null);
            }
        }
    }

    /// <summary>For a use, the frame that it ran.</summary>
    internal TraceScope? Inner { get; init; }

    /// <summary>For a value inside a <c>use</c>, the conditions under which that check was chosen.</summary>
    internal IReadOnlyList<TracedCondition> Context { get; init; } = [];

    /// <summary>The conditions of every use that leads here.</summary>
    internal IReadOnlyList<TracedCondition> Gates { get; init; } = [];

    /// <summary>The list that this is an item of, or that it goes through.</summary>
    internal IReadOnlyList<TraceValue> Parts { get; init; } = [];

    /// <summary>Where a formula reads this as <c>V[n]</c>, the values that picked it.</summary>
    internal IReadOnlyList<TraceValue> Pickers { get; set; } = [];

    /// <summary>Whether its own <c>when</c> did not hold.</summary>
    internal bool IsSkipped { get; init; }

    /// <summary>The case of a step that applied, from 1.</summary>
    internal int Case { get; init; }

    internal bool IsItemAsGiven { get; init; }

    /// <summary>Whether the value was typed into a spec or a command, or merely handed on, and so is shown unrounded.</summary>
    public bool IsAsGiven => _isAsGiven ??= StackGuard.HasRoom ? WasTyped(this) : StackGuard.OnNewStack(WasTyped, this);

    /// <summary>How many items of a list are marked NA and left out.</summary>
    public int LeftOut => Value.Items?.Count(double.IsNaN) ?? 0;

    /// <summary>The values that this one directly came from.</summary>
    public IEnumerable<TraceValue> Sources => SourceList;

    private List<TraceValue> SourceList => field ??= FindSources();

    /// <summary>The values themselves and all that they came from, each once.</summary>
    public static IEnumerable<TraceValue> WithAncestors(IEnumerable<TraceValue> values)
    {
        HashSet<string> seen = [];
        for (var waiting = new Stack<TraceValue>(values); waiting.TryPop(out var value);)
        {
            if (seen.Add(value.Name))
            {
                yield return value;
                foreach (var source in value.SourceList)
                {
                    waiting.Push(source);
                }
            }
            else if (value.ChosenBy is { } key)
            {
                // The same cell, which another input may have chosen.
                waiting.Push(key);
            }
        }
    }

    /// <summary>The value with its unit.</summary>
    public override string ToString() => _text ??= Shape.Format(Value, DigitsFor(0));

    /// <summary>The value for a reader: a row by its title, a choice with spaces, and a flag as yes or no.</summary>
    public string InWords() =>
        !Value.IsMissing && Shape.Kind is ValueKind.Bool or ValueKind.Choice ? ChoiceInWords(Info, (int)Value.Number) : ToString();

    internal static string ChoiceInWords(ValueInfo info, int position) =>
        info.Shape.Kind == ValueKind.Bool ? (position == 0 ? "no" : "yes")
        : info.Data is { } data ? data().TitleOf(position)
        : info.Shape.Options[position].Contains(' ') ? info.Shape.Options[position]
        : info.Shape.Options[position].Replace('_', ' ');

    /// <summary>The first of each name.</summary>
    internal static List<TraceValue> EachOnce(List<TraceValue> values)
    {
        var hasTwins = values.Count > FewValues;
        for (var i = 1; i < values.Count && !hasTwins; i++)
        {
            for (var earlier = 0; earlier < i; earlier++)
            {
                hasTwins |= values[earlier].Name == values[i].Name;
            }
        }

        return hasTwins ? [.. values.DistinctBy(value => value.Name)] : values;
    }

    /// <summary>The same value under the name that an <c>each</c> gives to it.</summary>
    internal TraceValue Called(string alias)
    {
        var copy = (TraceValue)MemberwiseClone();
        copy._alias = alias;
        return copy;
    }

    internal TraceValue PickedBy(IReadOnlyList<TraceValue> keys)
    {
        if (keys.Count == 0)
        {
            return this;
        }

        var copy = (TraceValue)MemberwiseClone();
        copy.Pickers = [.. Pickers, .. keys];
        return copy;
    }

    internal int? DigitsFor(int least) =>
        Info.Digits is not null || !IsAsGiven || least > 6 ? Math.Max(least, Info.Digits ?? NumberText.DefaultDigits)
        : Shape.Unit == Info.Shape.Unit ? null
        : Math.Max(least, NumberText.ConvertedDigits);

    private static bool WasTyped(TraceValue value) =>
        value.Role is TraceRole.Data
        || value.IsItemAsGiven
        || value.Formula switch
        {
            null => value.Role is TraceRole.Input,
            { Written: Formulas.NumberFormula } => true,
            var formula => formula.Written.IsReference && formula.Operands[0].IsAsGiven,
        };

    private List<TraceValue> FindSources()
    {
        List<TraceValue> sources = [];
        sources.AddRange(Formula?.Operands ?? []);
        sources.AddRange(Find?.Operands ?? []);
        sources.AddRange(Items);
        sources.AddRange(Parts);
        AddOperands(Conditions);
        AddOperands(Context);
        if (ChosenBy is not null)
        {
            sources.Add(ChosenBy);
        }

        sources.RemoveAll(source => source.Name == Name);
        return EachOnce(sources);

        void AddOperands(IReadOnlyList<TracedCondition> conditions)
        {
            for (var i = 0; i < conditions.Count; i++)
            {
                sources.AddRange(conditions[i].Formula.Operands);
            }
        }
    }
}

public sealed record TracedCondition(TracedFormula Formula, bool Held);

/// <summary>The range of a <c>find</c>, and the two sides of its equation at the answer, in base units.</summary>
public sealed record TracedFind(TracedFormula From, TracedFormula To, double Left, double Right, ValueShape Shape)
{
    internal IEnumerable<TraceValue> Operands => From.Operands.Concat(To.Operands);
}
