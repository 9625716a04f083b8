namespace RailSpec.Workbench;

/// <summary>The inputs of a check that apply, the required ones first, and the judgements that could be accepted.</summary>
internal sealed class CheckForm(FilledCheck filled)
{
    private readonly ILookup<string?, TraceValue> _assumed = (filled.Trace?.Assumed ?? []).ToLookup(value => (string?)value.Setter().Name);

    private readonly HashSet<string> _decidersOfRequired =
    [
        .. from input in filled.Check.Inputs
        where input.RequiredWhereItApplies
        from decider in InputSurvey.Deciders(filled.Check, input)
        select decider.Name,
    ];

    /// <summary>The judgement lines that stand in the way of a pass, and those that have been accepted.</summary>
    public IReadOnlyList<Field> Judgements =>
        field ??= [
            .. Obstacles()
                .Concat(filled.Reasons.Select(reason => Judgement(reason.Acceptance.Name, reason.Acceptance.Name, "")))
                .DistinctBy(one => one.Name),
        ];

    public Markup ToMarkup()
    {
        var shown = filled
            .Entries.Except(filled.SetAside)
            .Where(entry => entry.Text is not null || filled.StandingOf(entry) == Standing.Applies)
            .ToLookup(Leads);
        var unknownInputs = filled
            .UnknownInputs.DistinctBy(unknown => unknown.Name)
            .Select(unknown => new Field(unknown.Name, unknown.Name, unknown.Value)
            {
                Problem =
                    $"This check has no such input.{Spelling.Suggest(unknown.Name, filled.Entries.Select(entry => entry.Name))} Clear it to go on.",
            });
        return Form.Live(
            filled.Address.Path,
            "Inputs",
            $"""
            <div id="form-head" class="form-head">{Form.Units(filled.Units)}{Form.Hidden(
                JobPage.ReplacesFlag,
                filled.Replaces
            )}<a href="{filled.InUnits(new("run", filled.Check.Id))}" data-go>Clear all</a></div>
            {Form.Group("strays", "Unknown", unknownInputs)}
            {Form.Group("required", "Required", shown[true].Select(FieldOf))}
            {Form.Group("judgements", "Judgements", Judgements)}
            {Form.Group("further", "Assumed or optional", shown[false].Select(FieldOf))}
            {SetAside()}
            """
        );
    }

    // One that an optional input calls for stays beside that input, where the user is.
    private bool Leads(Entry entry) =>
        entry.Input.RequiredWhereItApplies
        && InputSurvey
            .Deciders(filled.Check, entry.Input)
            .Select(decider => filled.Entries[filled.Check.IndexOf(decider)])
            .All(decider => decider.Text is null || Leads(decider));

    private Field FieldOf(Entry entry)
    {
        var (input, field) = (entry.Input, Field.For(entry, filled.Units));
        var assumed = entry.Text is null ? Assumed(input) : null;
        return field with
        {
            IsRequired = input.RequiredWhereItApplies,
            IsAssumed = assumed is not null,
            Placeholder = input switch
            {
                { RequiredWhereItApplies: true } => field.Choices is null ? "Required" : "Choose…",
                { Optional: true } => assumed ?? "Not given",
                _ => assumed ?? "Default",
            },
            Problem = entry.Problem
                ?? (filled.StandingOf(entry) == Standing.DoesNotApply ? "It does not apply to this case. Clear it." : null),
            Beside = entry.Text is null && CallsForMore(input) ? Markup.None : SolveLink(input, field.Label),
        };
    }

    // An optional input may stand for the default of a check that is used.
    private string? Assumed(InputInfo input) =>
        _assumed.Contains(input.Name) ? Typeset.Unit(string.Join(" or ", _assumed[input.Name].Select(value => value.InWords()).Distinct()))
        : input is { Default: { } written, DefaultCases: [] } ? InputWords.Of(input, written)
        : null;

    // A wind speed cannot be solved for without the exposure, whose field comes with the speed.
    private bool CallsForMore(InputInfo input) => input.Optional && _decidersOfRequired.Contains(input.Name);

    private Markup SolveLink(InputInfo input, string label)
    {
        var (flag, name, words) = input.Shape.IsNumber()
            ? (SolvePage.LargestFlag, input.Name, "Largest")
            : (SolvePage.SmallestFlag, RowSolver.Columns(input).FirstOrDefault(column => column == $"{input.Name}.weight"), "Lightest");
        return name is null || !filled.Check.Lines.Any(line => line.Line is LimitInfo)
            ? Markup.None
            : $"""<a class="solve" href="{filled.Address.With(flag, name) with { Kind = "solve" }}" data-panel aria-label="{words} that passes: {label}">{words} that passes</a>""";
    }

    private IEnumerable<Field> Obstacles()
    {
        if (filled.Trace is not { } trace)
        {
            return [];
        }

        var limits = Folded.Worst(trace.Limits.Where(limit => limit.Info.Judgement && (!limit.Passed || limit.AcceptedBy is not null)));
        var scope = trace.Scope.Where(line => line.Info.Judgement && (!line.Holds || line.AcceptedBy is not null));
        return limits
            .Select(limit =>
                Judgement(
                    limit.AcceptedBy?.Name ?? Acceptance.NameFor(limit.Name),
                    PlainWords.Title(limit.Info),
                    $"Its ratio is {limit.RatioText}. "
                )
            )
            .Concat(
                scope.Select(line =>
                    Judgement(
                        line.AcceptedBy?.Name ?? Acceptance.NameFor(line.Name),
                        PlainWords.Title(line.Info),
                        line.Holds ? "" : "It does not hold. "
                    )
                )
            );
    }

    private Field Judgement(string name, string title, string finding)
    {
        var reason = filled.Reasons.LastOrDefault(given => given.Acceptance.Name == name);
        return new(FilledCheck.AcceptPrefix + name, title, reason?.Acceptance.Reason)
        {
            Placeholder = "Your reason for accepting it",
            Help = $"{finding}With a reason it is set aside, and the reason prints beside the verdict.",
            Problem = reason?.Uncovered is null
                ? filled.ProblemOfAcceptance(name)
                : $"This reason was given for {(reason.IsForRatio ? $"a ratio of {reason.Finding}" : "other values")}. It counts again once you accept the change.",
            Beside = reason is null ? Markup.None : $"{Form.Hidden(reason.Flag, reason.Finding)}{Confirmation(reason)}",
        };
    }

    private Markup Confirmation(GivenReason reason) =>
        reason.Uncovered is { } finding
            ? $"""<a class="solve" href="{filled.Address.With(reason.Flag, finding)}" data-go>Accept {(reason.IsForRatio ? finding : "these")}</a>"""
            : Markup.None;

    private Markup SetAside() =>
        Markup.If(
            filled.SetAside.Count > 0,
            $"""
            <p id="set-aside" class="help">Left out while they do not apply: {string.Join(
                "; ",
                filled.SetAside.Select(entry => $"{InputWords.InSentence(entry.Input)}, {entry.Text}")
            )}.
            {filled.SetAside.Select(entry => Form.Hidden(entry.Name, entry.Text))}</p>
            """
        );
}
