using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds a <c>find</c>: an equation in the step's own name, and the bounds of the search.</summary>
internal sealed class FindBinder(FormulaScope scope, StepModel step)
{
    /// <summary>Null after an error.</summary>
    public BoundFormula? Bind(TableNode branch, ScalarNode written, Unit unit)
    {
        if (branch.List<ScalarNode>("between") is not [var first, var second])
        {
            var place = branch["between"]?.Place ?? written.Place;
            scope.Reporter.Error(Rule.MissingKey, place, "A 'find' needs two bounds, as in between = [\"0 in\", \"d\"].");
            return null;
        }

        var unknown = new Local(SpecType.Number(unit), FramePath.Root, step, LocalKind.Trial);
        var receiver = unit.IsNone ? $"'{step.Name}', which has no 'unit'," : $"'{step.Name}'";
        if (
            (FormulaBinder.BindAs(scope, first, unknown.Type, receiver), FormulaBinder.BindAs(scope, second, unknown.Type, receiver))
                is not
                ({ } from, { } to)
            || FormulaBinder.Bind(scope.With([(step.Name, unknown)]), written) is not { } equation
        )
        {
            return null;
        }

        if (equation.Value is not Operation { Name: "==", Operands: [{ Type.IsNumber: true } left, var right] })
        {
            scope.Reporter.Error(Rule.TypeMismatch, written.Place, "A 'find' is an equation of two numbers, as in \"q * Y == M\".");
            return null;
        }

        if (!equation.Value.WithDescendants().Any(value => value is Local { Kind: LocalKind.Trial }))
        {
            scope.Reporter.Error(
                Rule.UnknownName,
                written.Place,
                $"The equation does not read '{step.Name}'. The step's own name is the unknown."
            );
            return null;
        }

        return equation with
        {
            Value = new Root(unknown, left, right, from, to) { Span = equation.Value.Span },
        };
    }
}
