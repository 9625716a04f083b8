namespace RailSpec.Generator.Model;

internal sealed record FigureModel(
    string Name,
    string Title,
    string? About,
    BoundFormula? When,
    IReadOnlyList<FigureValueModel> Values,
    IReadOnlyList<PartModel> Parts
)
{
    public IEnumerable<BoundFormula> Formulas =>
        Values
            .SelectMany(value => value.Cases)
            .SelectMany(branch => new[] { branch.When, branch.Formula })
            .Concat(Parts.SelectMany(part => part.Formulas))
            .Append(When)
            .OfType<BoundFormula>();
}

/// <summary>A value that a figure names for its own formulas.</summary>
internal sealed record FigureValueModel(string Name, Named Value, IReadOnlyList<CaseModel> Cases);

/// <summary>A value of the figure being drawn, or the number of a repeated part.</summary>
internal sealed record Named(SpecType Type, int Slot) : Bound(Type);

internal sealed record PointModel(BoundFormula X, BoundFormula Y);

/// <summary>A piece of a label: plain text, or a formula whose value is shown.</summary>
internal sealed record LabelPiece(string? Text, BoundFormula? Formula);

/// <param name="Name">Its key.</param>
/// <param name="Shape">The key that gives its points.</param>
/// <param name="Points">Its corners, ends or centre.</param>
internal sealed record PartModel(string Name, string Shape, IReadOnlyList<PointModel> Points)
{
    public BoundFormula? When { get; init; }

    public BoundFormula? Repeat { get; init; }

    public BoundFormula? Diameter { get; init; }

    public PointModel? At { get; init; }

    public string? Fill { get; init; }

    public string? Direction { get; init; }

    public bool IsDashed { get; init; }

    public IReadOnlyList<string> Limits { get; init; } = [];

    public IReadOnlyList<LabelPiece> Label { get; init; } = [];

    public IEnumerable<BoundFormula?> Formulas =>
        [
            When,
            Repeat,
            Diameter,
            At?.X,
            At?.Y,
            .. Points.SelectMany(point => new[] { point.X, point.Y }),
            .. Label.Select(piece => piece.Formula),
        ];
}
