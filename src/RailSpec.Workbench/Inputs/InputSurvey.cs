using RailSpec.Evaluation;
using RailSpec.Formulas;

namespace RailSpec.Workbench;

internal enum Standing
{
    Applies,
    DoesNotApply,

    /// <summary>It hangs on an input that has not been given yet.</summary>
    Undecided,
}

/// <summary>
/// Which inputs apply, in a form that may be half filled. Only the generated code evaluates a condition, so the check is run with a
/// stand-in for each value that it stops for. No result of such a run is shown.
/// </summary>
internal sealed class InputSurvey
{
    private readonly CheckInfo _check;
    private readonly Frame _frame;
    private readonly HashSet<string> _guessed = [];

    /// <param name="check">The check.</param>
    /// <param name="given">In the order of its inputs.</param>
    public InputSurvey(CheckInfo check, IEnumerable<Value> given)
    {
        _check = check;
        Value[] values = [.. given];
        var stop = default(Stop);
        while (
            !check.Runner(values, ref stop, out _frame)
            && check.Inputs.FirstOrDefault(input => input.Name == stop.Input) is { } lacking
            && _guessed.Add(lacking.Name)
        )
        {
            values[check.IndexOf(lacking)] = StandIn(lacking.Shape);
            stop = default;
        }
    }

    public static Value StandIn(ValueShape shape) =>
        shape.Kind switch
        {
            ValueKind.Choice or ValueKind.Bool => 0,
            ValueKind.List => new[] { Math.Clamp(1, shape.Min, shape.Max) },
            _ => Math.Clamp(1, shape.Min, shape.Max),
        };

    /// <summary>The inputs that decide whether this one applies.</summary>
    public static IEnumerable<InputInfo> Deciders(CheckInfo check, InputInfo input) =>
        input.When is null ? [] : check.Inputs.IntersectBy(NamesIn(ParsedFormula.Of(input.When).Tree), other => other.Name);

    public Standing StandingOf(InputInfo input)
    {
        if (Deciders(_check, input).Any(IsUnknown))
        {
            return Standing.Undecided;
        }

        return _frame.Inputs[_check.IndexOf(input)].Case == 0 ? Standing.DoesNotApply : Standing.Applies;
    }

    private bool IsUnknown(InputInfo decider) =>
        StandingOf(decider) switch
        {
            Standing.Undecided => true,
            Standing.Applies => _guessed.Contains(decider.Name),
            _ => false,
        };

    private static IEnumerable<string> NamesIn(Formula formula) =>
        formula switch
        {
            NameFormula name => [name.Name],
            MemberFormula member => NamesIn(member.Owner),
            LookupFormula lookup => NamesIn(lookup.Table).Concat(NamesIn(lookup.Key)),
            _ => formula.Children.SelectMany(NamesIn),
        };
}
