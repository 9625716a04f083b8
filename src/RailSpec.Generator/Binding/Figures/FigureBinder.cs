using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Figures;

/// <summary>Binds one figure. It only reads its check, so that nothing about a run depends on it.</summary>
internal sealed class FigureBinder(SpecSet specs, Entry entry, TableNode node)
{
    private readonly Reporter _reporter = specs.Reporter.ForPart();

    /// <summary>Adds the figure to its check, if both are valid.</summary>
    public void Bind()
    {
        if (Check() is not { } check || node.Table("values") is { HasErrors: true } || !IsWithinLimits(check))
        {
            return;
        }

        // A part is drawn under the condition of one branch of a use, so it may read what only that branch has.
        var outer = new FormulaScope(specs, specs.Own, [check.Frame], _reporter) { AnyBranch = true };
        var when = FormulaBinder.When(outer, node);
        var binder = new FigureValueBinder(outer.When(node["when"] is not null));
        if (binder.Bind([.. node.Tables("values")]) is not { } values)
        {
            return;
        }

        var parts = node.Tables("parts").Select(part => new PartBinder(binder.Scope, part.Entry, part.Table).Bind()).ToList();
        if (parts.Count == 0 && !node.HasErrors)
        {
            _reporter.Error(Rule.MissingKey, entry.Place, $"'{entry.Key}' has no parts, so there is nothing to draw.");
        }

        if (!_reporter.Failed && !node.HasErrors)
        {
            check.Figures.Add(
                new(entry.Key, node.Text("title") ?? entry.Key, node.Text("about"), when, values, [.. parts.OfType<PartModel>()])
            );
        }
    }

    private CheckModel? Check()
    {
        if (node.Scalar("check") is not { } name || specs.Check(specs.Own, name.Text, name.Place, _reporter) is not { } check)
        {
            return null;
        }

        if (check.Spec != specs.Own)
        {
            _reporter.Error(
                Rule.InvalidValue,
                name.Place,
                $"A figure belongs to a check of its own spec. To draw {check.Id}, write a check that uses it."
            );
        }

        return _reporter.Failed ? null : check;
    }

    private bool IsWithinLimits(CheckModel check)
    {
        if (node.Map("values").Count + node.Map("parts").Count > Limits.FigureParts)
        {
            _reporter.Error(
                Rule.LimitExceeded,
                entry.Place,
                $"A figure has at most {Limits.FigureParts} values and parts. Draw like parts with 'repeat'."
            );
        }
        else if (check.Figures.Count == Limits.FiguresOfCheck)
        {
            _reporter.Error(Rule.LimitExceeded, entry.Place, $"A check has at most {Limits.FiguresOfCheck} figures.");
        }

        return !_reporter.Failed;
    }
}
