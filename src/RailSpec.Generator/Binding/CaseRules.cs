using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Which keys may stand together in a step and its cases.</summary>
internal static class CaseRules
{
    /// <summary>The <c>cases</c> of a table. One without any is its own single case.</summary>
    public static IReadOnlyList<TableNode> BranchesOf(TableNode owner) => owner["cases"] is null ? [owner] : owner.List<TableNode>("cases");

    /// <summary>Whether exactly one of a table's <c>cases</c> always applies.</summary>
    public static bool AreOrdered(TableNode owner, Reporter reporter, string advice = " Limit the range with a scope line.")
    {
        var cases = owner.List<TableNode>("cases");
        if (cases.Count == 0)
        {
            reporter.Error(Rule.Cases, owner.Place, "'cases' needs at least one case.");
        }
        else if (cases.Take(cases.Count - 1).FirstOrDefault(branch => branch["when"] is null) is { } open)
        {
            reporter.Error(Rule.Cases, open.Place, "Every case but the last needs a 'when', or those after it could never apply.");
        }
        else if (cases[cases.Count - 1].Find("when") is { } when)
        {
            reporter.Error(Rule.Cases, when.Place, "The last case has no 'when', so that one case always applies." + advice);
        }
        else
        {
            return true;
        }

        return false;
    }

    public static bool IsWellFormed(string name, TableNode step, IReadOnlyList<TableNode> branches, Reporter reporter)
    {
        var hasCases = step["cases"] is not null;
        Fields.Conflict(step, reporter, "a step is a formula, a find, a use or a list of cases.", "is", "find", "use", "cases");
        if (reporter.Failed && !hasCases)
        {
            return false;
        }

        foreach (var branch in branches)
        {
            if ((branch["is"] ?? branch["find"] ?? branch["use"]) is null)
            {
                var message = hasCases ? "A case needs 'is', 'find' or 'use'." : $"'{name}' needs 'is', 'find', 'use' or 'cases'.";
                reporter.Error(Rule.MissingKey, branch.Place, message);
            }

            Fields.Conflict(branch, reporter, "a case is a formula, a find or a use.", "is", "find", "use");
        }

        if (reporter.Failed || (hasCases && !AreOrdered(step, reporter)))
        {
            return false;
        }

        if (branches.FirstOrDefault(branch => IsUse(branch) != IsUse(branches[0])) is { } mismatch)
        {
            reporter.Error(Rule.Cases, mismatch.Place, "The cases of a step are all formulas or all uses.");
            return false;
        }

        foreach (var table in branches.Append(step).Distinct())
        {
            foreach (var entry in table.Entries)
            {
                if (Objection(entry.Key, table, IsUse(branches[0])) is { } objection)
                {
                    reporter.Error(Rule.ConflictingKeys, entry.Place, $"'{entry.Key}' belongs to {objection}.");
                }
            }
        }

        return !reporter.Failed;
    }

    public static bool IsUse(TableNode branch) => branch["use"] is not null;

    private static string? Objection(string key, TableNode table, bool isUse) =>
        key switch
        {
            "unit" or "empirical" or "digits" or "select" when isUse => "a formula, and this is a use",
            "with" or "forward" or "limits" when !isUse => "a use, and this is a formula",
            "empirical" when table["find"] is not null => "a formula, and this is a find. Work the empirical part in a step of its own",
            "between" when table["find"] is null => "a 'find'",
            "as" or "index" when table["each"] is null => "an 'each'",
            _ => null,
        };
}
