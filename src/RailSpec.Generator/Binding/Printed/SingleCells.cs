using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>The <c>cells</c> of a table, by the labels that they name. One without a row or a column stands for all of them.</summary>
internal sealed class SingleCells(IReadOnlyList<TableNode> cells)
{
    private readonly ILookup<(string? Row, string? Column), TableNode> _byLabels = cells.ToLookup(cell => (cell.Text("row"), cell.Text("column")));

    /// <summary>Those that apply at a crossing, in the order of the file.</summary>
    public IEnumerable<Layer> At(Layer row, Layer column)
    {
        (string?, string?)[] labels = [(row.Label, column.Label), (row.Label, null), (null, column.Label), (null, null)];
        return labels.SelectMany(label => _byLabels[label]).OrderBy(cell => cell.Place.Start).Select(cell => new Layer(cell, GivenSet.Empty));
    }
}
