using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>The rows or the columns of a table. Name is the input that varies, when it is just one.</summary>
internal sealed record TableAxis(string? Name, IReadOnlyList<Layer> Layers)
{
    public HashSet<string> Labels => field ??= [.. Layers.Select(layer => layer.Label)];

    public static TableAxis OfSteps(IReadOnlyList<ScalarNode> steps, Place place) =>
        new(
            null,
            steps.Count == 0
                ? [new(new(place), GivenSet.Empty)]
                : [.. steps.Select(step => new Layer(new(place), GivenSet.Empty, steps.Count > 1 ? step : null, step.Text))]
        );

    public static TableAxis Of(Node node, TableNode? units, Reporter reporter)
    {
        var axis = node is TableNode lists
            ? OfLists(lists, units, reporter)
            : OfTables([.. (node as ListNode)?.Items.OfType<TableNode>() ?? []], units);
        if (axis.Layers.Count == 0 && !reporter.Failed)
        {
            reporter.Error(Rule.TableShape, node.Place, "A table needs at least one row and one column.");
        }

        return axis;
    }

    /// <summary>All of these columns under each group.</summary>
    public TableAxis Under(TableAxis groups) =>
        new(null, [.. groups.Layers.SelectMany(group => Layers.Select(layer => layer.Under(group)))]);

    /// <summary>The upper heading of each column: its group's, or the value that it shares with a neighbour in the first of several lists.</summary>
    public List<string> UpperHeadings()
    {
        List<string> firsts =
        [
            .. Layers.Select(layer => layer is { Node.Entries: [], Given.Values: [var first, _, ..] } ? first.Text : ""),
        ];
        var isShared = firsts.Zip(firsts.Skip(1), (left, right) => left == right).Contains(true);
        List<string> headings = [.. Layers.Select((layer, i) => layer.Group?.Label ?? (isShared ? firsts[i] : ""))];
        return headings.Exists(heading => heading.Length > 0) ? headings : [];
    }

    // Several lists are read side by side: the first value of each makes the first row.
    private static TableAxis OfLists(TableNode node, TableNode? units, Reporter reporter)
    {
        var lists = node.Entries.Select(entry => (Entry: entry, Items: (entry.Value as ListNode)?.Items ?? [])).ToList();
        var count = lists.Count == 0 ? 0 : lists[0].Items.Count;
        if (lists.Find(list => list.Items.Count != count) is ({ } mismatch, var items))
        {
            reporter.Error(
                Rule.TableShape,
                mismatch.Place,
                $"'{mismatch.Key}' has {items.Count} values and '{lists[0].Entry.Key}' has {count}. They are read side by side."
            );
            return new(null, []);
        }

        var sets = Enumerable
            .Range(0, count)
            .Select(i => Layer.GivenBy(lists.Select(list => list.Entry with { Value = list.Items[i] }), units));
        return new(
            lists is [var only] ? only.Entry.Key : null,
            [.. sets.Select(given => new Layer(new(node.Place), given, Label: LabelOf(given)))]
        );
    }

    private static TableAxis OfTables(List<TableNode> tables, TableNode? units)
    {
        var layers = tables.ConvertAll(table => new Layer(table, Layer.GivenBy(table.Map("given"), units), table.Scalar("show")));
        var isOneInput =
            layers.TrueForAll(layer =>
                (layer.Node["label"] ?? layer.Node["group"]) is null && layer is { Show: null, Sought: null, Given.Values.Count: 1 }
            )
            && layers.Select(layer => layer.Given.Values[0].Entry.Key).Distinct().Count() == 1;
        string Label(Layer layer) =>
            layer.Node.Text("label")
            ?? string.Join(
                ", ",
                new[] { (layer.Show ?? layer.Sought?.Value as ScalarNode)?.Text, LabelOf(layer.Given) }.Where(part =>
                    !string.IsNullOrEmpty(part)
                )
            );

        return new(
            isOneInput ? layers[0].Given.Values[0].Entry.Key : null,
            layers.ConvertAll(layer => Grouped(layer with { Label = Label(layer) }))
        );
    }

    private static Layer Grouped(Layer layer) =>
        layer.Node.Scalar("group") is { } group ? layer.Under(new(new(group.Place), GivenSet.Empty, Label: group.Text)) : layer;

    private static string LabelOf(GivenSet given) => string.Join(", ", given.Values.Select(value => value.Text));
}
