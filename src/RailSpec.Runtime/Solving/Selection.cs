using RailSpec.Formulas;

namespace RailSpec;

/// <summary>A configuration that passes.</summary>
/// <param name="Choices">The inputs that the selection set, as they would be typed.</param>
/// <param name="Run">Its run.</param>
/// <param name="Largest">The largest value of the input with <c>select = "max"</c>, when that was not stated.</param>
public sealed record Configuration(IReadOnlyList<(string Name, string Value)> Choices, Assessment Run, Solution? Largest)
{
    /// <summary>The step with <c>select = "min"</c>, in the unit that it is shown in, and its value here.</summary>
    public (StepInfo Step, Value Value)? Least { get; init; }
}

/// <summary>The configurations of one guard that pass under stated conditions, best first, or why there are none.</summary>
public sealed record Selection(CheckInfo Check, IReadOnlyList<Configuration> Passing, int Tried, string? LeftOut)
{
    /// <summary>The name of the checks that a selection runs.</summary>
    public const string GuardName = "guard";

    private const int MostConfigurations = 200_000;

    /// <summary>For a guard that is left out, the inputs that some of its configurations need and that were not stated.</summary>
    internal IReadOnlyList<string> Lacking { get; init; } = [];

    /// <summary>The checks of these specs that a selection runs.</summary>
    public static IReadOnlyList<CheckInfo> GuardsOf(IEnumerable<SpecInfo> specs) =>
        [.. specs.Select(spec => spec.FindCheck(GuardName)).OfType<CheckInfo>()];

    /// <exception cref="CheckRefusedException">A condition is one that none of the guards can read.</exception>
    public static IReadOnlyList<Selection> Across(
        IReadOnlyList<CheckInfo> guards,
        IReadOnlyList<(string Name, string Value)> stated,
        UnitSystem units = UnitSystem.Declared
    )
    {
        var inputs = guards.SelectMany(guard => guard.Inputs).ToList();
        foreach (var (name, text) in stated)
        {
            var named = inputs.FindAll(input => input.Name == name);
            var objection =
                named.Count == 0 ? $"No guard has an input '{name}'.{Spelling.Suggest(name, inputs.Select(input => input.Name))}"
                : stated.Count(pair => pair.Name == name) > 1 ? $"'{name}' is given twice."
                : named.TrueForAll(input => Objection(input, text) is not null) ? Objection(named[0], text)
                : null;
            if (objection is not null)
            {
                throw new CheckRefusedException(objection);
            }
        }

        return [.. guards.Select(guard => Of(guard, stated, units))];
    }

    /// <summary>The guards, each with those of the acceptances that name a judgement line of its own.</summary>
    /// <exception cref="CheckRefusedException">An acceptance has no reason, or fits none of the guards.</exception>
    public static IReadOnlyList<CheckInfo> Accepting(IReadOnlyList<CheckInfo> guards, IReadOnlyList<Acceptance> accepted)
    {
        Acceptance.Checked(accepted, guards);
        return [.. guards.Select(guard => guard.Accepting(accepted.Where(acceptance => acceptance.Fits(guard))))];
    }

    private static Selection Of(CheckInfo guard, IReadOnlyList<(string Name, string Value)> stated, UnitSystem units)
    {
        var open = guard.Inputs.Where(input => !stated.Any(pair => pair.Name == input.Name)).ToList();
        var sought = open.Find(input => input.SelectMax);
        var varied = open.Where(input => !NeverApplies(input, open))
            .Select(input => (Input: input, Options: OptionsOf(input)))
            .Where(axis => axis.Options.Count > 0)
            .ToList();
        var needed = open.Where(input => input.Required && input != sought && !varied.Exists(axis => axis.Input == input))
            .Select(input => input.Name)
            .ToList();
        var count = varied.Aggregate(1.0, (product, axis) => product * axis.Options.Count);
        var reason = stated.Select(pair => Uncovered(guard, pair.Name, pair.Value)).FirstOrDefault(found => found is not null)
            ?? (
                needed.Count > 0 ? $"It needs {string.Join(", ", needed)}."
                : count > MostConfigurations ? $"It has over {MostConfigurations} configurations. State more of its inputs."
                : null
            );
        if (reason is not null)
        {
            return new(guard, [], 0, reason);
        }

        var shared = guard.ReadInputs(stated, open);
        var trying = guard.Trying(varied.Select(axis => axis.Input).Concat(sought is null ? [] : [sought]));
        var solver = sought is null ? null : new Solver(trying, sought, units, shared, probesEachDecade: 8);
        var sweep = new Sweep(trying, shared, varied, solver);
        var passing = sweep.Passing((int)count).ConvertAll(found => found with { Least = Least(guard, found.Run, units) });
        var leftToOthers = passing
            .SelectMany(found => found.Run.ByOthers)
            .Select(line => LeftToOthers(line.Line, stated))
            .FirstOrDefault(found => found is not null);
        passing.RemoveAll(found => found.Run.ByOthers.Any(line => LeftToOthers(line.Line, stated) is not null));
        var (leftOut, lacking) =
            passing.Count > 0 ? (null, [])
            : leftToOthers is null ? sweep.WhyNone((int)count)
            : (leftToOthers, []);
        return new(
            guard,
            [
                .. passing
                    .OrderBy(found => found.Least?.Value.IsMissing)
                    .ThenBy(found => found.Least?.Value.Number)
                    .ThenByDescending(found => found.Largest is null ? 0 : found.Largest.Value ?? double.PositiveInfinity)
                    .ThenBy(found => found.Run.Ratio),
            ],
            (int)count,
            leftOut
        )
        {
            Lacking = lacking,
        };
    }

    private static (StepInfo, Value)? Least(CheckInfo guard, Assessment run, UnitSystem units) =>
        guard.Steps.FirstOrDefault(step => step.SelectMin) is { } ranking
            ? (
                ranking with
                {
                    Shape = units.OrThatOf(guard.Spec).For(ranking.Shape),
                },
                guard.Evaluate(run.Inputs).Find(ranking.Name)?.Value ?? Value.Missing
            )
            : null;

    // An exposure that needs a wind speed is not worth trying when no speed is stated.
    private static bool NeverApplies(InputInfo input, List<InputInfo> open) =>
        input.When is { } when
        && Formula.ParseCompiled(when) is CallFormula { Function: "given", Arguments: [NameFormula needed] }
        && open.Exists(other => other is { Optional: true, Select: [], SelectMax: false } && other.Name == needed.Name);

    private static IReadOnlyList<string> OptionsOf(InputInfo input) =>
        input.Select.Count > 0 ? input.Select
        : !input.RequiredWhereItApplies ? []
        : input.Shape.Kind == ValueKind.Bool ? ["true", "false"]
        : input.Shape.Options;

    private static string? Uncovered(CheckInfo guard, string name, string text) =>
        guard.Inputs.FirstOrDefault(input => input.Name == name) is { } input
            ? Objection(input, text)
                ?? guard
                    .ByOthers.Where(line => line.When is null)
                    .Select(line => LeftToOthers(line, [(name, text)]))
                    .FirstOrDefault(found => found is not null)
            : $"It does not cover '{name}': the check has no such input.";

    // A pass that hands a stated condition to others has not met it.
    private static string? LeftToOthers(LineInfo line, IReadOnlyList<(string Name, string Value)> stated) =>
        stated.Any(pair => pair.Name == line.Name) ? $"It leaves '{line.Name}' to others: {line.About?.TrimEnd('.')}." : null;

    private static string? Objection(InputInfo input, string text)
    {
        try
        {
            input.Shape.Parse(text);
            return null;
        }
        catch (NotationException error)
        {
            return $"Input '{input.Name}': {error.Message}";
        }
    }
}
