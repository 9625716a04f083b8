using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Checks the inputs that a block gives. Where its cells run different checks, each name must serve at least one.</summary>
internal sealed class GivenBinder(Reporter reporter)
{
    private readonly HashSet<(GivenValue, CheckModel)> _seen = [];
    private readonly Dictionary<GivenValue, CheckModel?> _checkWithoutInput = [];
    private readonly List<(CheckModel Check, string Input, Place Place)> _missing = [];
    private bool _allowsUnknownNames;

    public void Bind(CheckModel check, IReadOnlyList<GivenSet> sets, Place block, InputModel? sought = null)
    {
        var values = sets.SelectMany(set => set.Values).ToList();
        foreach (var value in values.Where(value => _seen.Add((value, check))))
        {
            if (value.Entry.Key == sought?.Name)
            {
                reporter.Error(Rule.ConflictingKeys, value.Entry.Place, $"'{sought.Name}' is what is sought, so it cannot be given too.");
            }
            else if (check.Find(value.Entry.Key) is InputModel { Type: { } type })
            {
                Fields.Value(value.Entry.Value, type.Shape, value.Entry.Key, reporter, text: value.Text);
                _checkWithoutInput[value] = null;
            }
            else if (!_checkWithoutInput.ContainsKey(value))
            {
                _checkWithoutInput[value] = check;
            }
        }

        _missing.AddRange(
            check
                .Inputs.Where(input => input.AlwaysRequired && input != sought && !values.Exists(value => value.Entry.Key == input.Name))
                .Select(input => (check, input.Name, block))
        );
    }

    /// <summary>Some cell's check is unknown, so a name may be meant for that one.</summary>
    public void AllowUnknownNames() => _allowsUnknownNames = true;

    public void Finish()
    {
        foreach (var pair in _checkWithoutInput.Where(_ => !_allowsUnknownNames))
        {
            if (pair.Value is { } check)
            {
                var (entry, inputs) = (pair.Key.Entry, check.Inputs.ConvertAll(input => input.Name));
                var advice = check.Find(entry.Key) is null
                    ? Spelling.SuggestOrList(entry.Key, inputs)
                    : " It is a step, which is computed and never given.";
                reporter.Error(Rule.UnknownName, entry.Place, $"{check.Id} has no input '{entry.Key}'.{advice}");
                var meant = Spelling.Nearest(entry.Key, inputs);
                _missing.RemoveAll(missing => missing.Check == check && missing.Input == meant);
            }
        }

        foreach (var group in _missing.Distinct().GroupBy(missing => (missing.Check, missing.Place), missing => missing.Input))
        {
            reporter.Error(Rule.MissingInput, group.Key.Place, $"{group.Key.Check.Id} needs {Spelling.List([.. group])} under 'given'.");
        }
    }
}
