using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

internal sealed class InputBinder(SpecSet specs, CheckModel check, Reporter reporter)
{
    public InputModel Bind(Entry entry, TableNode node)
    {
        var optional = node.Flag("optional") == true;
        var input = new InputModel(entry.Key, entry.Place)
        {
            About = node.Text("about"),
            Symbol = node.Text("symbol"),
            Digits = Fields.Digits(node, reporter),
            Cite = Fields.Cite(node, check.Cite),
            Optional = optional || node.Incomplete,
            Required = !optional && !node.Incomplete && node["default"] is null,
            IsConditional = node["when"] is not null,
            Nullable = node.Flag("nullable"),
            TracksOuterDefault = node["when"] is not null,
            Type = node.Incomplete ? null : WithRange(TypeOf(node), node, entry.Key),
        };
        if (optional)
        {
            Fields.Conflict(node, reporter, "an input with a default is never left out.", "optional", "default");
        }

        if (
            input.Type is { } type
            && node["default"] is { } written and not TableNode
            && Fields.Value(written, type.Shape, $"The default of '{entry.Key}'", reporter) is { } value
        )
        {
            input.Default = (Fields.ValueText(written), value);
        }

        BindFallback(input, node);
        BindSelect(input, node);
        return input;
    }

    // Where the input is absent, a result that is never null reads as its plain default, as the last of its cases, or as false.
    private void BindFallback(InputModel input, TableNode node)
    {
        if (input is not { Nullable: false, MayBeMissing: true, Type: { } type })
        {
            return;
        }

        var last = node.Table("default")?.List<TableNode>("cases") is [.., var branch] ? branch.Scalar("is") : null;
        var fallback = input.Default?.Value;
        if (last is not null)
        {
            fallback = Fields.Value(last, type.Shape, $"With nullable = false, the last default of '{input.Name}'", reporter);
        }

        if (fallback is null && type.IsBool && node["default"] is not null)
        {
            fallback = 0;
        }

        input.Fallback = fallback?.Number ?? 0;
        if ((fallback is null && last is null) || type.IsList)
        {
            reporter.Error(
                Rule.ConflictingKeys,
                node["nullable"]?.Place ?? input.Place,
                $"'{input.Name}' may be absent, so nullable = false needs a default of one plain value to stand for it."
            );
        }
    }

    private void BindSelect(InputModel input, TableNode node)
    {
        if (input.Type is not { } type)
        {
            return;
        }

        input.SelectMax = node["select"] is ScalarNode;
        input.Select =
        [
            .. node.List<ScalarNode>("select")
                .Where(value => Fields.Value(value, type.Shape, input.Name, reporter) is not null)
                .Select(value => value.Text),
        ];
        if (input.SelectMax && (!type.IsNumber || check.Inputs.Exists(other => other.SelectMax)))
        {
            reporter.Error(
                Rule.ConflictingKeys,
                node["select"]?.Place ?? input.Place,
                "One input of a check, a number, can have select = \"max\"."
            );
        }
    }

    private SpecType? TypeOf(TableNode node)
    {
        string[] kinds = ["unit", "from", "choices", .. node.Text("type") is null or "number" ? [] : new[] { "type" }];
        string[] listKinds = [.. kinds.Skip(1), .. node.Flag("list") == true ? new[] { "list" } : []];
        if (
            Fields.Conflict(node, reporter, "an input is of one kind.", kinds)
            || Fields.Conflict(node, reporter, "a list holds numbers.", listKinds)
        )
        {
            return null;
        }

        if (node.Scalar("from") is { } from)
        {
            var data = specs.Data(check.Spec, from.Text, from.TextPlace, reporter);
            return data is null || (data.Failed && data.Keys.Count == 0)
                ? null
                : NotEmpty(data.RowType, from.Place, $"'{data.Name}' has no rows to choose from.");
        }

        return node["choices"] is { } choices ? Choices(choices, node.List<ScalarNode>("choices"))
            : node.Text("type") == "bool" ? SpecType.Bool
            : node.Text("type") == "integer" ? new(new ValueShape(ValueKind.Integer))
            : Fields.Unit(node.Scalar("unit"), reporter) is not { } unit ? null
            : node.Flag("list") == true ? SpecType.List(unit)
            : SpecType.Number(unit);
    }

    private SpecType? Choices(Node list, IReadOnlyList<ScalarNode> choices)
    {
        foreach (var again in choices.GroupBy(choice => choice.Text.Trim()).SelectMany(same => same.Skip(1)))
        {
            reporter.Error(Rule.Duplicate, again.Place, $"'{again.Text}' is already a choice.");
        }

        return list.HasErrors
            ? null
            : NotEmpty(SpecType.Choice(choices.Select(choice => choice.Text.Trim())), list.Place, "'choices' needs at least one choice.");
    }

    private SpecType? NotEmpty(SpecType type, Place place, string message)
    {
        if (type.Options.Count == 0)
        {
            reporter.Error(Rule.InvalidValue, place, message);
        }

        return type.Options.Count == 0 ? null : type;
    }

    private SpecType? WithRange(SpecType? type, TableNode node, string name)
    {
        if (type is null || (node.Find("min") ?? node.Find("max")) is not { } first)
        {
            return type;
        }

        if (type.IsBool || type.IsChoice)
        {
            reporter.Error(Rule.ConflictingKeys, first.Place, $"'{first.Key}' applies to numbers, and '{name}' is {type.Words}.");
            return type;
        }

        double? Bound(string key) =>
            node.Scalar(key) is { } bound
                ? Fields
                    .Value(bound, new(ValueKind.Number, type.Unit), $"The {key} of '{name}'", reporter, unitImplied: bound.Text == "0")
                    ?.Number
                : null;

        var shape = type.Shape with { Min = Bound("min") ?? double.MinValue, Max = Bound("max") ?? double.MaxValue };
        if (shape.Min > shape.Max)
        {
            reporter.Error(Rule.InvalidValue, first.Value.Place, $"The min of '{name}' is above its max.");
            return type;
        }

        return type with
        {
            Shape = shape,
        };
    }
}
