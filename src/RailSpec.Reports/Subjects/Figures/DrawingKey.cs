using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>The strip under a run's drawings: that they are schematic, what the colours mean, and what they fail to show.</summary>
internal static class DrawingKey
{
    private const string Schematic = "Schematic, drawn to scale. Only the dimensions that are stated apply.";
    private const string Heading = "Demand / capacity:";
    private const double Swatch = 12;
    private const int MostNamed = 4;

    public static Scene Of(Trace trace, bool isColoured)
    {
        List<Mark> marks = [];
        var (x, y) = (FigureLayout.Margin, FigureLayout.Margin);
        TextBlock Write(string words, string colour)
        {
            var text = new TextBlock(words, Drawings.MostWidth - 2 * FigureLayout.Margin);
            marks.AddRange(text.In(new(x, y, x + text.Width, y + text.Height), TextAnchor.Start, colour));
            return text;
        }

        x += Write(Schematic, Ink.Grey).Width + Swatch;
        if (isColoured)
        {
            x += Write(Heading, Ink.Grey).Width;
            foreach (var band in new[] { Band.Low, Band.High, Band.Over })
            {
                var swatch = new Box(x + 5, y + 0.5, x + 5 + Swatch, y + TextBlock.Size).Corners;
                marks.AddRange([new Polygon(swatch, band.Stroke, band.Fill), .. ShapePainter.Hatches(swatch, band)]);
                x += Swatch + 8;
                x += Write(band.Words, Ink.Grey).Width;
            }
        }

        (x, y) = (FigureLayout.Margin, y + TextBlock.LineHeight + 1);
        var notes = Notes(trace, isColoured).ToList();
        foreach (var note in notes)
        {
            y += Write(note, Band.Over.Stroke.Colour).Height;
        }

        var colours =
            $"{Heading} green and plain {Band.Low.Words}, amber and hatched {Band.High.Words}, red and cross-hatched {Band.Over.Words}.";
        return new(
            "Key",
            string.Join(" ", [Schematic, .. isColoured ? [colours] : Array.Empty<string>(), .. notes]),
            Drawings.MostWidth,
            y,
            marks
        );
    }

    // A drawing that is all green must not pass for a guard that passes.
    private static IEnumerable<string> Notes(Trace trace, bool isColoured)
    {
        var parts = trace
            .Figures.SelectMany(figure => figure.Parts)
            .DistinctBy(part => part.Limits is [] ? null : string.Join(' ', part.Limits))
            .ToList();
        var exceeded = isColoured ? trace.ExceededLimits() : [];
        var unseen = exceeded
            .Where(limit => !parts.Exists(part => Rating.StandsFor(part, limit)))
            .Select(limit => PlainWords.Title(limit.Info));
        var isOutside = isColoured && trace.UnmetScope().Count > 0;
        return
        [
            .. isOutside ? ["This case is outside what the check covers, whatever the colours."] : Array.Empty<string>(),
            .. Listed("Exceeded, and shown by no part", unseen),
            .. Listed("Could not be drawn", trace.Figures.SelectMany(figure => figure.LeftOut)),
        ];
    }

    private static IEnumerable<string> Listed(string heading, IEnumerable<string> items)
    {
        var all = items.Distinct().ToList();
        var more = all.Count > MostNamed ? $"; and {all.Count - MostNamed} more" : "";
        return all.Count == 0 ? [] : [$"{heading}: {string.Join("; ", all.Take(MostNamed))}{more}."];
    }
}
