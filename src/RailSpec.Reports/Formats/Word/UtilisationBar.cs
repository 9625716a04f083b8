using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Demand over capacity as a bar with a mark at 1.0, which a failure visibly overshoots.</summary>
internal static class UtilisationBar
{
    /// <summary>In points, with the gap after it.</summary>
    public const double Width = 44;

    private const double Height = 6;
    private const double Length = 40;

    public static Drawings Of(double ratio, Cell cell)
    {
        static Polygon Bar(double length, string colour) =>
            new([new(0, 1), new(length, 1), new(length, Height - 1), new(0, Height - 1)], null, colour);

        var (filled, limit) = (Length * BarScale.Filled(ratio), Length * BarScale.Filled(1));
        Point[] mark = [new(limit, 0), new(limit, Height)];
        Mark[] marks =
        [
            Bar(Length, "E6EAEE"),
            Bar(filled, Wml.Colour(cell.Tone)),
            new Polylines([mark], new(Wml.Colour(Tone.Plain), 0.75)),
        ];
        return new([new("Utilisation", cell.Text, Width, Height, marks)]);
    }
}
