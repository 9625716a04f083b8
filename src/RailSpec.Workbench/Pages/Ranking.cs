namespace RailSpec.Workbench;

/// <summary>The guards that pass at a site, best first, with the best few configurations of each in plain words.</summary>
/// <param name="selections">One for each guard.</param>
/// <param name="stated">The conditions of the site.</param>
/// <param name="units">What the address of a configuration is to ask for.</param>
/// <param name="most">How many to show of each guard.</param>
internal sealed class Ranking(
    IReadOnlyList<Selection> selections,
    IReadOnlyList<(string Name, string Value)> stated,
    string? units,
    int most
)
{
    public Document ToDocument()
    {
        var ranked = selections
            .Where(selection => selection.Passing.Count > 0)
            .OrderByDescending(selection => selection.Passing[0].Largest is { } largest ? largest.Value ?? double.PositiveInfinity : 0)
            .ThenBy(selection => selection.Passing[0].Run.Ratio)
            .ToList();
        var sought = ranked
            .Select(selection => selection.Passing[0].Largest?.Input)
            .OfType<InputInfo>()
            .Select(input => InputWords.InSentence(input))
            .Distinct()
            .ToList();
        var order = sought.Count == 0 ? "the ratio" : $"the largest {string.Join(" or ", sought)}, and then the ratio,";
        return new(
            "What passes?",
            null,
            [
                .. ranked.Count == 0
                    ? Array.Empty<Block>()
                    : [new Paragraph($"The guards are ranked by {order} of the first configuration of each.", Tone.Quiet)],
                .. ranked.SelectMany(Blocks),
                .. RunReport.Section(
                    "Left out",
                    2,
                    new Grid(["Guard", "Why"], [.. selections.Where(selection => selection.LeftOut is not null).Select(LeftOutRow)])
                ),
            ]
        )
        {
            Specs = [.. selections.Select(selection => selection.Check.Spec)],
        };
    }

    // Its own page opens with what it can take of the site, and may ask for the rest under other names.
    private Cell[] LeftOutRow(Selection selection)
    {
        var taken = stated.Where(pair => selection.Check.Inputs.Any(input => input.Name == pair.Name));
        var page = new Address("run", selection.Check.Id, [.. taken]).With(Address.UnitsFlag, units);
        return [new(selection.Check.Title) { Link = page.ToString() }, selection.LeftOut ?? ""];
    }

    private Block[] Blocks(Selection selection, int place) =>
        [
            new Heading($"{place + 1}. {selection.Check.Title}"),
            new Grid(
                ["Configuration", "Governing", "Ratio"],
                [.. selection.Passing.Take(most).Select(found => Row(selection.Check, found))]
            ),
            new Paragraph($"Distinct configurations that pass: {selection.Passing.Count}, of {selection.Tried} tried.", Tone.Quiet),
        ];

    private Cell[] Row(CheckInfo check, Configuration found)
    {
        List<(string Name, string Value)> settings = [.. found.Choices];
        if (found.Largest is { Input: var sought, Value: { } largest })
        {
            settings.Insert(0, (sought.Name, sought.Shape.Format(largest)));
        }

        var words =
            from setting in settings
            join input in check.Inputs on setting.Name equals input.Name
            select $"{InputWords.InSentence(input)}: {InputWords.Of(input, setting.Value)}";
        var trace = found.Run.Trace();
        var governing = found.Largest?.Obstacle?.Line ?? trace.Governing?.Info;
        return
        [
            new(PlainWords.Capital(string.Join("; ", words.DefaultIfEmpty("as stated"))))
            {
                Link = new Address("run", check.Id, [.. stated, .. settings]).With(Address.UnitsFlag, units).ToString(),
                Detail = found.Least is var (step, value)
                    ? $"{step.About ?? step.Name}: {step.Shape.Format(value, step.Digits ?? NumberText.DefaultDigits)}"
                    : null,
            },
            new(governing is null ? "" : PlainWords.Title(governing))
            {
                Detail = string.Join(' ', CalcFindings.Of(trace).Caveats()) is { Length: > 0 } caveats ? caveats : null,
            },
            trace.Governing is { } limit ? LimitText.Ratio(limit) : "",
        ];
    }
}
