using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A check as its spec defines it, without numbers.</summary>
public sealed class CheckReport(CheckInfo check) : Report
{
    public override Document ToDocument(Medium medium) =>
        new(check.Title, $"{check.Id}, {check.Cite}", [.. Blocks(2)]) { Specs = [check.Spec] };

    public override JsonObject ToJson() =>
        new JsonObject
        {
            ["format"] = Json.Format,
            ["check"] = check.Id,
            ["title"] = check.Title,
            ["cite"] = check.Cite.ToString(),
            ["inputs"] = Json.Object(
                check.Inputs,
                input => input.Name,
                input =>
                    Described(input)
                        .With(
                            ("required", input.Required),
                            ("default", input.Default),
                            ("when", input.When),
                            ("accepts", input.Shape.Options.Count > 0 ? null : input.Accepts),
                            ("choices", Json.Array(input.Shape.Options))
                        )
            ),
            ["steps"] = Json.Object(
                check.Steps,
                step => step.Name,
                step => Described(step).With(("formula", string.Join("; ", Branches(step))), ("select", step.SelectMin ? "min" : null))
            ),
            ["limits"] = Json.Object(
                check.Limits,
                limit => limit.Name,
                limit => Described(limit).With(("demand", limit.Demand), ("capacity", limit.Capacity))
            ),
            ["requires"] = Json.Object(check.Requires, line => line.Name, line => Described(line).With(("holds", line.Holds))),
            ["scope"] = Json.Object(check.Scope, line => line.Name, line => Described(line).With(("holds", line.Holds))),
            ["by_others"] = Json.Object(check.ByOthers, line => line.Name, line => Described(line).With(("show", Json.Array(line.Show)))),
        }.With(("about", check.About));

    internal IEnumerable<Block> Blocks(int level) =>
        [
            .. check.About is { } about ? [new Paragraph(about)] : Array.Empty<Block>(),
            .. RunReport.Section(
                "Inputs",
                level,
                new Bullets([
                    .. check.Inputs.Select(input =>
                        $"{input.Name}: {Sentence(input.About)}Takes {input.Accepts}; {(input.RequiredWhereItApplies ? "required" : input.Default is { } value ? $"default {value}" : "optional")}.{(input.When is null ? "" : $" Applies only when {input.When}.")}"
                    ),
                ])
            ),
            .. Lines("Requires", level, check.Requires, line => line.Holds),
            .. RunReport.Section(
                "Steps",
                level,
                new Bullets([
                    .. check.Steps.Select(step =>
                        $"{step.Name} = {string.Join("; ", Branches(step))}{(step.Shape.Unit.IsNone ? "" : $", in {step.Shape.Unit}")}. {Sentence(step.About)}{Source(step.Cite)}".TrimEnd()
                    ),
                ])
            ),
            .. Lines("Limits", level, check.Limits, limit => $"{limit.Demand} <= {limit.Capacity}"),
            .. Lines("Scope", level, check.Scope, line => line.Holds),
            .. Lines("By others", level, check.ByOthers, line =>
                line.Show.Count == 0 ? "not calculated" : $"shows {string.Join(", ", line.Show)}"
            ),
        ];

    private static Block[] Lines<T>(string title, int level, IEnumerable<T> lines, Func<T, string> text)
        where T : LineInfo =>
        RunReport.Section(
            title,
            level,
            new Bullets([
                .. lines.Select(line =>
                    $"{line.Name}: {text(line)}{When(line.When)}. {(line.Judgement ? "A judgement. " : "")}{Sentence(line.About)}{Source(line.Cite)}".TrimEnd()
                ),
            ])
        );

    private static IEnumerable<string> Branches(StepInfo step)
    {
        foreach (var branch in step.Cases)
        {
            yield return Branch(branch) + When(branch.When);
        }

        if (step.Each is { } each)
        {
            yield return $"for each {each.As}{(each.Index is null ? "" : $", number {each.Index},")} of {each.Over}{When(each.When)}";
        }

        if (step.When is not null)
        {
            yield return $"only when {step.When}";
        }
    }

    private static string Branch(CaseInfo branch)
    {
        if (branch.Use is { } used)
        {
            var arguments = branch.With.Select(argument => $"{argument.Input} = {argument.Formula}").Order(StringComparer.Ordinal);
            return $"{used.Id}({string.Join(", ", arguments)}){(branch.Limits ? "" : " without its limits")}";
        }

        if (branch.Find is { } find)
        {
            return $"the value between {find.From} and {find.To} at which {branch.Formula}";
        }

        return branch.Formula + (branch.Empirical.Count == 0 ? "" : $" with {StepText.Empirical(branch.Empirical)}");
    }

    private static string When(string? condition) => condition is null ? "" : $" when {condition}";

    private static string Sentence(string? about) => about is null ? "" : about.TrimEnd('.') + ". ";

    private static string Source(Citation? cite) => cite is null ? "" : $"({cite})";

    private JsonObject Described(ValueInfo value) =>
        new JsonObject { ["unit"] = value.Shape.Unit.Text }.With(("about", value.About), ("cite", (value.Cite ?? check.Cite).ToString()));

    private JsonObject Described(LineInfo line) =>
        new JsonObject { ["cite"] = (line.Cite ?? check.Cite).ToString() }.With(
            ("about", line.About),
            ("when", line.When),
            ("judgement", line.Judgement ? true : null)
        );
}
