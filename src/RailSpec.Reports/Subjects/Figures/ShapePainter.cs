using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>Paints a line or a shape in its material, or in the band of its utilisation.</summary>
internal static class ShapePainter
{
    private static readonly Dictionary<string, string> MaterialFills = new()
    {
        ["concrete"] = "EFEFEC",
        ["grout"] = "DEDEDA",
        ["wood"] = "F4E9D8",
        ["steel"] = "B9C0C7",
        ["aluminum"] = "DDE2E7",
        ["glass"] = "E2F0F7",
    };

    public static IEnumerable<Mark> Paint(PlacedPart placed)
    {
        var (part, band) = (placed.Part, placed.Rating?.Band);
        var stroke = (band?.Stroke ?? Ink.Outline) with { IsDashed = part.IsDashed };
        if (part.Shape == PartShape.Line)
        {
            return [new Polylines([placed.Outline], stroke)];
        }

        // A heavy outline would swallow a thin shape, and the colour with it.
        var box = placed.Box;
        stroke = stroke with { Width = Math.Min(stroke.Width, Math.Max(0.5, Math.Min(box.Width, box.Height) / 4)) };
        var fill = band?.Fill ?? (part.Fill is null ? null : MaterialFills.GetValueOrDefault(part.Fill));
        Mark shape =
            part.Shape == PartShape.Circle
                ? new Ellipse(box.Centre, box.Width / 2, box.Height / 2, stroke, fill)
                : new Polygon(placed.Outline, stroke, fill);
        return [shape, .. Texture(part.Fill, placed.Outline, band), .. Hatches(placed.Outline, band)];
    }

    public static IEnumerable<Mark> Hatches(IReadOnlyList<Point> outline, Band? band)
    {
        var box = Box.Around(outline);
        var gap = Math.Clamp(Math.Min(box.Width, box.Height) / 6, 2.6, 7);
        return band is null
            ? []
            : Stroked(
                [.. Enumerable.Range(0, band.Hatchings).SelectMany(i => Hatching.Lines(outline, 45 + 90 * i, gap))],
                band.Stroke.Colour,
                0.3
            );
    }

    // Grain would muddle the hatching of a band, where specks do not.
    private static IEnumerable<Mark> Texture(string? material, IReadOnlyList<Point> outline, Band? band) =>
        material switch
        {
            "concrete" => Stroked(Hatching.Specks(outline, 5.5), "8C959F", 0.7),
            "grout" => Stroked(Hatching.Specks(outline, 2.4), "8C959F", 0.4),
            "wood" when band is not { Hatchings: > 0 } => Stroked(Hatching.Lines(outline, 4, 3.5), "C4AB86", 0.3),
            _ => [],
        };

    private static IEnumerable<Mark> Stroked(List<IReadOnlyList<Point>> lines, string colour, double width) =>
        lines.Count == 0 ? [] : [new Polylines(lines, new(colour, width))];
}
