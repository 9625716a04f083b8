namespace RailSpec.Workbench;

/// <summary>"What passes?": the conditions of a site, and the guards that pass there.</summary>
internal sealed class SelectPage
{
    private const string AllFlag = "--all";
    private const int BestFew = 3;
    private const int MostShown = 250;

    private readonly Shelf _shelf;
    private readonly bool _showsAll;
    private readonly List<(CheckInfo Guard, InputSurvey Survey)> _surveys;
    private readonly UnitSystem _units;
    private readonly List<Entry> _entries;
    private readonly Address _asked;

    public SelectPage(Shelf shelf, Address address)
    {
        (_shelf, _asked, _units) = (shelf, address, address.UnitsOr(shelf.Units));
        _showsAll = address[AllFlag] is not null;
        var all = shelf.Guards.SelectMany(guard => guard.Inputs).GroupBy(input => input.Name).ToList();
        var named = address.Pairs.Select(pair => pair.Name).Where(name => !Address.IsFlag(name));
        if (named.FirstOrDefault(name => !all.Exists(same => same.Key == name)) is { } unknown)
        {
            throw new CheckRefusedException($"No guard has an input '{unknown}'.{Spelling.Suggest(unknown, all.Select(same => same.Key))}");
        }

        var entries = all.Where(same => IsOfSite([.. same]) || address[same.Key] is not null)
            .Select(same => Entry.Read(Merged([.. same]), address, _units))
            .ToList();
        _surveys =
        [
            .. shelf.Guards.Select(guard =>
                (guard, new InputSurvey(guard, guard.Inputs.Select(input => Entry.Read(input, address, _units).ValueOrStandIn)))
            ),
        ];
        _entries = entries.FindAll(entry => entry.Text is not null || Uses(entry).Any(use => use.Standing != Standing.DoesNotApply));
    }

    private List<(string Name, string Value)> Stated =>
        [.. from entry in _entries where entry.Text is not null select (entry.Name, entry.Text ?? "")];

    public Page ToPage()
    {
        var (outcome, result, lacking) = Result();
        var fields = _entries.ToLookup(
            entry => IsNeeded(entry) && entry.Input.When is null,
            entry =>
                Field.For(entry, _units) with
                {
                    IsRequired = IsNeeded(entry),
                    Placeholder = IsNeeded(entry) ? "Required" : "Not stated",
                }
        );
        var form = Form.Live(
            "/select",
            "The site",
            $"""
            <div id="form-head" class="form-head">{Form.Units(_units)}<a href="{new Address("select").With(
                Address.UnitsFlag,
                UnitsWord
            )}" data-go>Clear all</a></div>
            {Form.Group("required", "Required", fields[true])}{Form.Group("further", "Where you know it", fields[false])}
            {Form.Group("lacking", "Needed by a guard that is left out", lacking.Select(entry => Field.For(entry, _units) with { Placeholder = "Not stated" }))}
            """,
            followsTyping: false
        );
        return Page.Split(
            "What passes?",
            $"<p>The usual configurations of every guard are tried against the site.</p>",
            form,
            outcome,
            result
        ) with
        {
            Address = Here.With(AllFlag, _showsAll ? "true" : null),
        };
    }

    private Address Here => new Address("select", "", Stated).With(Address.UnitsFlag, UnitsWord);

    private string? UnitsWord => Address.UnitsUnless(_shelf.Units, _units);

    // What most guards ask, and mean alike. Each has mounts and rails of its own, which are what is being chosen.
    private bool IsOfSite(List<InputInfo> same) =>
        2 * same.Count > _shelf.Guards.Count
        && same.TrueForAll(input => input.Shape.Kind == same[0].Shape.Kind)
        && (
            same[0].Shape.Kind != ValueKind.Choice
            || same.Exists(input => input.Shape.Options.Any(option => same.TrueForAll(other => other.Shape.Options.Contains(option))))
        );

    private bool IsNeeded(Entry entry) =>
        Uses(entry)
            .All(use => use is { Standing: Standing.Applies, Input: { RequiredWhereItApplies: true, SelectMax: false, Select: [] } });

    private IEnumerable<(InputInfo Input, Standing Standing)> Uses(Entry entry) =>
        from pair in _surveys
        from input in pair.Guard.Inputs
        where input.Name == entry.Name
        select (input, pair.Survey.StandingOf(input));

    // One field serves all the guards, so it takes what any of them does.
    private static InputInfo Merged(List<InputInfo> same) =>
        same[0] with
        {
            Data = null,
            About = same.CountBy(input => input.About ?? input.Name).MaxBy(words => words.Value).Key,
            Shape = same[0].Shape with
            {
                Options = [.. same.SelectMany(input => input.Shape.Options).Distinct()],
                Min = same.Min(input => input.Shape.Min),
                Max = same.Max(input => input.Shape.Max),
            },
        };

    private (Outcome, Markup, IEnumerable<Entry> Lacking) Result()
    {
        Markup hint =
            $"""<div class="beginning"><p>The guards that pass appear here when you leave a field or press Enter. What is not stated is assumed, or left to others, as each guard says.</p></div>""";
        if (_entries.FindAll(entry => entry.Problem is not null) is [_, ..] bad)
        {
            return (Outcome.ToCorrect(bad), hint, []);
        }

        if (_entries.FindAll(entry => entry.Text is null && IsNeeded(entry)) is [_, ..] lacking)
        {
            return (Outcome.Needing(lacking), hint, []);
        }

        var selections = Selection.Across(_shelf.Guards, Stated, _units);
        var passing = selections.Count(selection => selection.Passing.Count > 0);
        var more = Markup.If(
            !_showsAll && selections.Any(selection => selection.Passing.Count > BestFew),
            $"""<a class="button" href="{Here.With(AllFlag, "true")}" data-go>Show more of each</a>"""
        );
        var ranking = new Ranking(selections, Stated, UnitsWord, _showsAll ? MostShown : BestFew);
        return (
            passing == 0
                ? new("None passes as stated", Tone.Bad, $"A guard may only need more to be stated. Each says why below.")
                : new(
                    $"{passing} of {selections.Count} guards pass",
                    Tone.Good,
                    $"Open a configuration to see what it assumes and leaves to others.",
                    more
                ),
            Page.Whole(_shelf.Options.AppliedTo(ranking.ToDocument())),
            LackingIn(selections)
        );
    }

    private IEnumerable<Entry> LackingIn(IEnumerable<Selection> selections) =>
        from selection in selections
        from input in selection.Check.Inputs
        where selection.Lacking.Contains(input.Name) && !_entries.Exists(entry => entry.Name == input.Name)
        group input by input.Name into same
        select Entry.Read(Merged([.. same]), _asked, _units);
}
