using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Where a formula's value goes.</summary>
/// <param name="Variable">The field or local.</param>
/// <param name="Name">Its name in the spec, after which an option is named.</param>
internal sealed record Target(string Variable, string? Name = null)
{
    /// <summary>What stands left of the equals sign, which for a new local is its declaration.</summary>
    public string Left { get; init; } = Variable;
}

/// <summary>The statements of one method that test a condition or store a formula, each stopping the run if it has no value.</summary>
internal sealed class Statements(ExpressionEmitter expressions, HelperMethods helpers)
{
    // The C# compiler recurses over a chain of "else if".
    private const int MostChainedCases = 20;

    private readonly NameScope _locals = new();

    public CodeWriter Code { get; } = new() { IsTerse = expressions.IsLarge };

    public ExpressionEmitter Expressions { get; } = expressions;

    /// <summary>Writes pieces of code that share no local, so that any of them may move into a helper.</summary>
    public void Sequence(IEnumerable<Action> pieces) =>
        new MethodSplitter(helpers, Expressions.Parameters.AndRef("Ev::Stop", "stop"))
            .StatementsThatMayStop(pieces.Select(Code.Cut))
            .ForEach(Code.Paste);

    public Target NewLocal(string type, string stem)
    {
        var name = _locals.ClaimNumbered(stem);
        return new(name) { Left = $"{type} {name}" };
    }

    /// <summary>A local that is named after a line, such as <c>demand_bending</c>, and is also stored in the line's field.</summary>
    public Target NewLocal(string role, Line line, string field)
    {
        var local = NewLocal("double", $"{role}_{line.Name.Replace('-', '_')}");
        return local with { Left = $"{local.Left} = {field}" };
    }

    public void When(BoundFormula? condition, string place, Origin at, string? otherwise, Action then)
    {
        if (condition is null)
        {
            then();
            return;
        }

        if (Expressions.Test(condition.Value, at) is { } test)
        {
            Code.Block($"if ({test})", then, condition.Place);
        }
        else
        {
            var holds = NewLocal("double", "applies");
            Assign(holds, condition, $"the 'when' of {place}", at);
            Code.Block($"if ({Expressions.IsTrue(holds.Variable)})", then);
        }

        if (otherwise is not null)
        {
            Code.Line($"else {otherwise}");
        }
    }

    /// <summary>Writes the first case whose condition holds. Each case must record its number.</summary>
    public void FirstCase(Member member, string place, Origin at, Action<int> write)
    {
        if (member.Cases.Count <= MostChainedCases && member.Cases.TrueForAll(IsPlain))
        {
            Chain(member.Cases, at, write);
            return;
        }

        // Each case follows the one before and is not nested in it, since there may be many.
        void Case(int index) =>
            Code.Block($"if ({Expressions.Case(at, member)} == 0)", () =>
                When(member.Cases[index].When, place, at, null, () => write(index))
            );

        Sequence(member.Cases.Select<CaseModel, Action>((_, index) => () => Case(index)));
    }

    /// <param name="target">Where to store it.</param>
    /// <param name="formula">The formula.</param>
    /// <param name="place">What it is, for the message of a stop.</param>
    /// <param name="at">Where its names start.</param>
    /// <param name="mayBeAbsent">An input that the formula hands on whole, and that may be missing.</param>
    public void Assign(Target target, BoundFormula formula, string place, Origin at, InputModel? mayBeAbsent = null)
    {
        var (value, stored) = (formula.Value, target.Variable);
        Code.Line($"{target.Left} = {Expressions.Emit(value, at, target.Name)};", formula.Place);
        var needsNoTest =
            value is Read read && (mayBeAbsent is not null || read is { Member.MayBeMissing: false, Path.EntersLibrary: false });
        if (needsNoTest || Expressions.Finiteness.IsSure(value))
        {
            return;
        }

        var where = value is Root root ? $"{place}, sought between {root.From.Text} and {root.To.Text}," : place;
        var cause = $"{Literal(where)}, {Literal(formula.Text)}";
        if (Expressions.IsLarge && !value.Type.IsList && mayBeAbsent is null)
        {
            Code.Line($"if (!_IsFinite({stored}, {cause}, ref stop)) return false;");
            return;
        }

        var (isBad, found) = value.Type.IsList ? ($"{stored} is null", NaN) : ($"!double.IsFinite({stored})", stored);
        var isGiven = mayBeAbsent is null ? "" : $" && !double.IsNaN({Expressions.Field(at, mayBeAbsent)})";
        Code.Line($"if ({isBad}{isGiven}) return stop.At({cause}, {found});");
    }

    public void Replace(string field, Replacement replacement)
    {
        Code.Comment($"{replacement.Key.Key} = {replacement.Formula.Text}  (as printed: {replacement.Erratum.Name})");
        Assign(
            new(field, replacement.Member.Name),
            replacement.Formula,
            $"the recipe for '{replacement.Key.Key}'",
            ExpressionEmitter.Start
        );
    }

    private bool IsPlain(CaseModel branch) => branch.When is null || Expressions.Finiteness.IsSure(branch.When.Value);

    private void Chain(List<CaseModel> cases, Origin at, Action<int> write)
    {
        if (cases.Count == 1)
        {
            write(0);
            return;
        }

        foreach (var index in Enumerable.Range(0, cases.Count))
        {
            var when = cases[index].When;
            var header = when is null ? "else" : $"{(index == 0 ? "if" : "else if")} ({Expressions.Test(when.Value, at)})";
            Code.Block(header, () => write(index), when?.Place);
        }
    }
}
