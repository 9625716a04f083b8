using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds one step. A step without <c>cases</c> is its own single case.</summary>
internal sealed class StepBinder(FormulaScope outer, CheckModel check, StepModel step, TableNode node)
{
    private const string FeetAndInches = "ft-in";

    private static readonly Dimension Angle = Unit.Parse("rad").Dimension;

    // The step's own reporter tells whether this step is valid, whatever went wrong in earlier ones.
    private readonly FormulaScope _scope = outer with { Reporter = outer.Reporter.ForPart() };

    private Reporter Reporter => _scope.Reporter;

    public void Bind()
    {
        var inner = BindConditions();
        var hasCases = node["cases"] is not null;
        var branches = CaseRules.BranchesOf(node);
        if (
            inner is not null
            && !node.Incomplete
            && !branches.Any(branch => branch.Incomplete)
            && CaseRules.IsWellFormed(step.Name, node, branches, Reporter.ForPart())
        )
        {
            var scope = inner.When(hasCases || node["when"] is not null);
            var cases = branches
                .Select(branch =>
                    hasCases
                        ? new CaseModel(
                            FormulaBinder.When(scope, branch),
                            branch.Text("about"),
                            Fields.Cite(branch, step.Cite ?? check.Cite)
                        )
                        : new(null, null, null)
                )
                .ToList();
            if (CaseRules.IsUse(branches[0]))
            {
                new UseBinder(scope, step, node).Bind(branches, cases);
            }
            else
            {
                BindFormulas(scope, branches, cases);
                BindSelect();
            }
        }

        outer.Reporter.FailIf(Reporter.Failed || step.Cases.Count == 0);
    }

    // Gives the scope of the step's formulas, or null when an error leaves its item unknown.
    private FormulaScope? BindConditions()
    {
        if (node.Scalar("each") is not { } over)
        {
            step.When = FormulaBinder.When(_scope, node);
            return _scope;
        }

        if (node.Incomplete || new EachBinder(_scope, check, node).Bind(over) is not { } each)
        {
            return null;
        }

        var scope = _scope.With(each.Locals(FramePath.Root, step));
        var when = FormulaBinder.When(scope, node);
        var readsItem = when?.Value.WithDescendants().OfType<Local>().Any() == true;
        (step.When, step.Each) = readsItem ? (null, each with { When = when }) : (when, each);
        return scope;
    }

    private void BindSelect()
    {
        if (node["select"] is not { } select || step.Type is not { } type)
        {
            return;
        }

        if (!type.IsNumber || check.Steps.Exists(other => other.SelectMin))
        {
            Reporter.Error(Rule.ConflictingKeys, select.Place, "One step of a check, a number, can have select = \"min\".");
        }

        step.SelectMin = true;
    }

    // As a unit, ft-in is an area. For a length, it asks for feet and inches.
    private bool AsksForFeet(FormulaScope scope, IReadOnlyList<TableNode> branches)
    {
        var trial = scope with { Reporter = new() };
        return node.Text("unit")?.Trim() == FeetAndInches
            && !branches.Append(node).Any(branch => branch["empirical"] is not null)
            && !branches.Any(branch =>
                FormulaBinder.Bind(trial, branch.Scalar("is"))?.Value.Type.Dimension == Unit.Parse(FeetAndInches).Dimension
            );
    }

    private BoundFormula? BindBranch(FormulaScope scope, TableNode branch, Unit? unit, EmpiricalUnits? empirical) =>
        branch.Scalar("find") is not { } equation ? FormulaBinder.Bind(scope, branch.Scalar("is"), empirical)
        : unit is null ? null
        : new FindBinder(scope, step).Bind(branch, equation, unit);

    private void BindFormulas(FormulaScope scope, IReadOnlyList<TableNode> branches, List<CaseModel> cases)
    {
        var inFeet = AsksForFeet(scope, branches);
        var unit = inFeet ? Unit.Parse("in") : Fields.Unit(node.Scalar("unit"), Reporter);
        var shared = EmpiricalUnits.Of(node, unit, Reporter);
        var empirical = branches.Select(branch => (branch == node ? null : EmpiricalUnits.Of(branch, unit, Reporter)) ?? shared).ToList();
        var formulas = branches.Select((branch, i) => BindBranch(scope, branch, unit, empirical[i])).ToList();
        var valid = formulas.OfType<BoundFormula>().ToList();
        var agrees = unit is not null && AllMatchUnit(unit, formulas, branches);
        if (unit is null || !agrees || valid.Count < branches.Count)
        {
            // A declared unit still types the step, so that errors further down are found in this run.
            step.Type = agrees && unit is { IsNone: false } && !valid.Exists(formula => formula.Value.Type.IsList) ? OfNumbers(unit) : null;
            return;
        }

        empirical.Append(shared).OfType<EmpiricalUnits>().Distinct().ToList().ForEach(units => units.ReportUnread(Reporter));
        var values = valid.ConvertAll(formula => formula.Value);
        if (step.Each is not null && values.Find(value => !value.Type.IsNumber) is { } mismatch)
        {
            Reporter.Error(
                Rule.TypeMismatch,
                mismatch.Span?.Place ?? node.Place,
                $"An 'each' gives a list of numbers, but this is {mismatch.Type.Words}."
            );
            return;
        }

        var common =
            values.TrueForAll(value => value.Type.IsNumber) ? OfNumbers(unit)
            : Conversions.Common(values) is { IsList: true } list ? SpecType.List(unit, list.Rows)
            : Conversions.Common(values);
        step.Type = common is null ? null : common with { Shape = common.Shape with { FeetAndInches = inFeet } };
        if (step.Type is not { } type)
        {
            var kinds = values.Select(value => value is WholeColumn { IsGrid: true } ? "a grid" : value.Type.Words).Distinct();
            Reporter.Error(
                Rule.TypeMismatch,
                node.Place,
                $"'{step.Name}' must be one kind of value, and not a grid, but is {string.Join(" and ", kinds)}."
            );
            return;
        }

        step.Cases.AddRange(cases.Select((branch, i) => branch with { Formula = Conversions.AsCaseOf(valid[i], type) }));
    }

    private SpecType OfNumbers(Unit unit) => step.Each is { } each ? SpecType.List(unit, each.Rows) : SpecType.Number(unit);

    // It goes on after a mismatch, so that each is reported.
    private bool AllMatchUnit(Unit unit, List<BoundFormula?> formulas, IReadOnlyList<TableNode> branches)
    {
        var allMatch = true;
        for (var i = 0; i < formulas.Count; i++)
        {
            if (formulas[i] is { } formula && !MatchesUnit(unit, formula.Value, branches[i]))
            {
                allMatch = false;
            }
        }

        return allMatch;
    }

    private bool MatchesUnit(Unit unit, Bound value, TableNode branch)
    {
        var type = value.Type;
        var isQuantity = type.IsNumber || type.IsList;
        if (isQuantity ? Conversions.Fits(value, unit.Dimension) || (unit.IsNone && type.Dimension == Angle) : unit.IsNone)
        {
            return true;
        }

        var message = unit.IsNone
            ? $"The formula gives {type.Words}, but '{step.Name}' has no unit. Add one, such as unit = \"{type.Unit}\"."
            : $"The formula gives {type.Words}, but the unit of '{step.Name}', {unit}, is {unit.Dimension.Describe()}.{Conversions.MissingFactor(type.Dimension, unit.Dimension)}";
        Reporter.Error(Rule.UnitAssertion, branch.Scalar("is") is { } formula ? formula.TextPlace : branch.Place, message);
        return false;
    }
}
