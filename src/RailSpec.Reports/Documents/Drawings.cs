namespace RailSpec.Reports.Documents;

/// <summary>
/// Scenes that stand side by side with no gap, already laid out, so that a format has only to copy their marks. Together they
/// are at most <see cref="MostWidth"/> wide. Text and Markdown leave them out.
/// </summary>
internal sealed record Drawings(IReadOnlyList<Scene> Scenes) : Block
{
    /// <summary>In points. It fits between the margins of Letter and of A4.</summary>
    public const double MostWidth = 486;

    /// <summary>A strip that stands under the scenes, says that they are schematic, and explains the colours.</summary>
    public Scene? Key { get; init; }
}

/// <summary>One picture. Lengths are points, x runs right and y runs down from its top left corner, and nothing lies outside it.</summary>
/// <param name="Title">Its name. The marks already show it.</param>
/// <param name="Description">What it shows, for a reader who cannot see it.</param>
/// <param name="Width">In points.</param>
/// <param name="Height">In points.</param>
/// <param name="Marks">In the order of painting.</param>
internal sealed record Scene(string Title, string Description, double Width, double Height, IReadOnlyList<Mark> Marks);

internal readonly record struct Point(double X, double Y);

/// <summary>Something painted. Each colour is six hex digits, such as 1B1F23.</summary>
internal abstract record Mark;

internal sealed record Stroke(string Colour, double Width, bool IsDashed = false);

/// <summary>Open lines that share a stroke: one line, or all those of a hatching.</summary>
internal sealed record Polylines(IReadOnlyList<IReadOnlyList<Point>> Lines, Stroke Stroke) : Mark;

internal sealed record Polygon(IReadOnlyList<Point> Points, Stroke? Stroke, string? Fill) : Mark;

internal sealed record Ellipse(Point Centre, double RadiusX, double RadiusY, Stroke? Stroke, string? Fill) : Mark;

/// <summary>One level line of text in Arial, or a font of the same widths.</summary>
/// <param name="Text">Plain text.</param>
/// <param name="At">The point of its baseline that the anchor names.</param>
/// <param name="Anchor">Which part of the text stands at that point.</param>
/// <param name="Size">Of the font, in points.</param>
/// <param name="Colour">Of the letters.</param>
internal sealed record Lettering(string Text, Point At, TextAnchor Anchor, double Size, string Colour) : Mark
{
    public bool IsBold { get; init; }

    /// <summary>The room that the layout kept for it, in points.</summary>
    public double Width => TextWidth.Of(Text, Size, IsBold);

    /// <summary>The left edge of a box of some width that is anchored as the text is.</summary>
    public double LeftOf(double width) =>
        Anchor switch
        {
            TextAnchor.Start => At.X,
            TextAnchor.Middle => At.X - width / 2,
            _ => At.X - width,
        };
}

internal enum TextAnchor
{
    Start,
    Middle,
    End,
}
