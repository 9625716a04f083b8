using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>
/// Looks near a run that does not pass for single changes that make it pass. It varies quantities, counts and the row of a
/// part. It leaves alone plain factors, flags and choices, which state what the engineer assumes and not what is built.
/// </summary>
internal sealed class RemedySearch(Trace trace)
{
    private const double FarthestRatio = 1.5;
    private const int Steps = 24;
    private const int Digits = 3;

    private readonly CheckInfo _check = trace.Check.Accepting(trace.Acceptances.Except(trace.Check.Accepted));
    private readonly Value[] _given =
    [
        .. trace.Inputs.Select(input => input.Assumed || input.Absence is not null ? Value.Missing : input.Value),
    ];

    private Dictionary<string, double>? _assumedNow;

    /// <summary>The input that a selection maximises first, then the other numbers by how little they change, then the rows.</summary>
    public List<Remedy> Find()
    {
        // A value that was given where it does not apply is not kept, so the only change that can be tried is to leave it out.
        var misplaced = trace.Scope.Where(line => !line.Holds && line.Name == line.Info.Input).ToList();
        if (misplaced.Count > 0)
        {
            return misplaced is [var only] && _check.Judge(_given) == Verdict.Pass ? [new(trace[only.Name], Value.Missing)] : [];
        }

        return
        [
            .. trace
                .Inputs.Select((input, position) => input.Absence is null ? Nearest(input, position) : null)
                .OfType<Remedy>()
                .OrderByDescending(remedy => remedy.Input.Info is InputInfo { SelectMax: true })
                .ThenBy(remedy => remedy.Input.Shape.Kind == ValueKind.Choice ? double.PositiveInfinity : Change(remedy)),
        ];
    }

    private static double Change(Remedy remedy) => Math.Abs(Math.Log(remedy.Value.Number / remedy.Input.Value.Number));

    private Remedy? Nearest(TraceValue input, int position)
    {
        Value[] With(double value) => [.. _given.Select((given, i) => i == position ? value : given)];
        bool Passes(double value) => _check.Judge(With(value)) == Verdict.Pass;

        var (now, shape) = (input.Value.Number, input.Shape);
        IEnumerable<double> nearby = shape.Kind switch
        {
            ValueKind.Choice when input.Info.Data is not null => new[] { now + 1, now - 1 }.Where(row =>
                row >= 0 && row < shape.Options.Count
            ),
            ValueKind.Integer => Outward(now).Select(count => Math.Round(count)).Prepend(now - 1).Prepend(now + 1).Distinct(),
            ValueKind.Number when !shape.Unit.IsNone => Outward(now),
            _ => [],
        };
        var found = nearby.FirstOrDefault(
            value => Passes(value) && (shape.Kind == ValueKind.Choice || AssumesTheSame(With(value))),
            double.NaN
        );
        return double.IsNaN(found)
            ? null
            : new(input, shape.Kind == ValueKind.Choice ? found : Boundary.Safe(found, now, shape, Digits, Passes));
    }

    // A number that switches a default on, such as a spreader past some spacing, is two changes.
    private bool AssumesTheSame(Value[] inputs)
    {
        _assumedNow ??= AssumedChoices(trace.Frame);
        return AssumedChoices(_check.Evaluate(inputs)).All(then => _assumedNow.GetValueOrDefault(then.Key, then.Value) == then.Value);
    }

    // Read from the frames, since a whole trace for each value that is tried would cost more than the search.
    private static Dictionary<string, double> AssumedChoices(Frame frame, string prefix = "", Dictionary<string, double>? found = null)
    {
        found ??= [];
        for (var i = 0; i < frame.Check.Inputs.Count; i++)
        {
            if (frame.Inputs[i].Assumed && frame.Check.Inputs[i] is { Shape.Kind: ValueKind.Bool or ValueKind.Choice } input)
            {
                found[prefix + input.Name] = frame.Inputs[i].Value.Number;
            }
        }

        foreach (var (index, _, item, used) in frame.Uses())
        {
            var step = frame.Check.Steps[index];
            var name = item is { } position ? ItemNames.Of(step.Name, step.Shape.Options, position) : step.Name;
            AssumedChoices(used, $"{prefix}{name}.", found);
        }

        return found;
    }

    private static IEnumerable<double> Outward(double start) =>
        from step in Enumerable.Range(1, Steps)
        let ratio = Math.Pow(FarthestRatio, (double)step / Steps)
        from value in new[] { start / ratio, start * ratio }
        select value;
}
