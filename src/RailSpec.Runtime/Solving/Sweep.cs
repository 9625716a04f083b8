namespace RailSpec;

/// <summary>Runs a check over every combination of some inputs' options. A combination is known by its number.</summary>
internal sealed class Sweep(
    CheckInfo check,
    Value[] shared,
    IReadOnlyList<(InputInfo Input, IReadOnlyList<string> Options)> axes,
    Solver? solver
)
{
    private const int MostExamined = 200;

    private readonly (int Position, Value[] Values)[] _axes =
    [
        .. axes.Select(axis => (check.IndexOf(axis.Input), axis.Options.Select(option => axis.Input.Shape.Parse(option)).ToArray())),
    ];

    public List<Configuration> Passing(int count)
    {
        var found = new Configuration?[count];
        Parallel.For(0, count, number => found[number] = Try(number));

        // An input that need not be given may not bear on a configuration at all, as a concrete anchor does not on steel.
        return
        [
            .. found
                .OfType<Configuration>()
                .DistinctBy(passing =>
                    $"{string.Join('\n', passing.Choices.Where(choice => IsRequired(choice.Name)))} {passing.Largest?.Value} {string.Join(' ', passing.Run.Ratios)}"
                ),
        ];
    }

    public (string Reason, IReadOnlyList<string> Lacking) WhyNone(int count)
    {
        var numbers = Enumerable
            .Range(0, Math.Min(count, MostExamined))
            .Select(i => (int)((long)i * count / Math.Min(count, MostExamined)));
        var runs = numbers.Select(Inputs).Select(inputs => solver?.Nearest(inputs) ?? check.Assess(inputs)).ToList();
        var nearest = Solver.Nearest(runs);
        var obstacles = nearest.Obstacles.ToList();

        // Those that suit the site may be just the ones that need more to be stated.
        var lacking = runs.Select(run => run.LackingInput).OfType<string>().Distinct().ToList();
        var reason = nearest.Refusal?.Replace($"{check.Id}: ", "")
            ?? (
                obstacles.Count == 0 ? "No limit applies."
                : lacking.Count > 0
                    ? $"Some configurations need {string.Join(" or ", lacking)} to be stated, and none of the others passes."
                : $"{(count == 1 ? "It does not pass" : $"None of its {count} configurations passes")}. The nearest is stopped by {string.Join("; ", obstacles)}."
            );
        return (reason, lacking);
    }

    private Configuration? Try(int number)
    {
        var inputs = Inputs(number);
        var largest = solver?.Largest(inputs);
        var run = solver is null ? (check.Judge(inputs) == Verdict.Pass ? check.Assess(inputs) : null) : largest?.At;
        if (run is null)
        {
            return null;
        }

        var (dropped, kept) = (run.Dropped, (Value[])run.Inputs.Clone());
        foreach (var input in check.Inputs.Where(input => dropped.Contains(input.Name)))
        {
            kept[check.IndexOf(input)] = Value.Missing;
        }

        var choices = Options(number).Select((option, i) => (axes[i].Input.Name, axes[i].Options[option]));
        return new(
            [.. choices.Where(choice => !dropped.Contains(choice.Name))],
            dropped.Count == 0 ? run : check.Assess(kept),
            largest is not null && dropped.Contains(largest.Input.Name) ? null : largest
        );
    }

    private bool IsRequired(string name) => axes.Any(axis => axis.Input.Name == name && axis.Input.RequiredWhereItApplies);

    private Value[] Inputs(int number)
    {
        var (inputs, options) = ((Value[])shared.Clone(), Options(number));
        for (var i = 0; i < options.Length; i++)
        {
            inputs[_axes[i].Position] = _axes[i].Values[options[i]];
        }

        return inputs;
    }

    private int[] Options(int number)
    {
        var options = new int[_axes.Length];
        for (var i = options.Length - 1; i >= 0; i--)
        {
            (number, options[i]) = Math.DivRem(number, _axes[i].Values.Length);
        }

        return options;
    }
}
