using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds a step that runs another check. A <c>with</c> beside <c>cases</c> serves every case whose check has that input.</summary>
internal sealed class UseBinder(FormulaScope scope, StepModel step, TableNode node)
{
    public void Bind(IReadOnlyList<TableNode> branches, IReadOnlyList<CaseModel> cases)
    {
        branches.Append(node).Distinct().ToList().ForEach(ReportRepeats);
        var checks = branches
            .Select(branch =>
                branch.Scalar("use") is { } use ? scope.Specs.Check(scope.Spec, use.Text, use.TextPlace, scope.Reporter) : null
            )
            .ToList();
        for (var i = 0; i < branches.Count; i++)
        {
            if (checks[i] is { } check)
            {
                var used = UseOf(check);
                used.Cases.Add(i + 1);
                step.Cases.Add(
                    cases[i] with
                    {
                        Use = used,
                        With = Arguments(branches[i], check),
                        Limits = branches[i].Flag("limits") ?? node.Flag("limits") ?? true,
                    }
                );
            }
        }

        if (checks.Contains(null))
        {
            step.Uses.Clear();
        }
        else if (branches[0] != node)
        {
            ReportUnknownInputs(node, [.. checks.OfType<CheckModel>()]);
        }
    }

    // forward = ["x"] is short for with = { x = "x" }.
    private static IEnumerable<Entry> Written(TableNode branch) =>
        branch.Map("with").Concat(branch.List<ScalarNode>("forward").Select(name => new Entry(name.Text, name.Place, name)));

    private UsedCheck UseOf(CheckModel check)
    {
        var used = step.Uses.Find(known => known.Check == check);
        if (used is null)
        {
            used = new(step, check);
            step.Uses.Add(used);
        }

        return used;
    }

    private void ReportRepeats(TableNode branch)
    {
        foreach (var again in Written(branch).GroupBy(entry => entry.Key).SelectMany(same => same.Skip(1)))
        {
            scope.Reporter.Error(Rule.Duplicate, again.Place, $"'{again.Key}' is already under 'with' or 'forward'.");
        }
    }

    private List<(InputModel, BoundFormula)> Arguments(TableNode branch, CheckModel check)
    {
        var arguments = new List<(InputModel, BoundFormula)>();
        var misspelt = ReportUnknownInputs(branch, [check]);
        var missing = new List<string>();
        var byName = Written(branch).Concat(Written(node)).ToLookup(entry => entry.Key, entry => entry.Value);
        foreach (var input in check.Inputs)
        {
            var written = byName[input.Name].FirstOrDefault();
            if (written is null && input.AlwaysRequired)
            {
                missing.Add(input.Name);
            }
            else if (
                written is not null
                && FormulaBinder.BindAs(scope, written as ScalarNode, input.Type, $"input '{input.Name}' of {check.Id}") is { } formula
            )
            {
                arguments.Add((input, formula));
                if (input.TracksOuterDefault && formula.Forwarded is { } outer)
                {
                    outer.TracksOuterDefault = true;
                }
            }
        }

        scope.Reporter.FailIf(missing.Count > 0);
        missing.RemoveAll(misspelt.Contains);
        if (missing.Count > 0 && branch.Table("with") is not { Incomplete: true } && node.Table("with") is not { Incomplete: true })
        {
            scope.Reporter.Error(
                Rule.MissingInput,
                branch["use"]?.Place ?? branch.Place,
                $"{check.Id} needs {Spelling.List(missing)} under 'with'."
            );
        }

        return arguments;
    }

    // Gives the inputs that the unknown names were probably meant for.
    private List<string?> ReportUnknownInputs(TableNode branch, IReadOnlyList<CheckModel> checks)
    {
        var inputs = checks.SelectMany(check => check.Inputs).Select(input => input.Name).Distinct().ToList();
        var unknown = Written(branch).Where(entry => !checks.Any(check => check.Find(entry.Key) is InputModel)).ToList();
        scope.Reporter.FailIf(unknown.Count > 0);
        foreach (var entry in checks.Any(check => check.Incomplete) ? [] : unknown)
        {
            var owner = checks.Distinct().Count() == 1 ? $"{checks[0].Id} has no" : "No case has an";
            scope.Reporter.Error(Rule.UnknownName, entry.Place, $"{owner} input '{entry.Key}'.{Spelling.SuggestOrList(entry.Key, inputs)}");
        }

        return unknown.ConvertAll(entry => Spelling.Nearest(entry.Key, inputs));
    }
}
