using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>An upright rectangle of the page, in points.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public IReadOnlyList<Point> Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public static Box About(Point centre, double width, double height) =>
        new(centre.X - width / 2, centre.Y - height / 2, centre.X + width / 2, centre.Y + height / 2);

    public static Box Around(params IEnumerable<Point> points)
    {
        Box? bounds = null;
        foreach (var point in points)
        {
            var dot = new Box(point.X, point.Y, point.X, point.Y);
            bounds = bounds?.With(dot) ?? dot;
        }

        return bounds ?? throw new ArgumentException("There is no point.", nameof(points));
    }

    public static Box Around(IEnumerable<Box> boxes) => boxes.Aggregate((bounds, box) => bounds.With(box));

    public static Box Of(Mark mark) =>
        mark switch
        {
            Polylines lines => Around(lines.Lines.SelectMany(line => line)),
            Polygon polygon => Around(polygon.Points),
            Ellipse oval => About(oval.Centre, 2 * oval.RadiusX, 2 * oval.RadiusY),
            Lettering text => Of(text),
            _ => throw new ArgumentOutOfRangeException(nameof(mark)),
        };

    public Box With(Box other) =>
        new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public Box Grown(double by) => new(Left - by, Top - by, Right + by, Bottom + by);

    /// <summary>The area that the two share.</summary>
    public double Overlap(Box other) =>
        Math.Max(0, Math.Min(Right, other.Right) - Math.Max(Left, other.Left))
        * Math.Max(0, Math.Min(Bottom, other.Bottom) - Math.Max(Top, other.Top));

    private static Box Of(Lettering text)
    {
        var left = text.LeftOf(text.Width);
        return new(left, text.At.Y - TextBlock.Ascent * text.Size, left + text.Width, text.At.Y + (1 - TextBlock.Ascent) * text.Size);
    }
}
