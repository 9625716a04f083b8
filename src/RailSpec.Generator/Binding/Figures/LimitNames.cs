using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Figures;

/// <summary>The names that a part of a figure can stand for: each limit that counts in a check, and each use that leads to one.</summary>
internal static class LimitNames
{
    public static string Bind(CheckModel check, ScalarNode node, Reporter reporter)
    {
        var name = node.Text.Trim();
        if (!In(check).Contains(name))
        {
            var message = check.Find(name) is StepModel { Uses.Count: > 0 }
                ? $"No limit of '{name}' counts in '{check.Name}', so it would never colour this part."
                : $"'{name}' is not a limit of '{check.Name}', or a use with limits.{Spelling.SuggestOrList(name, In(check).Distinct())}";
            reporter.Error(Rule.UnknownName, node.Place, message);
        }

        return name;
    }

    private static List<string> In(CheckModel check) =>
        check.LimitPaths ??= [.. check.Limits.Select(limit => limit.Line.Name), .. check.Steps.SelectMany(Through)];

    private static List<string> Through(StepModel step)
    {
        var used = step.Cases.Where(branch => branch.Limits).Select(branch => branch.Use?.Check).OfType<CheckModel>().Distinct();
        var inner = used.SelectMany(In).Select(name => $"{step.Name}.{name}").ToList();
        return inner.Count == 0 ? [] : [step.Name, .. inner];
    }
}
