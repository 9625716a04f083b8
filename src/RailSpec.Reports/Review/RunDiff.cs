using System.Text.Json.Nodes;
using static RailSpec.Reports.Review.Facts;

namespace RailSpec.Reports.Review;

/// <summary>Compares two runs, and follows each changed value back to the input, data or formula that moved it.</summary>
internal sealed class RunDiff
{
    private static readonly string[] Sections = ["inputs", "data", "steps"];

    private readonly string _place;
    private readonly JsonObject _old;
    private readonly JsonObject _new;
    private readonly Dictionary<string, (string Section, JsonNode? Old, JsonNode? New, Change? Change)> _values = [];

    public RunDiff(string place, JsonObject old, JsonObject @new)
    {
        (_place, _old, _new) = (place, old, @new);
        JsonNode? Find(JsonObject run, string name) =>
            Sections.Select(section => run[section]?[name]).FirstOrDefault(value => value is not null);

        foreach (
            var (section, name) in Sections.SelectMany(section =>
                Fields(old[section], @new[section]).Select(field => (section, field.Name))
            )
        )
        {
            var (before, after) = (Find(old, name), Find(@new, name));
            _values[name] = (
                section,
                before,
                after,
                before is null || after is null ? null : Quantity(place, name, before, after, "value", IsTrue(after["capacity"]))
            );
        }
    }

    /// <param name="withDefinitions">Whether to list changed formulas, citations and errata, which a rendered folder lists once elsewhere.</param>
    public IEnumerable<Change> Changes(bool withDefinitions)
    {
        static string? Verdict(JsonObject run) => ConditionalVerdict.Word(Text(run["verdict"]), IsTrue(run["conditional"]));

        var limits = Fields(_old["limits"], _new["limits"]).ToList();
        Change?[] changes =
        [
            Verdict(_old) == Verdict(_new)
                ? null
                : new(ChangeKind.Verdict, _place, "verdict", Verdict(_old), Verdict(_new))
                {
                    Cause = Cause(
                        limits.Where(limit => Text(limit.Old?["passed"]) != Text(limit.New?["passed"])).SelectMany(limit => From(limit.New))
                    ) ?? Cause(_values.Keys),
                },
            .. _values.Select(value =>
                value.Value.Change is { } change ? change with { Cause = IsComputed(value.Key) ? Cause([value.Key]) : null } : null
            ),
            .. _values
                .Where(value => value.Value is { Section: "inputs" } and ({ Old: null } or { New: null }) && !value.Key.Contains('.'))
                .Select(value => new Change(ChangeKind.Value, _place, value.Key, Shown(value.Value.Old), Shown(value.Value.New))),
            .. limits.SelectMany(limit => Limit(limit.Name, limit.Old, limit.New)),
            .. Fields(_old["scope"], _new["scope"]).Select(line => Line($"scope line {line.Name}", Holds(line.Old), Holds(line.New))),
            .. Fields(_old["by_others"], _new["by_others"])
                .Select(line => Line($"by others: {line.Name}", IfPresent(line.Old, "listed"), IfPresent(line.New, "listed"))),
            .. Accepted(ChangeKind.Verdict, _place, _old, _new),
            .. Unused(),
            .. withDefinitions ? Definitions() : [],
        ];
        return changes.OfType<Change>();
    }

    private static string? Holds(JsonNode? line) =>
        line is null ? null
        : IsTrue(line["holds"]) ? "holds"
        : "outside";

    private static string? Shown(JsonNode? value) => value is null ? null : $"{Text(value["value"])} {Text(value["unit"])}".TrimEnd();

    private static IEnumerable<string> From(JsonNode? value) => (value?["from"] as JsonArray)?.Select(Text).OfType<string>() ?? [];

    private Change? Line(string name, string? old, string? @new) =>
        old == @new ? null : new(@new is null ? ChangeKind.Capacity : ChangeKind.Value, _place, name, old, @new);

    // A result from before this field existed says nothing either way.
    private IEnumerable<Change> Unused() =>
        (Text(_old["unused"]), Text(_new["unused"])) is ({ } before, { } after) && before != after
            ?
            [
                new(
                    ChangeKind.Value,
                    _place,
                    "given but not used",
                    before.Length == 0 ? "nothing" : before,
                    after.Length == 0 ? "nothing" : after
                ),
            ]
            : [];

    private IEnumerable<Change?> Limit(string name, JsonNode? old, JsonNode? @new)
    {
        if (old is null || @new is null)
        {
            return [Line($"limit {name}", IfPresent(old, "applies"), IfPresent(@new, "applies"))];
        }

        var cause = Text(old["formula"]) == Text(@new["formula"]) ? Cause(From(@new)) : $"the limit, now {Text(@new["formula"])}";
        Change?[] sides =
        [
            Quantity(_place, $"capacity of {name}", old, @new, "capacity", isCapacity: true),
            Quantity(_place, $"ratio of {name}", old, @new, "ratio"),
        ];
        return sides.Select(change => change is null ? null : change with { Cause = cause });
    }

    private IEnumerable<Change> Definitions()
    {
        var parts = _values
            .Select(value => (Name: value.Key, value.Value.Old, value.Value.New))
            .Concat(Fields(_old["limits"], _new["limits"]))
            .Concat(Fields(_old["scope"], _new["scope"]));

        return
        [
            .. Leaves(ChangeKind.Definition, _place, "check", _old["check"], _new["check"]),
            .. parts
                .Where(part => part is { Old: not null, New: not null } && Text(part.Old["when"]) == Text(part.New["when"]))
                .SelectMany(part =>
                    Leaves(ChangeKind.Definition, _place, part.Name, part.Old?["formula"], part.New?["formula"])
                        .Select(change => change with { IsFormula = true })
                        .Concat(Leaves(ChangeKind.Definition, _place, $"bounds of {part.Name}", part.Old?["between"], part.New?["between"]))
                        .Concat(
                            Leaves(
                                ChangeKind.Definition,
                                _place,
                                $"{part.Name} as a judgement",
                                part.Old?["judgement"],
                                part.New?["judgement"]
                            )
                        )
                        .Concat(Leaves(ChangeKind.Citation, _place, part.Name, part.Old?["cite"], part.New?["cite"]))
                ),
            .. Errata(_place, _old, _new),
        ];
    }

    // A default by formula has causes of its own.
    private bool IsComputed(string name) =>
        _values[name] is var value
        && (value.Section == "steps" || (value.Old?["formula"] is not null && value.New?["formula"] is not null));

    private string? Cause(IEnumerable<string> names)
    {
        SortedSet<string> causes = new(StringComparer.Ordinal);
        SortedSet<string> branches = new(StringComparer.Ordinal);
        HashSet<string> seen = [];
        for (var waiting = new Stack<string>(names); waiting.TryPop(out var name);)
        {
            if (!seen.Add(name) || !_values.TryGetValue(name, out var value) || value is { Change: null, Old: not null, New: not null })
            {
                continue;
            }

            var (old, @new) = (value.Old, value.New);
            if (!IsComputed(name) && (value.Change is not null || (value.Section == "inputs" && !name.Contains('.'))))
            {
                causes.Add($"{name} ({Shown(old) ?? "not given"} → {Shown(@new) ?? "not given"})");
            }
            else if (old is not null && @new is not null && Text(old["formula"]) != Text(@new["formula"]))
            {
                // Another case may apply only because an input moved, and that input is then the cause.
                var isSameCase = Text(old["when"]) == Text(@new["when"]);
                var found = isSameCase ? causes : branches;
                found.Add($"the formula of {name} ({Text(old["formula"]) ?? "its default"} → {Text(@new["formula"]) ?? "its default"})");
            }

            foreach (var source in From(@new).Concat(From(old)))
            {
                waiting.Push(source);
            }
        }

        return causes.Count + branches.Count == 0 ? null : string.Join("; ", causes.Count > 0 ? causes : branches);
    }
}
