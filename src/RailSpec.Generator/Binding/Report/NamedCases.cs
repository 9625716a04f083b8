using System.Text.RegularExpressions;
using RailSpec.Generator.Binding.Printed;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Report;

/// <summary>Binds each <c>[case]</c>, and the names of published cases, which share one set of names.</summary>
internal sealed class NamedCases(SpecSet specs)
{
    private readonly Dictionary<string, (Place Place, NamedCase? Case)> _byName = [];

    public List<NamedCase> Valid { get; } = [];

    public IEnumerable<string> Names => _byName.Keys;

    /// <summary>Null also for a case that has errors of its own.</summary>
    public NamedCase? Find(string name) => _byName.TryGetValue(name, out var known) ? known.Case : null;

    public void Add(Entry entry, TableNode node)
    {
        var reporter = specs.Reporter.ForPart();
        if (
            node.HasErrors
            || node.Scalar("check") is not { } name
            || specs.ValidCheck(name.Text, name.TextPlace, reporter) is not { } check
        )
        {
            Add(entry.Key, entry.Place, null);
            return;
        }

        var (given, inputs) = (Layer.GivenBy(node.Map("given")), new GivenBinder(reporter));
        inputs.Bind(check, [given], node.Place);
        inputs.Finish();
        var bound = new NamedCase(entry.Key, node.Text("title") ?? check.Title, check, given)
        {
            Accepted = new AcceptanceBinder(reporter).Bind(check, [node]),
            Verdict = node.Text("verdict"),
        };
        Add(entry.Key, entry.Place, reporter.Failed ? null : bound);
    }

    public void AddPublished(TableNode node, BlockModel? block)
    {
        if (node.Scalar("name") is not { } name)
        {
            return;
        }

        if (!Regex.IsMatch(name.Text, @"^[\w-]+\z"))
        {
            specs.Reporter.Error(Rule.InvalidName, name.Place, $"'{name.Text}' cannot be a name. Use letters, digits, '-' and '_'.");
        }

        Add(
            name.Text,
            name.Place,
            block is { Cells: [var first, ..] } ? new(name.Text, block.Title, first.Check, block.Given) { Published = block } : null
        );
    }

    private void Add(string name, Place place, NamedCase? bound)
    {
        if (_byName.TryGetValue(name, out var earlier))
        {
            specs.Reporter.Error(Rule.Duplicate, place, $"The case '{name}' is already defined in {earlier.Place}.");
            return;
        }

        _byName[name] = (place, bound);
        if (bound is not null)
        {
            Valid.Add(bound);
        }
    }
}
