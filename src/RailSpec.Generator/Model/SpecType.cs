namespace RailSpec.Generator.Model;

/// <summary>The type of a value. <paramref name="Data"/> is set when a choice names a row of that data.</summary>
internal sealed record SpecType(ValueShape Shape, DataModel? Data = null)
{
    public static SpecType Plain { get; } = Number(Unit.None);

    public static SpecType Bool { get; } = new(new ValueShape(ValueKind.Bool));

    /// <summary>For a list with an item for each row of data, that data.</summary>
    public DataModel? Rows { get; init; }

    public Unit Unit => Shape.Unit;

    public Dimension Dimension => Shape.Unit.Dimension;

    public IReadOnlyList<string> Options => Shape.Options;

    public bool IsNumber => Shape.Kind is ValueKind.Number or ValueKind.Integer;

    public bool IsBool => Shape.Kind == ValueKind.Bool;

    public bool IsChoice => Shape.Kind == ValueKind.Choice;

    public bool IsList => Shape.Kind == ValueKind.List;

    public string Words =>
        Shape.Kind switch
        {
            ValueKind.Bool => "true or false",
            ValueKind.Choice => Data is null ? "text" : $"a row of '{Data.Name}'",
            ValueKind.List => $"a list, each item {Dimension.Describe()}",
            _ => Dimension.Describe(),
        };

    public static SpecType Number(Unit unit) => new(new ValueShape(ValueKind.Number, unit));

    public static SpecType Number(Dimension dimension) => Number(dimension.IsNone ? Unit.None : Unit.BaseOf(dimension));

    public static SpecType List(Unit unit, DataModel? rows = null) => new(new ValueShape(ValueKind.List, unit)) { Rows = rows };

    public static SpecType Choice(IEnumerable<string> options) =>
        new(new ValueShape(ValueKind.Choice) { Options = new OptionList(options) });

    /// <summary>Where an option stands, from 0, or null when it is not one.</summary>
    public int? PositionOf(string option) => (Options as OptionList)?.PositionOf(option);
}
