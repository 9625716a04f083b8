using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Figures;

/// <summary>Binds one part of a figure.</summary>
internal sealed class PartBinder(FormulaScope outer, Entry entry, TableNode node)
{
    // A label with no shape points at a place.
    private const string Label = "label";

    private static readonly string[] Shapes = ["line", "rectangle", "polygon", "circle", "dimension", "load"];

    // The keys that a shape must have, and those that it may.
    private static readonly Dictionary<string, (string[] Needs, string[] Takes)> KeysOf = new()
    {
        ["line"] = ([], ["at", "dashed", "limits"]),
        ["rectangle"] = ([], ["at", "dashed", "limits", "fill"]),
        ["polygon"] = ([], ["at", "dashed", "limits", "fill"]),
        ["circle"] = (["diameter"], ["at", "dashed", "limits", "fill"]),
        ["dimension"] = (["side"], []),
        ["load"] = (["towards"], []),
        [Label] = (["at"], ["limits"]),
    };

    private Reporter Reporter => outer.Reporter;

    /// <summary>Null after an error.</summary>
    public PartModel? Bind()
    {
        if (node.HasErrors || Shape() is not { } shape || !HasKeysOf(shape) || WithIndex() is not { } indexed)
        {
            Reporter.Fail();
            return null;
        }

        var conditional = outer.When(node["when"] is not null);
        var scope = indexed.When(node["when"] is not null);
        var text = new FigureText(scope);
        return new(entry.Key, shape, [.. PointsOf(shape).Select(text.Point).OfType<PointModel>()])
        {
            When = FormulaBinder.When(indexed, node),
            Repeat = node.Scalar("repeat") is { } count ? FormulaBinder.BindAs(conditional, count, SpecType.Plain, "'repeat'") : null,
            Diameter = node.Scalar("diameter") is { } diameter ? text.Length(diameter, "'diameter'") : null,
            At = shape != Label && node.Scalar("at") is { } at ? text.Point(at) : null,
            Fill = node.Text("fill"),
            Direction = node.Text("side") ?? node.Text("towards"),
            IsDashed = node.Flag("dashed") == true,
            Limits = [.. node.List<ScalarNode>("limits").Select(name => LimitNames.Bind(scope.Frames[0].Check, name, Reporter))],
            Label = node.Scalar(Label) is { } label ? text.Label(label) : [],
        };
    }

    private string? Shape()
    {
        if (Fields.Conflict(node, Reporter, "a part is one shape. Make another part for the second.", Shapes))
        {
            return null;
        }

        var shape = Shapes.Append(Label).FirstOrDefault(key => node[key] is not null);
        if (shape is null)
        {
            Reporter.Error(Rule.MissingKey, entry.Place, $"'{entry.Key}' needs one of: {string.Join(", ", Shapes)}, {Label}.");
        }

        return shape;
    }

    private bool HasKeysOf(string shape)
    {
        var (needs, takes) = KeysOf[shape];
        string[] allowed = [shape, Label, "when", "repeat", "index", .. needs, .. takes];
        if (node.Entries.FirstOrDefault(key => !allowed.Contains(key.Key)) is { } extra)
        {
            Reporter.Error(Rule.ConflictingKeys, extra.Place, $"A {shape} takes no '{extra.Key}'.");
            return false;
        }

        var missing = Array.Find(needs, key => node[key] is null);
        if (missing is not null)
        {
            Reporter.Error(Rule.MissingKey, entry.Place, $"The {shape} '{entry.Key}' needs '{missing}'.");
        }

        return missing is null;
    }

    private FormulaScope? WithIndex()
    {
        var index = node.Scalar("index");
        if (index is null && node["repeat"] is null)
        {
            return outer;
        }

        if (index is null || node["repeat"] is null)
        {
            Reporter.Error(Rule.MissingKey, entry.Place, "'repeat' and 'index' go together, as in repeat = \"n\", index = \"i\".");
            return null;
        }

        if (FormValidator.Objection(index.Text, NameRule.Symbol) is { } objection)
        {
            Reporter.Error(Rule.InvalidName, index.Place, objection);
            return null;
        }

        return FigureValueBinder.IsFree(outer, index.Text, index.Place)
            ? outer.With([(index.Text, new Named(SpecType.Plain, FigureValueBinder.IndexSlot))])
            : null;
    }

    private IReadOnlyList<ScalarNode> PointsOf(string shape)
    {
        if (node.Scalar(shape == Label ? "at" : shape) is { } only)
        {
            return [only];
        }

        var (points, place) = (node.List<ScalarNode>(shape), node[shape]?.Place ?? entry.Place);
        var (least, isExact) = (shape == "polygon" ? 3 : 2, shape is "rectangle" or "dimension");
        if (points.Count < least || (isExact && points.Count > least))
        {
            Reporter.Error(
                Rule.InvalidValue,
                place,
                $"A {shape} has {least}{(isExact ? "" : " or more")} points, each \"x, y\", but this has {points.Count}."
            );
            return [];
        }

        if (points.Count > Limits.PointsOfPart)
        {
            Reporter.Error(Rule.LimitExceeded, place, $"A {shape} has at most {Limits.PointsOfPart} points.");
            return [];
        }

        return points;
    }
}
