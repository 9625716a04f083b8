using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Binds the cells of one block from their layers.</summary>
internal sealed class CellBinder(SpecSet specs, ErrataBinder errata, Reporter reporter)
{
    public const string Verdict = "verdict";

    private readonly GivenBinder _given = new(reporter);
    private readonly SoughtBinder _sought = new(reporter);
    private readonly AcceptanceBinder _accepted = new(reporter);
    private readonly Dictionary<(CheckModel, ScalarNode), BoundFormula?> _shown = [];

    public CellModel? Bind(IReadOnlyList<Layer> layers, ScalarNode? printed, Citation? blockCite)
    {
        ScalarNode? Innermost(string key) => layers.Select(layer => layer.Node.Scalar(key)).LastOrDefault(node => node is not null);

        var showingLayer = layers.LastOrDefault(layer => layer.Show is not null || layer.Sought is not null);
        var show = showingLayer?.Show ?? showingLayer?.Sought?.Value as ScalarNode;
        if (Innermost("check") is not { } name || show is null)
        {
            reporter.Error(
                Rule.MissingKey,
                layers[0].Node.Place,
                $"Each cell needs a '{(show is null ? "show" : "check")}', from the table, its row or its column."
            );
            return null;
        }

        if (CheckOf(name) is not { } check)
        {
            _given.AllowUnknownNames();
            return null;
        }

        var extreme = showingLayer?.Sought?.Key;
        var sought = extreme is null ? null : _sought.Input(check, show);
        if (extreme is not null && sought is null)
        {
            _given.AllowUnknownNames();
            return null;
        }

        List<GivenSet> given = [.. layers.Select(layer => layer.Given).Where(set => set.Values.Count > 0)];
        _given.Bind(check, given, layers[0].Node.Place, sought);
        var named = errata.Named(layers.SelectMany(layer => layer.Node.List<ScalarNode>("errata")), reporter);
        var isVerdict = show.Text == Verdict && check.Find(Verdict) is null;
        var value = isVerdict || sought is not null ? null : Shown(check, show);
        var (shown, type) = sought is null ? (value?.Text, value?.Value.Type) : (show.Text.Trim(), sought.Type);
        if (!isVerdict && type is null)
        {
            return null;
        }

        var unit = type is { IsNumber: true } ? Innermost("unit") : null;
        var multiple = sought is null ? null : _sought.Multiple(sought, Innermost("multiple"));
        var recipe = errata.Recipes.For(check, named, layers[0].Node.Place, reporter);
        return new(check, given, shown, new PrintBinder(show.Text, type, reporter).Bind(printed, unit))
        {
            PrintedAt = printed?.Place,
            Seeks = extreme,
            Multiple = multiple,
            Accepted = _accepted.Bind(check, layers.Select(layer => layer.Node)),
            Unit = unit?.Text,
            Rounded = Innermost("rounded")?.Text,
            Cite = layers.Skip(1).Aggregate((Citation?)null, (outer, layer) => Fields.Cite(layer.Node, outer ?? blockCite) ?? outer),
            Errata = [.. named.Select(erratum => erratum.Name)],
            CoveredBy = [.. named.Where(erratum => errata.Covers(erratum, check, shown ?? Verdict)).Select(erratum => erratum.Name)],
            Recipe = recipe,
            Pinned = recipe is not null && value is not null && Pinning.IsPinned(recipe.Variant, value.Value),
        };
    }

    public CheckModel? CheckOf(ScalarNode name) => specs.ValidCheck(name.Text, name.TextPlace, reporter);

    public void Finish() => _given.Finish();

    private BoundFormula? Shown(CheckModel check, ScalarNode show)
    {
        if (!_shown.TryGetValue((check, show), out var value))
        {
            value = NamedValue.Bind(new FormulaScope(specs, specs.Own, [check.Frame], reporter) { AnyBranch = true }, show);
            if (value is { Value.Type.IsList: true })
            {
                reporter.Error(Rule.TypeMismatch, show.Place, $"'{show.Text}' is a list, and a printed value is a single one.");
                value = null;
            }

            _shown[(check, show)] = value;
        }

        return value;
    }
}
