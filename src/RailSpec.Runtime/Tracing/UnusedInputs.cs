using RailSpec.Formulas;

namespace RailSpec;

/// <summary>
/// Finds the given inputs that reach no limit or scope line. It walks back from those lines, and through a condition it
/// follows only the parts that decided it.
/// </summary>
internal sealed class UnusedInputs
{
    private readonly HashSet<string> _read = [];
    private readonly HashSet<string> _testedForPresence = [];
    private readonly HashSet<TracedFormula> _conditions = [];
    private readonly Stack<TraceValue> _toRead = [];
    private readonly Stack<TraceValue> _toTest = [];

    public static List<TraceValue> Among(IEnumerable<TraceValue> inputs, IEnumerable<TraceScope> scopes)
    {
        var walk = new UnusedInputs();
        foreach (var scope in scopes)
        {
            walk.StartFrom(scope);
        }

        while (walk._toRead.Count + walk._toTest.Count > 0)
        {
            if (walk._toRead.TryPop(out var value))
            {
                walk.FollowValue(value);
            }
            else
            {
                walk.FollowPresence(walk._toTest.Pop());
            }
        }

        return [.. inputs.Where(input => input is { Absence: null, Assumed: false } && !walk.HasReached(input))];
    }

    private bool HasReached(TraceValue input) => _read.Contains(input.Name) || _testedForPresence.Contains(input.Name);

    private void StartFrom(TraceScope scope)
    {
        var names = scope.Names;
        foreach (var (limit, state) in scope.Check.Limits.Zip(scope.Frame.Limits).Where(_ => scope.LimitsCount))
        {
            var applies = !double.IsNaN(state.Demand);
            Decided(names.TraceOrNull(limit.When), applies);
            Reach(applies ? [.. names.Trace(limit.Demand).EveryOperand, .. names.Trace(limit.Capacity).EveryOperand] : []);
        }

        foreach (var (line, state) in scope.Check.Scope.Zip(scope.Frame.Scope))
        {
            var applies = !double.IsNaN(state.Holds);
            Decided(line.Input is null || applies ? names.TraceOrNull(line.When) : null, applies);
            Decided(applies ? names.Trace(line.Holds) : null, state.Holds == 1);
        }

        // What chooses or skips a use decides which lines there are.
        foreach (var use in scope.Steps.Where(step => step.Role == TraceRole.Use && HasLines(step, scope.LimitsCount)))
        {
            Decided([.. use.Items.Prepend(use).SelectMany(part => part.Conditions)]);
        }
    }

    private static bool HasLines(TraceValue use, bool limitsCount) =>
        use.Info is StepInfo step
        && step.Cases.SelectMany(branch => CheckInfo.LinesThrough(step.Name, branch)).Any(line => limitsCount || line.Line is ScopeInfo);

    private void FollowValue(TraceValue value)
    {
        Decided(value.Gates);
        Decided(value.Conditions);
        Reach(value.Items);
        Reach(value.Parts);
        if (value.Find is { } find)
        {
            Reach([.. find.Operands]);
        }

        if (value is { Shape.Kind: ValueKind.Bool, Absence: null })
        {
            Decided(value.Formula, value.Value.Number == 1);
        }
        else if (value.Formula is { } formula)
        {
            Reach(formula.EveryOperand);
        }
    }

    private void FollowPresence(TraceValue value)
    {
        Decided(value.Gates);

        // Whether a step is there depends on its own condition, and not on those of its cases.
        Decided(value.Info is InputInfo ? value.Conditions : [.. value.Conditions.Take(value.Info is StepInfo { When: not null } ? 1 : 0)]);
        Reach(value is { Info: InputInfo, Formula.Written.IsReference: true } ? value.Formula.Operands : [], forPresence: true);
        Reach(value.IsGathered ? value.Items : [], forPresence: true);
    }

    private void Decided(IReadOnlyList<TracedCondition> conditions)
    {
        for (var i = 0; i < conditions.Count; i++)
        {
            if (_conditions.Add(conditions[i].Formula))
            {
                Decided(conditions[i].Formula, conditions[i].Held);
            }
        }
    }

    private void Decided(TracedFormula? condition, bool held)
    {
        if (condition is not null)
        {
            Decided(condition, condition.Written, held);
        }
    }

    private void Decided(TracedFormula formula, Formula part, bool held)
    {
        switch (part)
        {
            case CallFormula { Function: "given", Arguments: [var name] }:
                var tested = formula.Operand(name);
                Reach([tested], forPresence: true);
                Reach(tested.Pickers);
                break;
            case UnaryFormula { Operator: "not" } not:
                Decided(formula, not.Operand, !held);
                break;
            case BinaryFormula { Operator: "and" or "or" } logic:
                // Both sides of a true 'and' decide it. A false one is decided by its first false side.
                var bothDecide = logic.Operator == (held ? "and" : "or");
                var left = Truth.Of(formula, logic.Left);
                if (bothDecide || left != !held)
                {
                    Decided(formula, logic.Left, held);
                }

                if (bothDecide || (left != held && Truth.Of(formula, logic.Right) != !held))
                {
                    Decided(formula, logic.Right, held);
                }

                break;
            default:
                Reach(formula.OperandsOf(part));
                break;
        }
    }

    private void Reach(IReadOnlyList<TraceValue> values, bool forPresence = false)
    {
        var (reached, waiting) = forPresence ? (_testedForPresence, _toTest) : (_read, _toRead);
        for (var i = 0; i < values.Count; i++)
        {
            // Two inputs may choose the same cell, which then has one name.
            if (values[i].ChosenBy is { } key)
            {
                Reach([key]);
            }

            if (reached.Add(values[i].Name))
            {
                waiting.Push(values[i]);
            }
        }
    }
}
