using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>How a range of utilisation is painted. Each has more hatching and a heavier line than the last, for a grey print.</summary>
internal sealed record Band(string Words, string Fill, Stroke Stroke, int Hatchings)
{
    public const double MostOfLow = 0.8;

    public static readonly Band Low = new(FormattableString.Invariant($"up to {MostOfLow}"), "BFE5C6", new(Palette.Good, 0.6), 0);
    public static readonly Band High = new("up to 1", "FFD97A", new(Palette.Caution, 0.9), 1);
    public static readonly Band Over = new("over 1", "F28B82", new(Palette.Bad, 1.5), 2);
}
