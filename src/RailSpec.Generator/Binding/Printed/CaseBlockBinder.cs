using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Binds the <c>[[published]]</c> cases of a spec, numbering those of each check.</summary>
internal sealed class CaseBlockBinder(SpecSet specs, ErrataBinder errata)
{
    private readonly Dictionary<string, int> _counts = [];

    public BlockModel? Bind(TableNode node)
    {
        var reporter = specs.Reporter.ForPart();
        var cells = new CellBinder(specs, errata, reporter);
        if (node.HasErrors || node.Scalar("check") is not { } name || cells.CheckOf(name) is not { } check)
        {
            return null;
        }

        var printed = node.Tables("values").Select(value => (value.Entry, value.Table)).ToList();
        if (node.Find(CellBinder.Verdict) is { Value: TableNode verdict } entry)
        {
            printed.Add((entry, verdict));
        }

        if (printed.Count == 0)
        {
            reporter.Error(Rule.MissingKey, node.Place, "A published case needs 'values' or 'verdict'.");
        }

        var cite = Fields.Cite(node, check.Cite) ?? check.Cite ?? new(Source: check.Title);
        var block = new Layer(node, Layer.GivenBy(node.Map("given")));
        var bound = printed.ConvertAll(value =>
            cells.Bind(
                [block, new(value.Table, GivenSet.Empty, NamedValue.At(value.Entry.Place, value.Entry.Key))],
                value.Table.Scalar("printed"),
                cite
            )
        );
        cells.Finish();
        var number = _counts.TryGetValue(name.Text, out var earlier) ? earlier + 1 : 1;
        _counts[name.Text] = number;
        return reporter.Failed
            ? null
            : new(
                FormattableString.Invariant($"{name.Text}#{number}"),
                node.Text("title") ?? check.Title,
                cite,
                block.Given,
                [.. bound.OfType<CellModel>()]
            );
    }
}
