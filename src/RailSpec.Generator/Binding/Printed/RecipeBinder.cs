using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Applies the <c>as_printed</c> of errata to the checks whose printed values name them.</summary>
internal sealed class RecipeBinder(SpecSet specs)
{
    private readonly Dictionary<(ErratumModel, CheckModel), List<Replacement>?> _replacements = [];
    private readonly Dictionary<(CheckModel, string), Variant?> _variants = [];
    private readonly Dictionary<(CheckModel, string), RecipeModel?> _recipes = [];
    private readonly HashSet<Entry> _applied = [];

    /// <summary>Null when no recipe applies to the check, and after an error.</summary>
    public RecipeModel? For(CheckModel check, IReadOnlyList<ErratumModel> named, Place block, Reporter reporter)
    {
        List<ErratumModel> errata =
        [
            .. named.Where(erratum => Replacements(erratum, check) is not []).OrderBy(erratum => erratum.Name, StringComparer.Ordinal),
        ];
        if (errata.Count > Limits.ErrataOnOneValue)
        {
            reporter.Error(Rule.LimitExceeded, block, $"At most {Limits.ErrataOnOneValue} errata with recipes apply to one value.");
            return null;
        }

        if (errata.Count == 0)
        {
            return null;
        }

        if (!_recipes.TryGetValue((check, KeyOf(errata)), out var recipe))
        {
            Variant? Without(ErratumModel left) =>
                errata.Count == 1 ? null : VariantOf(check, errata.FindAll(other => other != left), new());
            recipe = _recipes[(check, KeyOf(errata))] = VariantOf(check, errata, reporter) is { } all
                ? new(all, errata.ConvertAll(erratum => (erratum.Name, Without(erratum))))
                : null;
        }

        reporter.FailIf(recipe is null);
        return recipe;
    }

    public void ReportUnapplied(ErratumModel erratum)
    {
        var checks = _replacements.Keys.Where(key => key.Item1 == erratum).Select(key => key.Item2).ToList();
        var names = checks
            .SelectMany(check => check.Frame.WithInner())
            .SelectMany(frame =>
                frame.Check.Members.Values.Select(member => string.Join(".", frame.Path.To(member).Select(part => part.Name)))
            );
        string Advice(string key) =>
            checks.Exists(check => NamesData(check, key)) ? " Data cannot be replaced: read it in a step, and replace that."
            : key.Contains('[') ? " A recipe serves every item of an 'each'. Leave out the brackets, and read the item by its 'as' name."
            : Spelling.Suggest(key, names);

        foreach (var key in erratum.Node.Map("as_printed").Where(key => !_applied.Contains(key)))
        {
            specs.Reporter.Error(
                Rule.Recipe,
                key.Place,
                $"'{key.Key}' is not an input or a step of a check that names this erratum: {Spelling.List(checks.ConvertAll(check => check.Name))}.{Advice(key.Key)}"
            );
        }
    }

    private static string KeyOf(List<ErratumModel> errata) => string.Join(" ", errata.Select(erratum => erratum.Name));

    private Variant? VariantOf(CheckModel check, List<ErratumModel> errata, Reporter reporter)
    {
        // A failure is planned again, since it may first have been met where it is not reported.
        if (!_variants.TryGetValue((check, KeyOf(errata)), out var variant) || variant is null)
        {
            var parts = errata.ConvertAll(erratum => Replacements(erratum, check));
            variant = _variants[(check, KeyOf(errata))] = parts.Contains(null)
                ? null
                : new VariantPlanner(check, [.. parts.SelectMany(part => part ?? [])], reporter.ForPart()).Plan(
                    errata.ConvertAll(erratum => erratum.Name)
                );
        }

        return variant;
    }

    // Null after an error.
    private List<Replacement>? Replacements(ErratumModel erratum, CheckModel check)
    {
        if (_replacements.TryGetValue((erratum, check), out var known))
        {
            return known;
        }

        var reporter = specs.Reporter.ForPart();
        var found = new List<Replacement>();
        foreach (var (key, recipe) in erratum.Node.Tables("as_printed"))
        {
            foreach (var (anchor, frame, member) in Targets(check, key.Key))
            {
                _applied.Add(key);
                specs.Listener?.Path(key.Place, key.Key, anchor.Check);
                var scope = ScopeOf(anchor, frame, member, reporter);
                if (member.Type is null)
                {
                    reporter.Error(
                        Rule.Recipe,
                        key.Place,
                        $"'{key.Key}' is a use. Replace one of its inputs or steps, as in '{key.Key}.name'."
                    );
                }
                else if (
                    FormulaBinder.BindAs(
                        scope,
                        recipe.Scalar("is"),
                        Wanted(member, member.Type),
                        $"'{key.Key}'",
                        EmpiricalUnits.Of(recipe, member.Type.Unit, reporter)
                    ) is
                    { } formula
                )
                {
                    found.Add(new(frame.Path, member, formula, erratum, key));
                }
            }
        }

        return _replacements[(erratum, check)] = reporter.Failed ? null : found;
    }

    // A recipe in an each is worked for every item, and can read that item.
    private FormulaScope ScopeOf(Frame anchor, Frame frame, Member member, Reporter reporter)
    {
        List<(FramePath Path, StepModel Step)> open = [];
        var members = frame.Path.To(member);
        for (var depth = 0; depth < members.Count; depth++)
        {
            if (members[depth] is StepModel { Each: not null } step)
            {
                open.Add((frame.Path.First(depth), step));
            }
        }

        var locals = open.AsEnumerable()
            .Reverse()
            .SelectMany(each => each.Step.Each?.Locals(each.Path, each.Step) ?? [])
            .Where(local => (anchor.Check.Find(local.Name) ?? frame.Check.Find(local.Name)) is null);
        return new(specs, specs.Own, [anchor, frame], reporter)
        {
            IsRecipe = true,
            IsConditional = true,
            OpenSteps = open,
            Locals = [.. locals],
        };
    }

    // A source's slip may well lie outside the range that an input allows.
    private static SpecType Wanted(Member member, SpecType type) =>
        type.IsNumber || member is StepModel { Each: not null } ? SpecType.Number(type.Unit) : type;

    private bool NamesData(CheckModel check, string key)
    {
        var parts = key.Split('.', '[');
        var throughRow = Enumerable
            .Range(1, parts.Length - 1)
            .Any(count => Targets(check, string.Join(".", parts.Take(count))).Exists(target => target.Member.Type?.Data is not null));
        var tables = check
            .Frame.WithInner()
            .SelectMany(frame => frame.Check.Data.Values)
            .Select(data => data.Name)
            .Concat(specs.Own.Names("data"));
        return throughRow || parts.Take(3).Intersect(tables).Any();
    }

    // A key is a path from the compared check or, failing that, a check's name and a path from wherever that check is run.
    private List<(Frame Anchor, Frame Frame, Member Member)> Targets(CheckModel check, string key)
    {
        var direct = Follow(check.Frame, key).Select(target => (check.Frame, target.Frame, target.Member)).ToList();
        return direct.Count > 0
            ? direct
            :
            [
                .. from anchor in check.Frame.WithInner()
                from prefix in anchor.Check.Spec == specs.Own
                    ? [anchor.Check.Name + ".", anchor.Check.Id + "."]
                    : new[] { anchor.Check.Id + "." }
                where key.StartsWith(prefix, StringComparison.Ordinal)
                from target in Follow(anchor, key.Substring(prefix.Length))
                select (anchor, target.Frame, target.Member),
            ];
    }

    private static IEnumerable<(Frame Frame, Member Member)> Follow(Frame frame, string path)
    {
        var dot = path.IndexOf('.');
        return frame.Check.Find(dot < 0 ? path : path.Substring(0, dot)) switch
        {
            { } member when dot < 0 => [(frame, member)],
            StepModel step => frame.Through(step).SelectMany(inner => Follow(inner, path.Substring(dot + 1))),
            _ => [],
        };
    }
}
