using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>Lines and specks that fill an outline, cut to it, since not every format can clip.</summary>
internal static class Hatching
{
    /// <summary>Parallel lines at an angle in degrees, anticlockwise from level.</summary>
    public static List<IReadOnlyList<Point>> Lines(IReadOnlyList<Point> outline, double degrees, double gap)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(-degrees));
        var turned = outline.Select(point => (Along: point.X * cos + point.Y * sin, Across: point.Y * cos - point.X * sin)).ToList();
        var edges = turned.Zip([.. turned.Skip(1), turned[0]]).ToList();
        var (first, last) = (turned.Min(point => point.Across), turned.Max(point => point.Across));
        List<IReadOnlyList<Point>> lines = [];
        for (var across = first + gap / 2; across < last; across += gap)
        {
            var crossings =
                from edge in edges
                where Math.Min(edge.First.Across, edge.Second.Across) <= across && across < Math.Max(edge.First.Across, edge.Second.Across)
                let share = (across - edge.First.Across) / (edge.Second.Across - edge.First.Across)
                let along = double.Lerp(edge.First.Along, edge.Second.Along, share)
                orderby along
                select new Point(along * cos - across * sin, along * sin + across * cos);
            lines.AddRange(crossings.Chunk(2));
        }

        return lines;
    }

    /// <summary>Short strokes that look scattered, and are the same in every run.</summary>
    public static List<IReadOnlyList<Point>> Specks(IReadOnlyList<Point> outline, double gap)
    {
        const double Length = 0.9;
        List<IReadOnlyList<Point>> specks = [];
        foreach (var line in Lines(outline, 0, gap))
        {
            for (
                var x = line[0].X + Length + gap * Scatter(specks.Count);
                x < line[1].X - 2 * Length;
                x += gap * (0.6 + 1.4 * Scatter(specks.Count))
            )
            {
                specks.Add([new(x, line[0].Y), new(x + Length, line[0].Y + Length * (Scatter(3 * specks.Count) - 0.5))]);
            }
        }

        return specks;
    }

    // Multiples of the golden ratio spread evenly between 0 and 1, with no period.
    private static double Scatter(int number) => number * 0.618034 % 1;
}
