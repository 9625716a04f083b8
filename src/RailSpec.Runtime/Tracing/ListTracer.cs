using RailSpec.Evaluation;
using RailSpec.Formulas;

namespace RailSpec;

/// <summary>Presents the items of lists, and lists gathered from the items of an <c>each</c>, as values of a trace.</summary>
internal static class ListTracer
{
    public static ValueShape ItemShape(ValueShape list) => list with { Kind = ValueKind.Number, Options = [] };

    /// <summary>The names that an <c>each</c> gives to its current item.</summary>
    public static Dictionary<string, TraceValue> Locals(EachInfo each, TraceValue? list, int offset, string itemName)
    {
        var item = each.Data?.Invoke() is { } data ? DataTracer.RowAt(data, offset) : null;
        var locals = new Dictionary<string, TraceValue>();
        if ((item ?? (list is null ? null : At(list, offset))) is { } current)
        {
            locals[each.As] = current.Called(each.As);
        }

        if (each.Index is { } index)
        {
            locals[index] = new($"{itemName}:", new(index, new(ValueKind.Integer)), TraceRole.Step, offset + 1);
        }

        return locals;
    }

    /// <summary>The item with a key, a number, or whichever of them another value holds.</summary>
    public static TraceValue Item(TraceValue list, Formula key, Func<Formula, TraceValue> resolve)
    {
        var holder = key.IsReference ? resolve(key) : null;
        if (list.Absence is not null || holder?.Absence is not null)
        {
            return list.Absence is null ? holder ?? list : list;
        }

        var text = holder is { Shape.Kind: ValueKind.Choice } ? holder.ToString() : (key as TextFormula)?.Text;
        var number = text is not null
            ? list.Shape.Options.ToList().IndexOf(text) + 1
            : holder?.Value.Number ?? (key as NumberFormula)?.Number;
        var offset = Lists.Offset((number ?? 0) - 1, list.Value.Items?.Count ?? list.Items.Count);
        if (double.IsNaN(offset))
        {
            var info = new ValueInfo($"{list.Name}[{text ?? NumberText.Full(number ?? 0)}]", ItemShape(list.Info.Shape));
            return new("", info, TraceRole.Step, Value.Missing) { Absence = "which is not an item of the list" };
        }

        return holder is null ? At(list, (int)offset) : At(list, (int)offset).PickedBy([holder]);
    }

    /// <summary>An input or step of a use, which is picked by whatever picked the use.</summary>
    public static TraceValue Child(TraceValue use, string name)
    {
        var child = use.Inner?.Names.Find(name);
        if (child is null)
        {
            var info = new ValueInfo($"{use.Name}.{name}", new(ValueKind.Number));
            return new("", info, TraceRole.Step, Value.Missing) { Absence = "which this case does not have" };
        }

        return child.PickedBy(use.Pickers);
    }

    /// <summary>One value from every item of a use. An item that was skipped is NA.</summary>
    public static TraceValue Gather(TraceValue use, string name, Func<TraceValue, string, TraceValue> memberOf)
    {
        var parts = use.Items.Select(item => item.Absence is null ? memberOf(item, name) : item).ToList();
        var lacking = parts.Where((part, i) => part.Absence is not null && use.Items[i].Absence is null).FirstOrDefault();
        var typical = parts.Find(part => part.Absence is null) ?? parts[0];
        var info = new ValueInfo(
            $"{use.Name}.{name}",
            new(ValueKind.List, typical.Info.Shape.Unit) { Options = use.Shape.Options, FeetAndInches = typical.Shape.FeetAndInches }
        )
        {
            Symbol = typical.Info.Symbol ?? name,
            Digits = typical.Info.Digits,
        };

        // On the way to a value, as in loads.anchor.T or loads.size.S, the parts are uses or rows and are gathered further.
        var leadsOn = typical.Role == TraceRole.Use || typical.Info.Data is not null;
        return new(
            "",
            info,
            TraceRole.Step,
            lacking is null && !leadsOn ? parts.Select(part => part.Value.Number).ToArray() : Value.Missing
        )
        {
            About = typical.About,
            Items = parts,
            Pickers = use.Pickers,
            IsGathered = true,
            Absence = lacking is null ? null : $"which lacks '{lacking.Name}', {lacking.Absence}",
        };
    }

    private static TraceValue At(TraceValue list, int offset)
    {
        if (list.Items.Count > 0)
        {
            return list.Items[offset].PickedBy(list.Pickers);
        }

        // A list that is handed on whole keeps its items, which have their keys and their working.
        if (
            list is { Role: TraceRole.Argument, Formula: { Tree.IsReference: true } handed }
            && handed.Operand(handed.Tree) is { Items.Count: > 0 } source
        )
        {
            return At(source, offset);
        }

        var number = list.Value.Items?[offset] ?? double.NaN;
        var info = new ValueInfo(ItemNames.Of(list.LocalName, list.Shape.Options, offset), ItemShape(list.Info.Shape))
        {
            Digits = list.Info.Digits,
        };
        return new(list.Name[..^list.LocalName.Length], info, list.Role == TraceRole.Data ? TraceRole.Data : TraceRole.Step, number)
        {
            Cite = list.Cite,
            Parts = [list],
            IsItemAsGiven = list.IsAsGiven,
            Absence = double.IsNaN(number) ? "which is NA" : null,
        };
    }
}
