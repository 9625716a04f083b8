using RailSpec.Reports.Documents;
using RailSpec.Reports.Figures;

namespace RailSpec.Reports;

/// <summary>The figures of a run, laid out for the page in rows of two.</summary>
internal static class RunDrawings
{
    // With the key, a row takes 2.3 in.
    private const double RowHeight = 154;
    private const double LeastHeight = 60;
    private const double Step = 4;
    private const double Gutter = 6;
    private const double RowWidthOverHeight = 3.4;

    /// <summary>One block for each row of figures, and none for a check that has no figure.</summary>
    public static IReadOnlyList<Drawings> Of(Trace trace, Func<TraceFigure, bool>? only = null)
    {
        if (trace.Figures.Count == 0)
        {
            return [];
        }

        var figures = trace
            .Figures.Where(figure => figure.Parts.Count > 0 && only?.Invoke(figure) != false)
            .Select(figure => new FigureLayout(figure, trace))
            .ToList();
        var rows = figures.Chunk(2).SelectMany(Rows).DefaultIfEmpty(new([])).ToList();
        rows[^1] = rows[^1] with { Key = DrawingKey.Of(trace, figures.Exists(figure => figure.IsColoured)) };
        return rows;
    }

    /// <summary>The first figure alone, with no key and no room to spare. Null for a run that has none.</summary>
    public static Drawings? First(Trace trace)
    {
        if (trace.Figures.FirstOrDefault(figure => figure.Parts.Count > 0) is not { } first)
        {
            return null;
        }

        var figure = new FigureLayout(first, trace);
        var sketch = Fitted([figure])[0];
        var box = sketch.Bounds.Grown(FigureLayout.Margin);
        return new([figure.ToScene(sketch, box.Width, box.Height)]);
    }

    // Two that cannot stand side by side stand one above the other.
    private static IEnumerable<Drawings> Rows(FigureLayout[] figures)
    {
        var sketches = Fitted(figures);
        var boxes = sketches.ConvertAll(sketch => sketch.Bounds.Grown(FigureLayout.Margin));
        var spare = Drawings.MostWidth - boxes.Sum(box => box.Width);
        if (spare < 0 && figures.Length > 1)
        {
            return figures.SelectMany(figure => Rows([figure]));
        }

        var height = boxes.Max(box => box.Height);
        return [new([.. figures.Select((figure, i) => figure.ToScene(sketches[i], boxes[i].Width + spare / figures.Length, height))])];
    }

    // The room that labels need is known only once they are placed, so the parts shrink until all fits.
    private static List<Sketch> Fitted(FigureLayout[] figures)
    {
        var widthOverHeight = RowWidthOverHeight / figures.Length;
        Dictionary<(FigureLayout, double), Sketch> tried = [];
        Sketch At(FigureLayout figure, double height)
        {
            if (!tried.TryGetValue((figure, height), out var sketch))
            {
                sketch = figure.Within(widthOverHeight * height, height);
                tried[(figure, height)] = sketch;
            }

            return sketch;
        }

        Sketch Largest(FigureLayout figure, double height)
        {
            var first = At(figure, height);
            var sketch = first;
            while (IsTooTall(sketch) && height > LeastHeight)
            {
                height = Lowered(height, sketch.Bounds.Height + 2 * FigureLayout.Margin - RowHeight);
                sketch = At(figure, height);
            }

            // Where the labels alone are too tall, small parts gain nothing.
            return IsTooTall(sketch) ? first : sketch;
        }

        var height = RowHeight - 4 * Step;
        while (true)
        {
            var sketches = figures.Select(figure => Largest(figure, height)).ToList();
            var excess = sketches.Sum(sketch => sketch.Bounds.Width + 2 * FigureLayout.Margin + Gutter) - Drawings.MostWidth;
            if (excess <= 0 || height <= LeastHeight)
            {
                return sketches;
            }

            height = Lowered(height, excess / RowWidthOverHeight);
        }
    }

    // By as many whole steps as the parts must lose at the least.
    private static double Lowered(double height, double excess) =>
        height - Step * Math.Clamp(Math.Floor(excess / Step), 1, Math.Ceiling((height - LeastHeight) / Step));

    private static bool IsTooTall(Sketch sketch) => sketch.Bounds.Height + 2 * FigureLayout.Margin > RowHeight;
}
