using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds the keys that shape a calc sheet and change no result: <c>says</c>, <c>parts</c> and <c>editions</c>.</summary>
internal sealed class SheetBinder(FormulaScope scope, CheckModel check)
{
    private readonly HashSet<string> _inParts = [];

    private HashSet<string> StepsAndLimits =>
        field ??= [.. check.Steps.Select(step => step.Name), .. check.Limits.Select(limit => limit.Line.Name)];

    public void Bind(TableNode node)
    {
        foreach (var sentence in node.List<ScalarNode>("says"))
        {
            BindLiveValues(sentence);
            check.Says.Add(sentence.Text);
        }

        foreach (var part in node.Map("parts"))
        {
            BindLiveValues(NamedValue.At(part.Place, part.Key));
            check.Parts.Add((part.Key, []));
            foreach (var member in node.Table("parts")?.List<ScalarNode>(part.Key) ?? [])
            {
                AddToLastPart(member);
            }
        }

        foreach (var (entry, table) in node.Tables("inputs"))
        {
            if (check.Find(entry.Key) is InputModel { Type: { } type } input)
            {
                foreach (var (choice, edition) in table.Scalars("editions"))
                {
                    AddEdition(input, type, choice, edition.Text);
                }
            }
        }
    }

    private void BindLiveValues(ScalarNode text) => NamedValue.InBraces(text, scope.Reporter).ForEach(name => NamedValue.Bind(scope, name));

    private void AddToLastPart(ScalarNode member)
    {
        if (!_inParts.Add(member.Text))
        {
            scope.Reporter.Error(Rule.Duplicate, member.Place, $"'{member.Text}' is already in a part.");
        }
        else if (!StepsAndLimits.Contains(member.Text) && !check.Incomplete && !scope.Reporter.Failed)
        {
            var advice = Spelling.Suggest(member.Text, StepsAndLimits);
            scope.Reporter.Error(Rule.UnknownName, member.Place, $"'{check.Name}' has no step or limit '{member.Text}'.{advice}");
        }

        check.Parts[^1].Members.Add(member.Text);
    }

    private void AddEdition(InputModel input, SpecType type, Entry choice, string edition)
    {
        if (!type.Options.Contains(choice.Key))
        {
            var advice = Spelling.SuggestOrList(choice.Key, type.Options);
            scope.Reporter.Error(Rule.UnknownName, choice.Place, $"'{choice.Key}' is not a choice of '{input.Name}'.{advice}");
        }

        input.Editions.Add((choice.Key, edition));
    }
}
