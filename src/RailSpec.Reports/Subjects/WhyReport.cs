using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>The tree of what one value or limit came from. A value that two branches share is opened once.</summary>
public sealed class WhyReport : Report
{
    // A chain may be thousands of steps long, which no reader follows and no stack holds.
    private const int Deepest = 200;

    private readonly Trace _trace;
    private readonly string _name;
    private readonly TraceLimit? _limit;
    private readonly List<Branch> _roots;

    /// <exception cref="NotInCatalogueException">The run has no such value or limit.</exception>
    public WhyReport(Trace trace, string name)
    {
        (_trace, _name) = (trace, name);
        _limit = LimitNamed(trace, name);
        var opened = new HashSet<string>();
        _roots = [.. (_limit?.Operands ?? [trace[name]]).Select(value => Grow(value, opened, 0))];
    }

    public override Document ToDocument(Medium medium)
    {
        List<string> lines = _limit is null
            ? [.. Lines(_roots[0], "", "")]
            : [$"{_limit.Name}: {LimitText.Inequality(_limit)}, ratio {_limit.RatioText}  [{_limit.Cite}]", .. Under(_roots, "")];
        return new($"Where {_name} comes from", _trace.Check.Id, [new Listing(lines), new RunFindings(_trace, 2).Verdict()])
        {
            Specs = [_trace.Check.Spec],
        };
    }

    public override JsonObject ToJson() =>
        RunJson
            .Of(_trace)
            .With(("why", _limit is null ? ToJson(_roots[0]) : new JsonObject { ["name"] = _name, ["from"] = Json.Array(_roots, ToJson) }));

    /// <summary>Where a limit shares its name with a value, the value is meant.</summary>
    internal static TraceLimit? LimitNamed(Trace trace, string name) =>
        trace.Values.Any(value => value.Name == name) ? null : trace.Limits.FirstOrDefault(limit => limit.Name == name);

    private static Branch Grow(TraceValue value, HashSet<string> opened, int depth)
    {
        List<TraceValue> sources =
        [
            .. value.Role == TraceRole.Use
                ? value.Sources.Concat(value.Children.Where(child => child.Absence is null).Reverse())
                : value.Sources,
        ];
        if (sources.Count == 0)
        {
            return new(value, null, []);
        }

        if (depth >= Deepest)
        {
            return new(value, $"ask for --why {value.Name} to go on", []);
        }

        if (!opened.Add(value.Name))
        {
            return new(value, "see above", []);
        }

        return new(value, null, sources.ConvertAll(source => Grow(source, opened, depth + 1)));
    }

    private static IEnumerable<string> Lines(Branch branch, string lead, string indent) =>
        Under(branch.Sources, indent).Prepend(lead + Line(branch));

    private static List<string> Under(List<Branch> branches, string indent) =>
        [
            .. branches.SelectMany(
                (source, i) =>
                    i < branches.Count - 1 ? Lines(source, indent + "├─ ", indent + "│  ") : Lines(source, indent + "└─ ", indent + "   ")
            ),
        ];

    private static string Line(Branch branch)
    {
        var value = branch.Value;
        var origin =
            value.Assumed ? "assumed"
            : value.Role == TraceRole.Input ? "input"
            : value.Cite?.ToString();
        return value.Absence is { } absence ? $"{value.Name}, {absence}"
            : value is { Role: TraceRole.Use, Used: null } ? $"{value.Name}: {StepText.Caption(value)}"
            : value.Used is { } used ? $"{value.Name}: {used.Id}  [{origin}]"
            : branch.Note is { } note ? $"{value.Name} = {value}  ({note})"
            : $"{value.Name} = {string.Join(" = ", StepText.Forms(value).Take(1).Select(form => form.ToString()).Append(value.ToString()))}"
                + string.Concat(StepText.Reasons(value).Select(reason => $", {StepText.Reason(reason)}"))
                + string.Concat(StepText.Found(value).Select(equation => $", {equation}"))
                + (origin is null ? "" : $"  [{origin}]");
    }

    private static JsonObject ToJson(Branch branch) =>
        RunJson
            .Valued(branch.Value)
            .With(
                ("name", branch.Value.Name),
                ("formula", branch.Value.Formula?.ToString()),
                ("cite", branch.Value.Cite?.ToString()),
                ("note", branch.Note),
                ("from", Json.Array(branch.Sources, ToJson))
            );

    private sealed record Branch(TraceValue Value, string? Note, List<Branch> Sources);
}
