namespace RailSpec;

/// <summary>Presents rows, cells and columns of data as values of a trace.</summary>
internal static class DataTracer
{
    public static TraceValue Row(DataInfo data, string key) => Row(data, key, data.RowOf(key), holder: null);

    /// <summary>The row with the key that another value holds.</summary>
    public static TraceValue Row(DataInfo data, TraceValue holder) =>
        holder.Absence is null ? Row(data, holder.ToString(), data.RowOf(holder.ToString()), holder) : holder;

    public static TraceValue RowAt(DataInfo data, int row) => Row(data, data.Keys[row], row, holder: null);

    private static TraceValue Row(DataInfo data, string key, int row, TraceValue? holder)
    {
        var info = new ValueInfo($"{data.Name}['{key}']", new ValueShape(ValueKind.Choice) { Options = data.Keys }) { Data = () => data };
        return row < 0
            ? new("", info, TraceRole.Data, Value.Missing) { Absence = "which is not a row" }
            : new("", info, TraceRole.Data, row) { Cite = data.CiteOf(row), ChosenBy = holder };
    }

    public static TraceValue Cell(TraceValue row, string column)
    {
        var data = row.Info.Data?.Invoke() ?? throw new ArgumentException($"'{row.Name}' is not a row of data.", nameof(row));
        if (data.ColumnOf(column) is not { } place)
        {
            return Whole(data, column);
        }

        var position = (int)row.Value.Number;
        var (info, cells) = data.Columns[place];
        var isLookup = row.Role == TraceRole.Data && row.LocalName.EndsWith(']');
        return Of(info, data, position, cells[position], isLookup ? row.ChosenBy : row);
    }

    /// <summary>A value that belongs to no row, or a whole column.</summary>
    public static TraceValue Whole(DataInfo data, string name)
    {
        if (data.Values.FirstOrDefault(known => known.Info.Name == name) is ({ } single, var value))
        {
            return Of(single, data, null, value, null);
        }

        var (info, cells) = data.Columns.First(known => known.Info.Name == name);
        double[] items = [.. cells.SelectMany(cell => cell.Items ?? [cell.Number])];
        return Of(
            info with
            {
                Shape = info.Shape with { Kind = ValueKind.List, Options = info.Shape.Kind == ValueKind.List ? [] : data.Keys },
            },
            data,
            null,
            items,
            null
        );
    }

    private static TraceValue Of(ValueInfo info, DataInfo data, int? row, Value value, TraceValue? chosenBy) =>
        new(
            "",
            info with
            {
                Name = row is { } at ? $"{data.Name}['{data.Keys[at]}'].{info.Name}" : $"{data.Name}.{info.Name}",
            },
            TraceRole.Data,
            value
        )
        {
            About = info.About,
            Cite = row is { } cited ? data.CiteOf(cited) : data.Cite,
            Cell = (data, row),
            ChosenBy = chosenBy,
            Absence = value.IsMissing ? "which is NA" : null,
        };
}
