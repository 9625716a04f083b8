using System.ComponentModel;

namespace RailSpec;

/// <summary>A table of product or code data.</summary>
[method: EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DataInfo(SpecInfo spec, string name, IReadOnlyList<string> keys)
{
    private Dictionary<string, int>? _rows;
    private Dictionary<string, int>? _columns;

    public SpecInfo Spec { get; } = spec;

    public string Name { get; } = name;

    public string Id => $"{Spec.Id}.{Name}";

    public string? Title { get; init; }

    public string? About { get; init; }

    public Citation? Cite { get; init; }

    public IReadOnlyList<string> Keys { get; } = keys;

    /// <summary>The citations of rows that have their own, by key.</summary>
    public IReadOnlyList<(string Key, Citation Cite)> RowCites { get; init; } = [];

    /// <summary>Each column with a cell for every row.</summary>
    public IReadOnlyList<(ValueInfo Info, IReadOnlyList<Value> Cells)> Columns { get; init; } = [];

    /// <summary>The values that belong to no row.</summary>
    public IReadOnlyList<(ValueInfo Info, Value Value)> Values { get; init; } = [];

    public Citation? CiteOf(int row) => RowCites.FirstOrDefault(own => own.Key == Keys[row]).Cite ?? Cite;

    /// <summary>A row in words: its cell in a text column named <c>title</c>, or else its key.</summary>
    public string TitleOf(int row) =>
        Columns.FirstOrDefault(column => column.Info is { Name: "title", Shape.Kind: ValueKind.Choice }) is ({ } info, var cells)
        && !cells[row].IsMissing
            ? info.Shape.Format(cells[row])
            : Keys[row].Replace('_', ' ');

    /// <summary>The position of a key, or -1.</summary>
    internal int RowOf(string key) => (_rows ??= Positions(Keys)).GetValueOrDefault(key, -1);

    internal int? ColumnOf(string name) =>
        (_columns ??= Positions([.. Columns.Select(column => column.Info.Name)])).TryGetValue(name, out var position) ? position : null;

    /// <summary>A cell by its column, or through other rows by a dotted name. Null when it is NA.</summary>
    internal (ValueInfo Info, Value Value)? Find(int row, string path)
    {
        var parts = path.Split('.', 2);
        var (info, cell) = Columns
            .Select(column => (column.Info, Value: column.Cells[row]))
            .Concat(Values)
            .First(known => known.Info.Name == parts[0]);
        return cell.IsMissing ? null
            : parts.Length == 1 ? (info, cell)
            : info.Data?.Invoke().Find((int)cell.Number, parts[1]);
    }

    private static Dictionary<string, int> Positions(IReadOnlyList<string> names)
    {
        Dictionary<string, int> positions = [];
        for (var i = 0; i < names.Count; i++)
        {
            positions.TryAdd(names[i], i);
        }

        return positions;
    }
}
