using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Report;

/// <summary>Binds the <c>[[section]]</c> tables of a spec.</summary>
internal sealed class SectionBinder(SpecSet specs, NamedCases cases, IReadOnlyList<BlockModel> blocks)
{
    public SectionModel? Bind(TableNode node, int position)
    {
        var reporter = specs.Reporter.ForPart();
        if (node.HasErrors || node.Scalar("title") is not { } title)
        {
            return null;
        }

        if (string.IsNullOrWhiteSpace(title.Text))
        {
            reporter.Error(Rule.InvalidValue, title.Place, "A section's title cannot be empty.");
        }

        if (node.Scalar("level") is { Text: not "1" } level && (level.Text != "2" || position == 0))
        {
            reporter.Error(Rule.InvalidValue, level.Place, "'level' is 1, or 2 for a section inside an earlier one.");
        }

        var exhibits = new ExhibitBinder(specs, cases, blocks, reporter);
        var values = new QuoteBinder(specs, cases, exhibits, reporter);
        var names = node.Scalar("text") is { } text ? NamedValue.InBraces(text, reporter) : [];
        List<QuoteModel> quotes = [.. names.Select(name => values.Bind(name.Text, name.Place)).OfType<QuoteModel>()];
        List<ExhibitModel> shown = [.. node.List<ScalarNode>("show").Select(exhibits.Bind).OfType<ExhibitModel>()];
        return reporter.Failed
            ? null
            : new(title.Text.Trim(), node.Text("level") == "2" ? 2 : 1, node.Text("text") ?? "", node.Place.File.Name, shown, quotes);
    }
}
