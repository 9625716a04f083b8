using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>The colours and lines of everything but the parts that limits colour.</summary>
internal static class Ink
{
    public const string Black = Palette.Text;
    public const string Grey = Palette.Quiet;
    public const string White = "FFFFFF";
    public const string Load = "0B5394";

    public static readonly Stroke Outline = new(Grey, 0.5);
    public static readonly Stroke Thin = new(Grey, 0.3);

    /// <summary>The head of an arrow that ends at a point, coming from another.</summary>
    public static Polygon Head(Point from, Point tip, double length, string colour)
    {
        var angle = Math.Atan2(from.Y - tip.Y, from.X - tip.X);
        Point Barb(double turn) => new(tip.X + length * Math.Cos(angle + turn), tip.Y + length * Math.Sin(angle + turn));
        return new([tip, Barb(0.35), Barb(-0.35)], null, colour);
    }
}
