using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>
/// Writes the straight-line body that evaluates a check. With a variant it writes the same body with the recipes in
/// place, and writes out each used check that a recipe reaches into.
/// </summary>
internal sealed class RunEmitter(Names names, CheckModel root, HelperMethods helpers, Variant? variant = null)
{
    public Names Names { get; } = names;

    public Variant? Variant { get; } = variant;

    public Statements Statements { get; } =
        new(new(names, root, helpers) { HasStated = ReadsStated(variant), Finiteness = new(readsAreTested: variant is null) }, helpers);

    private CodeWriter Code => Statements.Code;

    private ExpressionEmitter Expressions => Statements.Expressions;

    /// <param name="testsLibraries">Whether it first makes sure that the libraries of its spec are as they were at the build.</param>
    public string Emit(bool testsLibraries = false)
    {
        if (testsLibraries)
        {
            Code.Line($"if ({LibraryEmitter.Refusal} is {{ }} refusal) return stop.Unmet(refusal);");
        }

        if (Expressions.HasStated)
        {
            Code.Line($"var {ExpressionEmitter.StatedVariable} = v;");
            Code.Line($"if (!{Names.Full(root)}.Run(ref {ExpressionEmitter.StatedVariable}, ref stop)) return false;");
        }

        Body(root, ExpressionEmitter.Start);
        Code.Line("return true;");
        return Code.ToString();
    }

    public void Body(CheckModel check, Origin at)
    {
        var frame = Expressions.Frame(at);
        if (check.Inputs.Exists(input => input.HasPlainDefault))
        {
            Code.Line($"{(Variant is null ? "" : Names.Full(check) + ".")}Assume(ref {frame});");
        }

        Statements.Sequence(Pieces(check, at));
    }

    private static bool ReadsStated(Variant? variant) => variant?.Replacements.Any(replacement => replacement.ReadsStated) == true;

    private IEnumerable<Action> Pieces(CheckModel check, Origin at) =>
        [
            // A source's slip may lie outside the range of an input, so a variant tests none.
            .. Variant is null ? InputTests(check, at) : [],
            .. (Variant?.Orders[at.Path] ?? check.Steps).Select<Member, Action>(member => () => Member(check, member, at)),
            .. check.Limits.Select<LimitModel, Action>((limit, position) => () => Limit(limit, position, at)),
            .. check.Scope.Select<ScopeModel, Action>((line, position) => () => ScopeLine(line, position, at)),
            .. check.ByOthers.Select<ByOthersModel, Action>((line, position) => () => ByOthers(line, position, at)),
        ];

    private IEnumerable<Action> InputTests(CheckModel check, Origin at)
    {
        foreach (var input in check.Inputs.Where(input => !input.IsDependent))
        {
            yield return new InputEmitter(Statements, input, at).TestRange;
        }

        foreach (var emitter in check.DependentInputs.Select(input => new InputEmitter(Statements, input, at)))
        {
            yield return () => emitter.Resolve(then: emitter.TestRange);
        }

        foreach (var line in check.Requires)
        {
            yield return () => Requirement(line, at);
        }
    }

    private void Requirement(ScopeModel line, Origin at)
    {
        var holds = line.Holds.Value;
        var test = Expressions.Test(holds, at) ?? Expressions.IsTrue(Expressions.Emit(holds, at));
        Code.Line($"if (!({test})) return stop.Unmet({Literal(line.Line.About)});", line.Holds.Place);
    }

    private void Member(CheckModel check, Member member, Origin at)
    {
        if (member is StepModel step)
        {
            new StepEmitter(this, check, step, at).Write();
        }
        else if (member is InputModel input)
        {
            InputAsPrinted(input, at);
        }
    }

    private void InputAsPrinted(InputModel input, Origin at)
    {
        void Replace()
        {
            if (Variant?.Replacing(at.Path, input) is { } replacement)
            {
                Statements.Replace(Expressions.Field(at, input), replacement);
            }
        }

        if (input.IsDependent)
        {
            new InputEmitter(Statements, input, at).Resolve(then: Replace);
        }
        else
        {
            Replace();
        }
    }

    private void Limit(LimitModel limit, int position, Origin at)
    {
        var (line, frame) = (limit.Line, Expressions.Frame(at));
        var place = $"limit '{line.Name}'";
        var (demandField, capacityField) = ($"{frame}.{LineFields.Demand(position)}", $"{frame}.{LineFields.Capacity(position)}");
        Code.Comment($"{line.Name}: {limit.Demand.Text} <= {limit.Capacity.Text}");
        Statements.When(line.When, place, at, $"{demandField} = {capacityField} = {NaN};", () =>
        {
            var demand = Statements.NewLocal("demand", line, demandField);
            var capacity = Statements.NewLocal("capacity", line, capacityField);
            Statements.Assign(demand, limit.Demand, $"the demand of {place}", at);
            Statements.Assign(capacity, limit.Capacity, $"the capacity of {place}", at);
            Code.Line($"{frame}._outcome.Limit({demand.Variable}, {capacity.Variable});");
        });
    }

    private void ScopeLine(ScopeModel scope, int position, Origin at)
    {
        var (line, frame) = (scope.Line, Expressions.Frame(at));
        var (place, field) = ($"scope line '{line.Name}'", $"{frame}.{LineFields.Holds(position)}");
        Code.Comment($"{line.Name}: {scope.Holds.Text}");
        Statements.When(line.When, place, at, $"{field} = {NaN};", () =>
        {
            var holds = Statements.NewLocal("holds", line, field);
            Statements.Assign(holds, scope.Holds, place, at);
            Code.Line($"{frame}._outcome.Scope({holds.Variable});");
        });
    }

    private void ByOthers(ByOthersModel byOthers, int position, Origin at)
    {
        var (line, frame) = (byOthers.Line, Expressions.Frame(at));
        Code.Comment($"{line.Name}: by others");
        Statements.When(line.When, $"by_others line '{line.Name}'", at, null, () =>
        {
            Code.Line($"{frame}.{LineFields.ByOthers(position)} = true;");
            Code.Line($"{frame}._outcome.ByOthers();");
        });
    }
}
