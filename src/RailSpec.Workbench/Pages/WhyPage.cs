namespace RailSpec.Workbench;

/// <summary>What one value or limit came from: its own line, what that reads, and the inputs and cited data under it all.</summary>
internal sealed class WhyPage(FilledCheck filled, string name)
{
    public const string Flag = "--why";

    private const int MostListed = 80;

    private readonly Trace _trace = filled.RequireTrace();

    public static ServedLinks LinksFrom(FilledCheck filled)
    {
        var start = (filled.Address with { Kind = "why" }).With(Flag, "").ToString();
        return new(name => start + Uri.EscapeDataString(name));
    }

    public Page ToPage()
    {
        var (title, line, sources) = FindLimit() is { } limit ? Of(limit) : Of(Origin(Find()));
        sources = [.. sources.Where(source => source.Absence is null).DistinctBy(source => source.Name)];
        var ground = TraceValue
            .WithAncestors(sources)
            .Where(value => value is { Absence: null, Role: TraceRole.Input } or { Absence: null, Cell: not null })
            .ExceptBy(sources.Select(source => Origin(source).Name), value => value.Name)
            .DistinctBy(value => (value.Symbol, Meaning(value), value.ToString()))
            .ToLookup(value => value.Role == TraceRole.Input);
        var document = new Document(
            title,
            null,
            [
                .. line,
                .. Table("It comes from", sources),
                .. Table("The inputs under those", [.. ground[true]]),
                .. Table("The data under those", [.. ground[false]]),
            ]
        );
        return Page.Plain(
            title,
            $"""<h1>{Typeset.Unit(title)}</h1>{Page.Blocks(document, LinksFrom(filled))}<p class="alone"><a href="{filled.Address}">To the calculation</a></p>"""
        );
    }

    // An argument that only hands a value on would be one more click that shows nothing.
    private static TraceValue Origin(TraceValue value) =>
        value.Role == TraceRole.Argument && Derivation.Aliased(value) is { Absence: null } source ? Origin(source) : value;

    private static (string, Block[], List<TraceValue>) Of(TraceLimit limit)
    {
        Cell[] Side(string label, TracedFormula formula, double number) =>
            [label, new(limit.Info.Shape.Format(number, limit.Digits)) { Formula = formula, NumbersTo = 0 }];

        Grid sides = new(
            [],
            [
                Side("Demand", limit.DemandFormula, limit.Demand),
                Side("Capacity", limit.CapacityFormula, limit.Capacity),
                ["Ratio", LimitText.Ratio(limit)],
                ["Source", limit.Cite.ToString()],
            ]
        );
        return (PlainWords.Title(limit.Info), [sides], [.. limit.Operands]);
    }

    private (string, Block[], List<TraceValue>) Of(TraceValue value) =>
        (
            Meaning(value),
            value.Role == TraceRole.Data || value.Formula is null
                ? [new Grid([], [Row(value, opens: false)])]
                : [new Calculation(value, 0)],
            [.. value.Sources]
        );

    private static string Meaning(TraceValue value) =>
        value is { Cell: var (data, row) }
            ? $"{(value.About is { } about ? PlainWords.Brief(about) : data.Title ?? data.Name)}{(row is { } at ? $": {data.TitleOf(at)}" : "")}"
        : value.Role == TraceRole.Input ? InputWords.Label(value.Info)
        : DottedNames.Keys(value.Name) is [.., var item] ? $"{PlainWords.Title(value)} ({PlainWords.Of(item)})"
        : PlainWords.Title(value);

    private Block[] Table(string title, List<TraceValue> values) =>
        [
            .. RunReport.Section(
                title,
                2,
                new Grid(["Symbol", "Meaning", "Value", "Source"], [.. values.Take(MostListed).Select(value => Row(value, opens: true))])
            ),
            .. values.Count > MostListed
                ? [new Paragraph($"And {values.Count - MostListed} more. Open a value above to narrow it down.", Tone.Quiet)]
                : Array.Empty<Block>(),
        ];

    private Cell[] Row(TraceValue read, bool opens)
    {
        var value = Origin(read);
        var source =
            value.Assumed ? new Cell("Assumed", Tone.Caution)
            : value.Role == TraceRole.Input ? new Cell("Given")
            : new Cell(value.Cite?.ToString() ?? value.Cell?.Data.Title ?? "", Tone.Quiet)
            {
                Link = value.Cell is var (data, _) ? filled.InUnits(new("data", data.Id)).ToString() : null,
            };
        return
        [
            read.Role == TraceRole.Data ? Equations.SymbolOf(read) : new Cell(read.Symbol) { Defines = read },
            Meaning(value),
            new(
                value.Role == TraceRole.Use ? ""
                : value.Items.Count > 0 ? "One for each case"
                : value.InWords()
            )
            {
                Name = opens && value.Sources.Any() ? value.Name : null,
            },
            source,
        ];
    }

    private TraceLimit? FindLimit() =>
        _trace.Limits.FirstOrDefault(limit => name == ServedLinks.LimitPrefix + limit.Name) ?? WhyReport.LimitNamed(_trace, name);

    // A cell of data is no step, and is found only from what reads it.
    private TraceValue Find() =>
        _trace.Values.FirstOrDefault(value => value.Name == name)
        ?? TraceValue.WithAncestors(_trace.Formulas().SelectMany(formula => formula.Operands)).FirstOrDefault(value => value.Name == name)
        ?? _trace[name];
}
