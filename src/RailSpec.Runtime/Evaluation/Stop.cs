using System.ComponentModel;
using System.Runtime.CompilerServices;
using RailSpec.Formulas;

namespace RailSpec.Evaluation;

/// <summary>Where an evaluation had to stop. Each method returns false, for generated code to return in turn.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Stop
{
    private string? _uses;
    private string _place;
    private string? _formula;
    private string? _unmet;
    private double _value;
    private long _listValues;

    /// <summary>The input of the check that was run at which it stopped, if that is the cause.</summary>
    internal readonly string? Input => (_uses, _formula, _unmet) is (null, null, null) ? _place : null;

    /// <summary>A formula has no finite value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool At(string place, string formula, double value)
    {
        (_place, _formula, _value) = (place, formula, value);
        return false;
    }

    /// <summary>An input is missing or out of its range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AtInput(string name)
    {
        _place = name;
        return false;
    }

    /// <summary>The inputs do not meet a requirement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Unmet(string message)
    {
        _unmet = message;
        return false;
    }

    /// <summary>Counts the values of an <c>each</c> whose list was not known when it was compiled.</summary>
    public bool HasRoomFor(string place, int items, int valuesOfEach, int most)
    {
        _listValues += (long)items * valuesOfEach;
        return _listValues <= most
            || Unmet(FormattableString.Invariant($"{place} has {items} items, which take the run past its limit of {most} values."));
    }

    /// <summary>The stop lies in the check that a step uses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Inside(string step)
    {
        _uses = _uses is null ? step : $"{step}.{_uses}";
        return false;
    }

    public readonly CheckRefusedException ToException(Frame frame) => new(Explain(frame));

    internal readonly string Explain(Frame frame)
    {
        if (_unmet is not null && _uses is null)
        {
            return $"{frame.Check.Id}: {_unmet}";
        }

        var root = new TraceScope(frame, frame.Check.Spec.Units);
        var scope = (_uses?.Split('.') ?? []).Aggregate(root, (outer, step) => outer.Inner(step));
        var inside = _uses is null ? "" : $" in '{scope.Prefix.TrimEnd('.')}' ({scope.Check.Id})";
        var (item, names) = scope.OpenItem is var (label, ofItem) ? ($" for item '{label}'", ofItem) : ("", scope.Names);
        return _unmet is not null ? $"{frame.Check.Id}{inside}: {_unmet}"
            : _formula is null ? $"{frame.Check.Id}: input '{_place}'{inside}: {BadInput(scope)}"
            : $"{frame.Check.Id}: {_place}{item}{inside} has no value: {NoValue(names.Trace(_formula))}.";
    }

    private readonly string BadInput(TraceScope scope)
    {
        var input = scope.Names.Resolve(new NameFormula(_place));
        var origin = input.Formula is { } formula ? $" It is set to {formula}." : "";
        var condition = input.Info is InputInfo { When: { } when } ? $" when {when}" : "";
        var objection = input.Value.IsMissing ? $"It is required{condition}, and was not given." : input.Shape.Objection(input.Value);
        return (objection ?? "It is out of range.") + origin;
    }

    private readonly string NoValue(TracedFormula formula)
    {
        var cause = Cause.Explain(_value);
        var equation = _formula;
        bool IsSought(TraceValue operand) =>
            operand.Info is StepInfo step && step.Cases.Any(branch => branch.Find is not null && branch.Formula == equation);
        if (cause is null && formula.Operands.FirstOrDefault(operand => operand.Absence is not null && !IsSought(operand)) is { } absent)
        {
            return $"{formula} reads '{absent.LocalName}', {absent.Absence}";
        }

        var numbers = formula.WithNumbers(6).ToString();
        var worked = numbers == formula.ToString() ? numbers : $"{formula} = {numbers}";
        return cause is null ? $"{worked} is not a finite number" : $"{worked}, but {cause}{ListsBehind(formula)}";
    }

    private readonly string ListsBehind(TracedFormula formula)
    {
        var lists = formula.Operands.Where(operand => operand.Value.Items is not null);
        var notes =
            Cause.Is(_value, Cause.GapInList) ? lists.Where(list => list.LeftOut > 0).Select(Gaps)
            : Cause.Is(_value, Cause.NoItemReaches) || Cause.Is(_value, Cause.NoSuchItem)
                ? lists.Select(list => $"{list.LocalName} = {list}")
            : [];
        return string.Concat(notes.Select(note => $"; {note}"));
    }

    private static string Gaps(TraceValue list)
    {
        var gaps = (list.Value.Items ?? []).Index().Where(pair => double.IsNaN(pair.Item));
        return $"{list.LocalName} is NA for {Spelling.List([.. gaps.Select(gap => $"'{ItemNames.Label(list.Shape.Options, gap.Index)}'")])}";
    }
}
