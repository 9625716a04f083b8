namespace RailSpec.Generator.Model;

internal sealed class DataModel(SpecModel spec, string name, IReadOnlyList<string> keys)
{
    public SpecModel Spec { get; } = spec;

    public string Name { get; } = name;

    public IReadOnlyList<string> Keys { get; } = keys;

    /// <summary>The type of a value that names one of its rows.</summary>
    public SpecType RowType => field ??= SpecType.Choice(Keys) with { Data = this };

    public string? Title { get; init; }

    public string? About { get; init; }

    public Citation? Cite { get; init; }

    /// <summary>Whether an error has dropped a part, so that an unknown row or column may well exist.</summary>
    public bool Failed { get; set; }

    public List<(string Key, Citation Cite)> RowCites { get; } = [];

    public List<DataColumn> Columns { get; } = [];

    /// <summary>The values that belong to no row, each as a column of one cell.</summary>
    public List<DataColumn> Values { get; } = [];

    /// <summary>All that can follow its name, or a row of it, and a dot.</summary>
    public IEnumerable<DataColumn> ColumnsAndValues => Columns.Concat(Values);
}

internal sealed record DataColumn(DataModel Data, string Name, SpecType Type, IReadOnlyList<Value> Cells)
{
    /// <summary>A lone cell as it is typed, when that includes its unit.</summary>
    public string? Written { get; init; }

    public bool HasGaps { get; } = Cells.Any(cell => cell.IsMissing);
}
