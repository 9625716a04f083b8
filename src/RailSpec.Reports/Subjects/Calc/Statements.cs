using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>Writes what is stated and not worked: constants, the results of a provision, and the items of lists.</summary>
internal sealed class Statements(Derivation derivation, Equations equations, Citations citations, SharedWork shared)
{
    private readonly HashSet<string> _stated = [];

    /// <summary>Cases with the same value share one entry.</summary>
    public static Statement ByCase(string caption, IEnumerable<(string Key, string Value)> cases) =>
        new(
            caption,
            [.. cases.GroupBy(item => item.Value, item => item.Key).Select(same => new Stated($"{Keys(same)}:", "", same.Key))],
            []
        );

    /// <summary>Those that have not been stated yet, with each source named before its values.</summary>
    public List<Stated> Constants(IEnumerable<TraceValue> constants)
    {
        Stated Led(string source, Stated value) => value with { Label = $"{source} {value.Label}".Trim() };

        return
        [
            .. constants
                .Distinct()
                .Select(constant => new { Value = constant, Source = SourceOf(constant) })
                .Where(one => _stated.Add($"{Equations.SymbolOf(one.Value)} {one.Value} {one.Source}"))
                .GroupBy(one => one.Source, one => one.Value)
                .SelectMany(same => same.Select((constant, i) => Led(i == 0 ? same.Key : "", Stated(constant, withLabel: true)))),
        ];
    }

    public IEnumerable<Block> Use(TraceValue use)
    {
        var results = derivation.ResultsOf(use).OrderBy(derivation.Tree.Order).ToLookup(result => result.Items.Count > 0);
        var caption = derivation.RepeatOf(use) is { } earlier
            ? $"{PlainWords.Title(use)}, as worked {Place(earlier)}"
            : PlainWords.Title(use);

        // A default of nothing, such as no eccentricity, goes without saying.
        var arguments = derivation
            .ArgumentsOf(use)
            .Where(argument => argument is not { Assumed: true, Value.Number: 0, Shape.Kind: not ValueKind.Choice });
        return
        [
            new Statement(
                caption,
                [.. arguments.Select(argument => Stated(argument, withLabel: false))],
                [.. results[false].Select(result => Stated(result, withLabel: true))]
            )
            {
                Cite = citations.Of(use.Used?.Cite),
            },
            .. Lists(null, [.. results[true]]),
        ];
    }

    public IEnumerable<Block> Lists(string? caption, IReadOnlyList<TraceValue> lists)
    {
        foreach (var alike in lists.GroupBy(list => string.Join('\n', KeysOf(list))))
        {
            var (first, keys) = (alike.First(), KeysOf(alike.First()));
            string Heading(TraceValue list) => $"{caption ?? PlainWords.Title(list)}, {Equations.SymbolOf(list)}";
            string Item(TraceValue list, int i) => list.Items[i].Absence is null ? list.Items[i].ToString() : "";

            var present = Enumerable.Range(0, keys.Count).Where(i => alike.Any(list => Item(list, i) != "")).ToList();
            yield return alike.Count() == 1
                ? ByCase(Heading(first), present.Select(i => (keys[i], Item(first, i))))
                : new Grid(
                    ["Case", .. alike.Select(Heading)],
                    [
                        .. present
                            .GroupBy(i => string.Join('\n', alike.Select(list => Item(list, i))), i => keys[i])
                            .Select(same =>
                                same.Key.Split('\n').Prepend(PlainWords.Capital(Keys(same))).Select(text => new Cell(text)).ToArray()
                            ),
                    ]
                );
        }
    }

    private string Place(WorkedUse earlier) =>
        (earlier.Section, earlier.Subject == shared.Subject) switch
        {
            (null, true) => "above",
            (null, false) => $"in {earlier.Subject}",
            (var section, true) => $"in section {section}",
            (var section, false) => $"in section {section} of {earlier.Subject}",
        };

    private static string Keys(IEnumerable<string> keys) =>
        string.Join(", ", keys.Select(key => key.All(char.IsAsciiDigit) ? $"item {key}" : PlainWords.Of(key)));

    private static List<string> KeysOf(TraceValue list) => [.. list.Items.Select((_, i) => ItemNames.Label(list.Shape.Options, i))];

    private string SourceOf(TraceValue constant)
    {
        var cell = Derivation.Aliased(constant) ?? constant;
        var cite = citations.Of(cell.Cite ?? derivation.Tree.Parent(constant)?.Cite) is { Length: > 0 } place ? $"[{place}]" : "";
        if (cell.Cell is not var (data, row))
        {
            return cite;
        }

        var title = data.Title is null ? PlainWords.AsTitle(data.Name) : PlainWords.Brief(data.Title).Split(", ")[0].Split(": ")[0];
        return $"{title}{(row is { } at ? $", {data.TitleOf(at)}" : "")} {cite}".Trim();
    }

    private Stated Stated(TraceValue value, bool withLabel) =>
        new(
            withLabel && value.Info.About is not null ? PlainWords.Small(PlainWords.Title(value)) : "",
            equations.SymbolOnSheet(value),
            StepText.CountIfLong(value) ?? value.InWords()
        )
        {
            Assumed = value.Assumed,
            Id = equations.Define(value),
            Name = value.Name,
        };
}
