using RailSpec.Formulas;

namespace RailSpec;

/// <summary>
/// Finds the limits that were passed over for want of a value: an optional input that was left out, or a cell that is NA.
/// It follows a condition back through steps and arguments, and leaves out a limit that would not have applied anyway.
/// </summary>
internal sealed class UncheckedLimits
{
    private readonly Dictionary<(string Name, bool Wanted), Obstacle> _flags = [];
    private readonly Dictionary<string, TraceValue?> _passedOver = [];

    public static List<TraceUnchecked> In(IEnumerable<TraceScope> scopes, IReadOnlyList<TraceLimit> applied)
    {
        var finder = new UncheckedLimits();
        var seen = applied.Select(limit => limit.Name).ToHashSet();
        return
        [
            .. scopes
                .Where(scope => scope.LimitsCount)
                .SelectMany(scope => scope.Steps.SelectMany(finder.OfUse).Concat(finder.OfOwn(scope)))
                .Where(limit => seen.Add(limit.Name)),
        ];
    }

    private IEnumerable<TraceUnchecked> OfOwn(TraceScope scope) =>
        from limit in scope.Check.Limits.Where((_, i) => double.IsNaN(scope.Frame.Limits[i].Demand))
        let missing = Against(scope.Names.Trace(limit.When ?? "true")).Missing
        where missing is not null
        select new TraceUnchecked(scope.Prefix + limit.Name, limit, missing);

    // The limits of a use that was skipped, or of a case that was passed over.
    private IEnumerable<TraceUnchecked> OfUse(TraceValue use)
    {
        if (use is not { Role: TraceRole.Use, Info: StepInfo step })
        {
            return [];
        }

        var failed = use.Conditions.Where(condition => !condition.Held).ToList();
        return use
            .Items.SelectMany(OfUse)
            .Concat(
                from pair in failed.Index()
                let missing = Against(pair.Item.Formula).Missing
                where missing is not null
                from branch in use.IsSkipped ? step.Cases : [step.Cases[pair.Index]]
                where use.IsSkipped || branch.Use != use.Used || !step.Cases[use.Case - 1].Limits
                from line in CheckInfo.LinesThrough(use.Name, branch)
                where line.Line is LimitInfo
                select new TraceUnchecked(line.Name, (LimitInfo)line.Line, missing)
            );
    }

    private Obstacle Against(TracedFormula condition) => Against(condition, condition.Written, wanted: true);

    // What keeps a part of a condition from being as wanted.
    private Obstacle Against(TracedFormula formula, Formula part, bool wanted)
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.OnNewStack(at => Against(at.formula, at.part, at.wanted), (formula, part, wanted));
        }

        var truth = Truth.Of(formula, part);
        if (truth == wanted)
        {
            return Obstacle.None;
        }

        return part switch
        {
            CallFormula { Function: "given", Arguments: [var name] } when wanted => Absence(formula.Operand(name)),
            UnaryFormula { Operator: "not" } not => Against(formula, not.Operand, !wanted),
            BinaryFormula { Operator: "and" or "or" } logic => Obstacle.Join(
                Against(formula, logic.Left, wanted),
                Against(formula, logic.Right, wanted),
                needsBoth: logic.Operator == (wanted ? "and" : "or")
            ),
            BinaryFormula comparison when StandIn(formula, comparison) is { } missing => new(missing),
            { IsReference: true } when truth is not null => Flag(formula.Operand(part), wanted),
            _ => truth is null ? Obstacle.None : Obstacle.Firm,
        };
    }

    private Obstacle Flag(TraceValue flag, bool wanted)
    {
        if (!_flags.TryGetValue((flag.Name, wanted), out var obstacle))
        {
            var inFormula = flag.Formula is { } formula ? Against(formula, formula.Written, wanted).Missing : null;
            obstacle = _flags[(flag.Name, wanted)] = (inFormula ?? PassedOverFor(flag)) is { } missing ? new(missing) : Obstacle.Firm;
        }

        return obstacle;
    }

    private Obstacle Absence(TraceValue value) =>
        value switch
        {
            { IsSkipped: true } => PassedOverFor(value) is { } missing ? new(missing) : Obstacle.Firm,
            { IsGathered: true } => Absence(value.Items.First(item => item.Absence is not null)),
            { Role: TraceRole.Argument, Formula.Operands: [var handedOn] } => Absence(handedOn),
            _ => new(value),
        };

    // A comparison may fail only because a constant stands in for what was left out: 0 for a load, or 'none' for a kind.
    private TraceValue? StandIn(TracedFormula formula, BinaryFormula comparison) =>
        TraceValue
            .WithAncestors(formula.OperandsOf(comparison))
            .Where(value => value.Formula?.Written is NumberFormula { Number: 0 })
            .Concat(formula.OperandsOf(comparison).Select(Origin).Where(value => value.Formula?.Written is NumberFormula or TextFormula))
            .Select(PassedOverFor)
            .FirstOrDefault(missing => missing is not null);

    private static TraceValue Origin(TraceValue value)
    {
        while (value.Formula is { Written.IsReference: true } handedOn)
        {
            value = handedOn.Operands[0];
        }

        return value;
    }

    // What was missing for an earlier case, or for the value to apply at all.
    private TraceValue? PassedOverFor(TraceValue value)
    {
        if (!_passedOver.TryGetValue(value.Name, out var missing))
        {
            missing = _passedOver[value.Name] = value
                .Conditions.Where(condition => !condition.Held)
                .Select(condition => Against(condition.Formula).Missing)
                .FirstOrDefault(found => found is not null);
        }

        return missing;
    }

    /// <summary>A value that is missing; or something firm, which no value would change; or neither.</summary>
    private readonly record struct Obstacle(TraceValue? Missing, bool IsFirm = false)
    {
        public static Obstacle None => default;

        public static Obstacle Firm => new(null, IsFirm: true);

        public static Obstacle Join(Obstacle left, Obstacle right, bool needsBoth) =>
            (needsBoth ? left.IsFirm || right.IsFirm : left.IsFirm && right.IsFirm) ? Firm : new(left.Missing ?? right.Missing);
    }
}
