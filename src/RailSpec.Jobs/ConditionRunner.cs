using RailSpec.Reports;

namespace RailSpec.Jobs;

/// <summary>Finds each condition's check, hands it its own and the shared values, and runs it.</summary>
internal sealed class ConditionRunner(TableNode root, Catalogue catalogue, Reporter reporter)
{
    private readonly IReadOnlyList<Entry> _shared = root.Map("given");
    private readonly HashSet<string> _misspelt = [];
    private readonly HashSet<(Entry, string)> _reported = [];

    /// <summary>Whether some of the job's specs were not found, which has been reported.</summary>
    public bool LacksSpecs { get; init; }

    /// <summary>The values under [given], as typed.</summary>
    public IReadOnlyList<(string Name, string Text)> Shared => [.. _shared.Select(Typed)];

    /// <summary>The conditions that ran. Each of the others has been reported.</summary>
    public List<JobCondition> Run(UnitSystem units)
    {
        if (root["condition"] is ListNode { Items: [] } none)
        {
            reporter.Error(Rule.MissingKey, none.Place, "A job needs at least one [[condition]].");
        }

        var tables = root.List<TableNode>("condition");
        var checks = tables.Select(CheckOf).ToList();
        RequireDistinctNames(tables);
        if (checks.Count > 0 && !checks.Contains(null))
        {
            RequireKnownSharedInputs([.. checks.OfType<CheckInfo>()], tables);
        }

        return [.. tables.Zip(checks, (table, check) => check is null ? null : Run(table, check, units)).OfType<JobCondition>()];
    }

    private static (string Name, string Text) Typed(Entry entry) => (entry.Key, Fields.ValueText(entry.Value));

    private static InputInfo? InputOf(CheckInfo check, string name) => check.Inputs.FirstOrDefault(input => input.Name == name);

    private static bool Overrides(TableNode condition, Entry shared) => condition.Table("given")?[shared.Key] is not null;

    private CheckInfo? CheckOf(TableNode condition)
    {
        if (condition.Scalar("check") is not { } id)
        {
            return null;
        }

        try
        {
            return catalogue.Check(id.Text.Trim());
        }
        catch (NotInCatalogueException error)
        {
            if (!LacksSpecs)
            {
                var advice = error.SpecId is null ? "" : " Name a spec of your own under 'specs' in [job].";
                reporter.Error(Rule.UnknownName, id.Place, error.Message + advice);
            }

            return null;
        }
    }

    private void RequireDistinctNames(IReadOnlyList<TableNode> conditions)
    {
        var seen = new Dictionary<string, Place>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in conditions.Select(condition => condition.Scalar("name")).OfType<ScalarNode>())
        {
            var text = name.Text.Trim();
            if (text.Length == 0)
            {
                reporter.Error(Rule.InvalidName, name.Place, "A condition needs a name, such as \"Level 2 balcony\".");
            }
            else if (!seen.TryAdd(text, name.Place))
            {
                reporter.Error(
                    Rule.Duplicate,
                    name.Place,
                    $"The condition in {seen[text]} is also named '{text}'. Give each a name of its own."
                );
            }
        }
    }

    private void RequireKnownSharedInputs(List<CheckInfo> checks, IReadOnlyList<TableNode> conditions)
    {
        var names = checks.SelectMany(check => check.Inputs).Select(input => input.Name).Distinct().ToList();
        foreach (var entry in _shared)
        {
            var owners = checks.Zip(conditions).Where(pair => InputOf(pair.First, entry.Key) is not null).ToList();
            if (owners.Count == 0)
            {
                var advice = Spelling.Suggest(entry.Key, names) is { Length: > 0 } near
                    ? near
                    : " Remove it; 'railspec show CHECK' lists a check's inputs.";
                reporter.Error(Rule.UnknownName, entry.Place, $"No check of this job has an input '{entry.Key}'.{advice}");
                _misspelt.Add(Spelling.Nearest(entry.Key, names) ?? entry.Key);
            }
            else if (owners.TrueForAll(pair => Overrides(pair.Second, entry)))
            {
                // No run reads it, but the design criteria print it.
                Validate(entry, owners[0].First);
            }
        }
    }

    private JobCondition? Run(TableNode table, CheckInfo check, UnitSystem units)
    {
        var name = table.Text("name")?.Trim() ?? "";
        var own = table.Map("given");
        var shared = _shared.Where(entry => InputOf(check, entry.Key) is not null && !Overrides(table, entry)).ToList();
        var isValid = true;
        foreach (var entry in own.Concat(shared))
        {
            isValid &= Validate(entry, check);
        }

        var accepted = Acceptances(table, check);
        if (table.HasErrors || root.Incomplete || !HasRequired(table, check, [.. own, .. shared]) || !isValid || _misspelt.Count > 0)
        {
            return null;
        }

        try
        {
            check = check.Accepting(accepted);
            var trace = check.Run(own.Concat(shared).Select(Typed));

            // An input that does not apply is absent from the run, so leaving it out changes nothing but this line.
            var misplaced = trace
                .Scope.Where(line => !line.Holds && line.Name == line.Info.Name && shared.Exists(entry => entry.Key == line.Info.Input))
                .ToDictionary(line => line.Info.Input ?? "", line => line.Info.Holds);
            shared.RemoveAll(entry => misplaced.ContainsKey(entry.Key));
            trace = misplaced.Count == 0 ? trace : check.Run(own.Concat(shared).Select(Typed));
            return new(name, trace.In(units)) { Shared = [.. shared.Select(entry => entry.Key)], NotApplicable = misplaced };
        }
        catch (CheckRefusedException error)
        {
            reporter.Error(Rule.InvalidValue, table.Place, $"'{name}' cannot be checked. {error.Message}");
            return null;
        }
    }

    // Reports what is wrong with a value, and gives whether it can be used.
    private bool Validate(Entry entry, CheckInfo check)
    {
        if (InputOf(check, entry.Key) is not { } input)
        {
            var advice = check.Steps.Any(step => step.Name == entry.Key)
                ? " It is a step, which is computed and never given."
                : Spelling.SuggestOrList(entry.Key, check.Inputs.Select(known => known.Name));
            reporter.Error(Rule.UnknownName, entry.Place, $"{check.Id} has no input '{entry.Key}'.{advice}");
            return false;
        }

        if (entry.Value.HasErrors)
        {
            return false;
        }

        try
        {
            if (Fields.UnwantedList(entry.Value, takesList: input.Shape.Kind == ValueKind.List) is { } problem)
            {
                throw new NotationException(problem);
            }

            input.Shape.Parse(Typed(entry).Text);
            return true;
        }
        catch (NotationException error)
        {
            // A shared value is wrong once, however many conditions take it.
            if (_reported.Add((entry, error.Message)))
            {
                var whose = _shared.Contains(entry) ? $", for {check.Id}" : "";
                reporter.Error(Rule.InvalidValue, entry.Value.Place, $"{entry.Key}{whose}: {error.Message}");
            }

            return false;
        }
    }

    private bool HasRequired(TableNode table, CheckInfo check, List<Entry> given)
    {
        var names = check.Inputs.Select(input => input.Name).ToList();

        // One slip should not also be reported as a missing input.
        var meant = given
            .Select(entry => names.Contains(entry.Key) ? entry.Key : Spelling.Nearest(entry.Key, names))
            .Concat(_misspelt)
            .ToList();
        var missing = check.Inputs.Where(input => input.Required && !meant.Contains(input.Name)).ToList();
        foreach (var input in missing)
        {
            reporter.Error(
                Rule.MissingInput,
                table.Find("given")?.Place ?? table.Place,
                $"{check.Id} needs '{input.Name}' under 'given': {input.Accepts}."
            );
        }

        return missing.Count == 0;
    }

    private List<Acceptance> Acceptances(TableNode table, CheckInfo check)
    {
        List<Acceptance> accepted = [];
        foreach (var (entry, reason) in table.Scalars("accept"))
        {
            try
            {
                accepted.AddRange(check.Accepting(new Acceptance(entry.Key.Trim(), reason.Text.Trim())).Accepted);
            }
            catch (CheckRefusedException error)
            {
                reporter.Error(Rule.InvalidValue, entry.Place, error.Message);
            }
        }

        return accepted;
    }
}
