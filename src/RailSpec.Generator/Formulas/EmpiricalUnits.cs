using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Formulas;

/// <summary>The <c>empirical</c> of a step: names go in as plain numbers in set units, and the result comes out in the step's unit.</summary>
internal sealed class EmpiricalUnits
{
    private readonly Dictionary<string, (Entry Entry, Unit? Unit)> _units;
    private readonly HashSet<string> _read = [];
    private readonly Unit? _result;

    private EmpiricalUnits(TableNode owner, Unit? result, Reporter reporter)
    {
        _units = owner.Scalars("empirical").ToDictionary(pair => pair.Entry.Key, pair => (pair.Entry, Fields.Unit(pair.Scalar, reporter)));
        _result = result;
    }

    /// <summary>Null when the table has no <c>empirical</c>. The result unit is null when an error leaves it unknown.</summary>
    public static EmpiricalUnits? Of(TableNode owner, Unit? result, Reporter reporter) =>
        owner.Table("empirical") is null ? null : new(owner, result, reporter);

    public Bound? Strip(FormulaSite site, Formula reference, Bound? value)
    {
        var name = reference.ToString();
        if (!_units.TryGetValue(name, out var listed))
        {
            return value;
        }

        _read.Add(name);
        if (value is null || listed.Unit is not { } unit)
        {
            return site.FailSilently();
        }

        if (!value.Type.IsNumber || value.Type.Dimension != unit.Dimension)
        {
            site.Scope.Reporter.Error(
                Rule.Empirical,
                listed.Entry.Value.Place,
                $"'{name}' is {value.Type.Words}, so it cannot be taken in {unit}."
            );
            return null;
        }

        if (!site.EmpiricalUsed.Contains((name, unit.Text)))
        {
            site.EmpiricalUsed.Add((name, unit.Text));
        }

        return Scale(value, SpecType.Plain, unit.Over, unit.Times);
    }

    public Bound? Finish(FormulaSite site, Formula tree, Bound value)
    {
        if (!value.Type.IsNumber || (site.EmpiricalUsed.Count == 0 && !value.Type.Dimension.IsNone))
        {
            return value;
        }

        return !value.Type.Dimension.IsNone
                ? site.Error(
                    Rule.Empirical,
                    tree,
                    $"An empirical formula must give a plain number, but this gives {value.Type.Words}. List every name that has a unit under 'empirical'."
                )
            : _result is null ? site.FailSilently()
            : Scale(value, SpecType.Number(_result), _result.Times, _result.Over);
    }

    public void ReportUnread(Reporter reporter)
    {
        foreach (var (entry, _) in _units.Values.Where(listed => !_read.Contains(listed.Entry.Key)))
        {
            reporter.Error(Rule.Empirical, entry.Place, $"'{entry.Key}' is listed under 'empirical', but the formula does not read it.");
        }
    }

    private static Bound Scale(Bound value, SpecType type, double times, double over)
    {
        var scaled = times == 1 ? value with { Type = type } : new Operation(type, "*", value, new Constant(SpecType.Plain, times));
        return over == 1 ? scaled : new Operation(type, "/", scaled, new Constant(SpecType.Plain, over));
    }
}
