using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>Draws loads as arrows of one size, each with its label in the clearest place beside it.</summary>
internal static class LoadArrows
{
    private const double Length = 17;
    private const double Radius = 11;
    private const double HeadLength = 5;
    private const double WidestLabel = 130;
    private const double Gap = 2;

    // A row has less height to spare than width.
    private const double CostOfHeight = 4;

    // The ways from the arrow in which a label is tried, the best first.
    private static readonly (int X, int Y)[] Directions = [(0, -1), (-1, 0), (1, 0), (0, 1), (-1, -1), (1, -1), (-1, 1), (1, 1)];

    public static void Draw(Sketch sketch)
    {
        var arrows = sketch.Of(PartShape.Load).Select(load => (load.Part, Path: PathOf(load))).ToList();
        foreach (var (_, path) in arrows)
        {
            // The shaft stops short, or its width would blunt the head.
            var (neck, tip) = (path[^2], path[^1]);
            sketch.Add(new Polylines([path[..^1]], new(Ink.Load, 1.1)), Ink.Head(neck, tip, HeadLength, Ink.Load));
            sketch.Take(Box.Around(path).Grown(1.5));
        }

        foreach (var same in arrows.Where(arrow => arrow.Part.Label is not null).GroupBy(arrow => (arrow.Part.Name, arrow.Part.Label)))
        {
            var path = same.ElementAt(same.Count() / 2).Path;
            var text = new TextBlock(same.Key.Label ?? "", WidestLabel);
            sketch.Write(text, Place(sketch, text, Box.Around(path)), TextAnchor.Middle, Ink.Load);
        }
    }

    // From the tail to the tip.
    private static Point[] PathOf(PlacedPart load)
    {
        var at = load.Outline[0];
        Point[] Straight(int x, int y) =>
            [.. new[] { Length, HeadLength / 2, 0 }.Select(back => new Point(at.X - x * back, at.Y - y * back))];
        Point[] Turn(int sign) =>
            [
                .. Enumerable
                    .Range(-5, 11)
                    .Select(step => Math.SinCos(sign * step * 0.3))
                    .Select(turn => new Point(at.X + Radius * turn.Sin, at.Y - Radius * turn.Cos)),
            ];
        return load.Part.Direction switch
        {
            "left" => Straight(-1, 0),
            "right" => Straight(1, 0),
            "up" => Straight(0, -1),
            "clockwise" => Turn(1),
            "anticlockwise" => Turn(-1),
            _ => Straight(0, 1),
        };
    }

    // The nearest free place; among those as near, the one that hides least of the parts and adds least to the figure's size.
    private static Box Place(Sketch sketch, TextBlock text, Box near)
    {
        var (bounds, shapes) = (sketch.Bounds, sketch.Parts.Where(part => part.IsShape).Select(part => part.Box.Grown(1)).ToList());
        double Cost(Box box)
        {
            var all = Box.Around([bounds, box]);
            return shapes.Sum(box.Overlap) + all.Width - bounds.Width + CostOfHeight * (all.Height - bounds.Height);
        }

        for (var gap = Gap; ; gap *= 1.5)
        {
            var (across, down) = ((near.Width + text.Width) / 2 + gap, (near.Height + text.Height) / 2 + gap);
            var free = Directions
                .Select(direction =>
                    Box.About(new(near.Centre.X + direction.X * across, near.Centre.Y + direction.Y * down), text.Width, text.Height)
                )
                .Where(sketch.IsFree)
                .ToList();
            if (free.Count > 0)
            {
                return free.MinBy(Cost);
            }
        }
    }
}
