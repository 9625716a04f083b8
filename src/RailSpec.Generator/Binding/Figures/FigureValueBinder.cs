using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Figures;

/// <summary>Binds the values that a figure names, each in the scope of those before it.</summary>
internal sealed class FigureValueBinder(FormulaScope scope)
{
    /// <summary>The number of a repeated part comes before the values.</summary>
    public const int IndexSlot = 0;

    /// <summary>What a formula can see, with the values bound so far.</summary>
    public FormulaScope Scope { get; private set; } = scope;

    private Reporter Reporter => Scope.Reporter;

    /// <summary>Reports a name that an input, a step or a value already has.</summary>
    public static bool IsFree(FormulaScope scope, string name, Place place)
    {
        var check = scope.Frames[0].Check;
        var holder =
            check.Find(name) is not null ? $"an input or a step of '{check.Name}'"
            : scope.Local(name) is not null ? "a value of this figure"
            : null;
        if (holder is not null)
        {
            scope.Reporter.Error(Rule.Duplicate, place, $"'{name}' is already {holder}. Choose another name.");
        }

        return holder is null;
    }

    /// <summary>Null at the first error, since whatever reads that value would only repeat it.</summary>
    public List<FigureValueModel>? Bind(List<(Entry Entry, TableNode Table)> entries)
    {
        List<FigureValueModel> values = [];
        foreach (var (entry, node) in entries)
        {
            var branches = CaseRules.BranchesOf(node);
            var isValid =
                IsFree(Scope, entry.Key, entry.Place)
                && IsWellFormed(entry, node, branches)
                && ReadsNoneOf(entries.Skip(values.Count).Select(later => later.Entry.Key), branches);
            if (!isValid || Value(entry, node, branches, IndexSlot + 1 + values.Count) is not { } value)
            {
                return null;
            }

            values.Add(value);
            Scope = Scope.With([(entry.Key, value.Value)]);
        }

        return values;
    }

    private bool IsWellFormed(Entry entry, TableNode node, IReadOnlyList<TableNode> branches)
    {
        if (Fields.Conflict(node, Reporter, "a value has one formula, or cases.", "is", "cases"))
        {
            return false;
        }

        if (branches.Count == 0 || branches[0]["is"] is null)
        {
            Reporter.Error(Rule.MissingKey, entry.Place, $"'{entry.Key}' needs 'is' or 'cases'.");
            return false;
        }

        return node["cases"] is null || CaseRules.AreOrdered(node, Reporter, advice: "");
    }

    private bool ReadsNoneOf(IEnumerable<string> later, IReadOnlyList<TableNode> branches)
    {
        foreach (var formula in branches.SelectMany(branch => new[] { branch.Scalar("when"), branch.Scalar("is") }).OfType<ScalarNode>())
        {
            if (FormulaBinder.NamesIn(Scope, formula).Intersect(later).FirstOrDefault() is { } name)
            {
                Reporter.Error(Rule.Circular, formula.Place, $"'{name}' has no value yet. A figure's value reads only those above it.");
                return false;
            }
        }

        return true;
    }

    private FigureValueModel? Value(Entry entry, TableNode node, IReadOnlyList<TableNode> branches, int slot)
    {
        var inner = Scope.When(branches.Count > 1);
        var conditions = branches.Select(branch => FormulaBinder.When(inner, branch)).ToList();
        var formulas = branches.Select(branch => FormulaBinder.Bind(inner, branch.Scalar("is"))).OfType<BoundFormula>().ToList();
        if (formulas.Count < branches.Count || TypeOf(entry, node, formulas.ConvertAll(formula => formula.Value)) is not { } type)
        {
            return null;
        }

        var cases = formulas.Select(
            (formula, i) => new CaseModel(conditions[i], null, null) { Formula = Conversions.AsCaseOf(formula, type) }
        );
        return new(entry.Key, new(type, slot), [.. cases]);
    }

    private SpecType? TypeOf(Entry entry, TableNode node, List<Bound> values)
    {
        if (Conversions.Common(values) is not { IsList: false } type)
        {
            var kinds = string.Join(" and ", values.Select(value => value.Type.Words).Distinct());
            Reporter.Error(Rule.TypeMismatch, entry.Place, $"'{entry.Key}' must be one kind of value, and not a list, but is {kinds}.");
            return null;
        }

        if (node.Scalar("unit") is not { } written || Fields.Unit(written, Reporter) is not { } unit)
        {
            return type;
        }

        if (type.IsNumber && values.TrueForAll(value => Conversions.Fits(value, unit.Dimension)))
        {
            return SpecType.Number(unit);
        }

        Reporter.Error(
            Rule.UnitAssertion,
            written.Place,
            $"The formula gives {type.Words}, but the unit of '{entry.Key}', {unit}, is {unit.Dimension.Describe()}."
        );
        return null;
    }
}
