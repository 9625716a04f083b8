namespace RailSpec;

/// <summary>Finds the extreme value of an input that passes. It scans before it bisects, since what passes may be several ranges.</summary>
public sealed class Solver
{
    private const int Digits = 5;
    private const int Halvings = 60;
    private const int ProbesEachDecade = 50;
    private const int Stride = 12;

    private readonly CheckInfo _check;
    private readonly InputInfo _input;
    private readonly int _position;
    private readonly double[] _probes;

    /// <param name="check">The check.</param>
    /// <param name="input">The input to vary.</param>
    /// <param name="units">The answer is rounded in these.</param>
    /// <param name="others">The other inputs, whose values may mark the ends of a range.</param>
    /// <param name="probesEachDecade">How closely the scan is spaced.</param>
    /// <param name="belowZero">Whether to try negative values even though the input has no negative minimum.</param>
    internal Solver(CheckInfo check, InputInfo input, UnitSystem units, Value[] others, int probesEachDecade, bool belowZero = false)
    {
        _check = check;
        _input = input with { Shape = units.OrThatOf(check.Spec).For(input.Shape) };
        _position = check.IndexOf(input);
        var alike = others.Where((_, i) => IsNumber(check.Inputs[i]) && check.Inputs[i].Shape.Unit.Dimension == input.Shape.Unit.Dimension);
        _probes = Probes.For(check, input, alike.Select(value => value.Number), probesEachDecade, belowZero);
    }

    /// <summary>The input is one that takes a number, or a column of the data that an input names a row of: <c>post.weight</c>.</summary>
    /// <exception cref="CheckRefusedException">An input is bad, or the check refuses every value.</exception>
    public static Solution Solve(
        CheckInfo check,
        string input,
        Extreme extreme,
        IReadOnlyList<(string Name, string Value)> given,
        UnitSystem units = UnitSystem.Declared
    )
    {
        var sought = check.Inputs.FirstOrDefault(known => IsNumber(known) ? known.Name == input : RowSolver.Columns(known).Contains(input))
            ?? throw new CheckRefusedException(
                $"{check.Id}: '{input}' is not an input that takes a number, or a column of one that names a row.{Advice(check, input)}"
            );
        if (given.Any(pair => pair.Name == sought.Name))
        {
            throw new CheckRefusedException($"{check.Id}: '{sought.Name}' is what is sought, so it cannot be given too.");
        }

        var inputs = check.ReadInputs(given, sought);
        if (!IsNumber(sought))
        {
            return RowSolver.Solve(check, sought, input, extreme, inputs, units);
        }

        var solution = new Solver(check, sought, units, inputs, ProbesEachDecade).SolveThoroughly(inputs, extreme);
        var passesDownToZero = extreme == Extreme.Smallest && solution is { Value: null, Ranges: [(0, _), ..] };
        return passesDownToZero
            ? new Solver(check, sought, units, inputs, ProbesEachDecade, belowZero: true).SolveThoroughly(inputs, extreme)
            : solution;
    }

    private static string Advice(CheckInfo check, string typed)
    {
        var columns = check.Inputs.Where(input => input.Name == typed.Split('.')[0]).SelectMany(RowSolver.Columns).ToList();
        return Spelling.SuggestOrList(typed, columns.Count > 0 ? columns : check.Inputs.Where(IsNumber).Select(input => input.Name));
    }

    /// <summary>The quick way, for a sweep: from the top down to the first probe that passes.</summary>
    internal Solution? Largest(Value[] others)
    {
        var inputs = (Value[])others.Clone();
        var probes = Passes(inputs, _probes[^1]) ? Extended(inputs) : _probes;
        return LastThatPasses(inputs, probes) is >= 0 and var last ? From(inputs, probes, last, Extreme.Largest) : null;
    }

    /// <summary>The run that comes nearest to passing, among a few.</summary>
    internal Assessment Nearest(Value[] others) =>
        Nearest(_probes.Where((_, i) => i % 16 == 0).Select(probe => Assess((Value[])others.Clone(), probe)));

    internal static Assessment Nearest(IEnumerable<Assessment> runs) =>
        runs.OrderBy(run => run.Verdict is null)
            .ThenBy(run => run.Outside.Count + run.Exceeded.Count)
            .ThenBy(run => run.Outside.Count)
            .ThenBy(run => run.Ratio ?? double.PositiveInfinity)
            .First();

    // It strides over probes between two that one line stops alike. That can miss a narrow range, which errs on the safe side.
    private int LastThatPasses(Value[] inputs, double[] probes)
    {
        var (high, above) = (probes.Length - 1, Assess(inputs, probes[^1]));
        while (above.Verdict != Verdict.Pass && high > 0)
        {
            var low = Math.Max(0, high - Stride);
            var below = Assess(inputs, probes[low]);
            var areAlike = (above.Verdict ?? below.Verdict) is null || above.SharesObstacleWith(below);
            if (!areAlike && Array.FindLastIndex(probes, high - 1, high - 1 - low, probe => Passes(inputs, probe)) is >= 0 and var between)
            {
                return between;
            }

            (high, above) = (low, below);
        }

        return above.Verdict == Verdict.Pass ? high : -1;
    }

    private static bool IsNumber(InputInfo input) => input.Shape.Kind is ValueKind.Number or ValueKind.Integer;

    private Solution SolveThoroughly(Value[] inputs, Extreme extreme)
    {
        var scan = Extended(inputs);
        var runs = Array.ConvertAll(scan, probe => Assess(inputs, probe));
        double[] probes =
        [
            .. scan.Concat(scan.Skip(1).SelectMany((probe, i) => Window(inputs, scan[i], runs[i], probe, runs[i + 1], Halvings))).Order(),
        ];
        var passing = Enumerable.Range(0, probes.Length).Where(i => Passes(inputs, probes[i])).ToList();
        if (passing.Count == 0)
        {
            var nearest = Nearest(runs);
            return new(_check, _input, extreme)
            {
                Obstacle = nearest.Obstacles.FirstOrDefault(),
                Reason =
                    nearest.Verdict is null ? throw new CheckRefusedException(runs[runs.Length / 2].Refusal ?? "")
                    : nearest.Verdict == Verdict.None ? $"No value of {_input.Name} passes, because no limit applies."
                    : $"No value of {_input.Name} passes. The nearest is stopped by {string.Join("; ", nearest.Obstacles)}.",
            };
        }

        var (starts, ends) = (
            passing.Where((at, i) => i == 0 || passing[i - 1] != at - 1),
            passing.Where((at, i) => i == passing.Count - 1 || passing[i + 1] != at + 1)
        );
        return From(inputs, probes, extreme == Extreme.Largest ? passing[^1] : passing[0], extreme) with
        {
            Ranges = [.. starts.Zip(ends, (start, end) => (Edge(inputs, probes, start, -1).Safe, Edge(inputs, probes, end, 1).Safe))],
        };
    }

    // The scan goes on past either end while it still passes there, or has found nothing. It stops at the first failure after a
    // pass, since at absurd sizes rounding alone can make a check pass again.
    private double[] Extended(Value[] inputs)
    {
        var anyPasses = Array.FindLastIndex(_probes, probe => Passes(inputs, probe)) >= 0;
        IEnumerable<double> Past(double end)
        {
            var (found, last) = (anyPasses, end);
            foreach (var probe in Probes.Beyond(end, _input.Shape))
            {
                var passes = Passes(inputs, last);
                if (found && !passes)
                {
                    yield break;
                }

                (found, last) = (passes, probe);
                yield return probe;
            }
        }

        return [.. _probes.Concat(Past(Math.Max(0, _probes[^1]))).Concat(Past(Math.Min(0, _probes[0]))).Order()];
    }

    // Two neighbours that fail for wholly different reasons may have a narrow range between them that passes.
    private IEnumerable<double> Window(Value[] inputs, double low, Assessment atLow, double high, Assessment atHigh, int halvings)
    {
        if (
            halvings == 0
            || _input.Shape.Kind == ValueKind.Integer
            || !atLow.Obstacles.Any()
            || !atHigh.Obstacles.Any()
            || atLow.SharesObstacleWith(atHigh)
        )
        {
            return [];
        }

        var middle = (low + high) / 2;
        var run = Assess(inputs, middle);
        return run.Verdict == Verdict.Pass
            ? [middle]
            : Window(inputs, low, atLow, middle, run, halvings - 1).Concat(Window(inputs, middle, run, high, atHigh, halvings - 1));
    }

    private Solution From(Value[] inputs, double[] probes, int last, Extreme extreme)
    {
        var (direction, shape) = (extreme == Extreme.Largest ? 1 : -1, _input.Shape);
        var (safe, beyond) = Edge(inputs, probes, last, direction);
        var solution = new Solution(_check, _input, extreme);
        if (beyond is null && probes[last] != (direction > 0 ? shape.Max : shape.Min))
        {
            return solution with
            {
                At = Assess(inputs, safe),
                Reason =
                    $"Nothing bounds {_input.Name}: it still passes at {shape.Format(probes[last])}, the {extreme.ToString().ToLowerInvariant()} value tried.",
            };
        }

        var stopped = beyond is { } next ? Assess(inputs, next) : null;
        var obstacles = stopped?.Obstacles.ToList() ?? [];
        return solution with
        {
            Value = safe,
            At = Assess(inputs, safe),
            Governing = obstacles is [var first, ..] ? first.Name : null,
            Obstacle = obstacles.FirstOrDefault(),
            Reason =
                obstacles.Count > 0 ? obstacles[0].ToString()
                : stopped is null ? $"the input's own {(direction > 0 ? "maximum" : "minimum")}"
                : stopped.Refusal ?? "no limit applies beyond it",
        };
    }

    private (double Safe, double? Beyond) Edge(Value[] inputs, double[] probes, int last, int direction)
    {
        if (last + direction < 0 || last + direction == probes.Length)
        {
            return (probes[last], null);
        }

        return Boundary.Between(probes[last], probes[last + direction], _input.Shape, Digits, value => Passes(inputs, value));
    }

    private bool Passes(Value[] inputs, double value)
    {
        inputs[_position] = value;
        return _check.Judge(inputs) == Verdict.Pass;
    }

    private Assessment Assess(Value[] inputs, double value)
    {
        inputs[_position] = value;
        return _check.Assess(inputs);
    }
}
