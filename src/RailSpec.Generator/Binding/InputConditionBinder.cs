using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds the <c>when</c> and the computed default of each input, which read data and other inputs.</summary>
internal sealed class InputConditionBinder(FormulaScope scope, CheckModel check)
{
    public void Bind(TableNode node)
    {
        foreach (var (input, table) in check.Inputs.Zip(node.Tables("inputs"), (input, entry) => (input, entry.Table)))
        {
            input.When = OfInputs(FormulaBinder.When(scope, table), table["when"]);
            if (table.Table("default") is { HasErrors: false } computed)
            {
                BindDefault(input, computed);
            }

            if (input.When is { } when)
            {
                check.Scope.Add(OutOfPlace(input, when));
            }
        }

        var ordered = Ordering.Sort(
            check.Inputs,
            input => input.Formulas.SelectMany(formula => formula.Value.Needs()).Select(read => read[0]).OfType<InputModel>(),
            cycle => scope.Reporter.Error(Rule.Circular, cycle[0].Place, Ordering.Explain(cycle))
        );
        check.DependentInputs.AddRange(ordered.Where(input => input.IsDependent));
    }

    private void BindDefault(InputModel input, TableNode node)
    {
        var hasCases = node["cases"] is not null;
        var branches = CaseRules.BranchesOf(node);
        if (!hasCases && node["is"] is null)
        {
            scope.Reporter.Error(Rule.MissingKey, node.Place, "A computed default needs 'is' or 'cases'.");
            return;
        }

        if (
            Fields.Conflict(node, scope.Reporter, "a default is a formula or a list of cases.", "is", "cases")
            || (hasCases && !CaseRules.AreOrdered(node, scope.Reporter))
        )
        {
            return;
        }

        var inside = scope.When(hasCases || input.IsConditional);
        foreach (var branch in branches)
        {
            var formula = FormulaBinder.BindAs(inside, branch.Scalar("is"), input.Type, $"input '{input.Name}'");
            if (!hasCases && node.Keys.All(key => key == "is") && PlainDefault(input, formula) is { } plain)
            {
                input.Default = plain;
                return;
            }

            input.Cases.Add(
                new(
                    OfInputs(FormulaBinder.When(inside, branch), branch["when"]),
                    branch.Text("about"),
                    Fields.Cite(branch, input.Cite ?? check.Cite)
                )
                {
                    Formula = OfInputs(formula, branch["is"]),
                }
            );
        }
    }

    // A number that is only taken from data is the same in every run, so it is shown and treated as if it had been typed here.
    // One that the input would refuse is left to the run, which says why, and so is a library's, which may yet be corrected.
    private (string Text, Value Value)? PlainDefault(InputModel input, BoundFormula? formula) =>
        input.Type is { IsNumber: true, Shape: var shape }
        && formula?.Value is DataValue { Row: null, Column: { Cells: [{ IsMissing: false } value], Written: var written, Data: var data } }
        && data.Spec.SharesAssemblyWith(check.Spec)
        && shape.Objection(value) is null
            ? (written ?? shape.Format(value), value)
            : null;

    private BoundFormula? OfInputs(BoundFormula? formula, Node? written)
    {
        if (formula?.StepRead is { } step && written is not null)
        {
            scope.Reporter.Error(
                Rule.TypeMismatch,
                written.Place,
                $"The inputs are settled before any step is computed, so this cannot read '{step.Name}'. It may read data and other inputs."
            );
        }

        return formula;
    }

    private ScopeModel OutOfPlace(InputModel input, BoundFormula when)
    {
        var name = input.Name;
        while (check.Scope.Exists(line => line.Line.Name == name))
        {
            name += "_applies";
        }

        var isMisplaced = new BoundFormula($"given({input.Name})", new Misplaced(input));
        return new(new(name, $"{input.Name} is given, but does not apply to this case", input.Cite, isMisplaced), when);
    }
}
