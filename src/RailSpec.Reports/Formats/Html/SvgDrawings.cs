using System.Globalization;
using System.Text;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Writes drawings as inline SVG, in which one unit is one point of the printed page.</summary>
internal sealed class SvgDrawings
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly StringBuilder _svg = new("<figure class=\"drawings\">\n");

    public static string Write(Drawings drawings)
    {
        var writer = new SvgDrawings();
        foreach (var scene in drawings.Scenes.Append(drawings.Key).OfType<Scene>())
        {
            writer.Add(scene);
        }

        return writer._svg.Append("</figure>\n").ToString();
    }

    // The width is in ems, so that a drawing keeps its size beside the text on a screen too.
    private void Add(Scene scene)
    {
        _svg.Append(
            Invariant,
            $"<svg viewBox=\"0 0 {scene.Width:0.##} {scene.Height:0.##}\" width=\"{scene.Width / 9:0.###}em\" role=\"img\" "
        );
        _svg.Append(Invariant, $"aria-label=\"{Html.Escape(scene.Title)}. {Html.Escape(scene.Description)}\">\n");
        foreach (var mark in scene.Marks)
        {
            Add(mark);
        }

        _svg.Append("</svg>\n");
    }

    private void Add(Mark mark)
    {
        switch (mark)
        {
            case Polylines path:
                _svg.Append("<path d=\"");
                foreach (var line in path.Lines)
                {
                    _svg.Append('M');
                    Add(line);
                }

                _svg.Append('"');
                Close(path.Stroke, null);
                break;
            case Polygon polygon:
                _svg.Append("<polygon points=\"");
                Add(polygon.Points);
                _svg.Append('"');
                Close(polygon.Stroke, polygon.Fill);
                break;
            case Ellipse oval:
                _svg.Append("<ellipse");
                Attribute("cx", oval.Centre.X).Attribute("cy", oval.Centre.Y).Attribute("rx", oval.RadiusX).Attribute("ry", oval.RadiusY);
                Close(oval.Stroke, oval.Fill);
                break;
            case Lettering text:
                _svg.Append("<text");
                Attribute("x", text.At.X).Attribute("y", text.At.Y).Attribute("font-size", text.Size);
                _svg.Append(" fill=\"#").Append(text.Colour).Append('"');
                _svg.Append(text.Anchor == TextAnchor.Start ? "" : $" text-anchor=\"{text.Anchor.InLowerCase()}\"");
                _svg.Append(text.IsBold ? " font-weight=\"bold\">" : ">").Append(Html.Escape(text.Text)).Append("</text>\n");
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(mark));
        }
    }

    private void Add(IReadOnlyList<Point> points)
    {
        for (var i = 0; i < points.Count; i++)
        {
            _svg.Append(i == 0 ? "" : " ");
            Add(points[i].X).Append(',');
            Add(points[i].Y);
        }
    }

    private void Close(Stroke? stroke, string? fill)
    {
        _svg.Append(fill is null ? " fill=\"none" : " fill=\"#").Append(fill).Append('"');
        if (stroke is not null)
        {
            _svg.Append(" stroke=\"#").Append(stroke.Colour).Append('"');
            Attribute("stroke-width", stroke.Width);
            _svg.Append(stroke.IsDashed ? " stroke-dasharray=\"3 2\"" : "");
        }

        _svg.Append("/>\n");
    }

    private SvgDrawings Attribute(string name, double length)
    {
        _svg.Append(' ').Append(name).Append("=\"");
        Add(length).Append('"');
        return this;
    }

    // To two decimals. A page has thousands of lengths, and a custom number format is slow.
    private StringBuilder Add(double length)
    {
        var hundredths = (long)Math.Round(Math.Abs(length) * 100, MidpointRounding.AwayFromZero);
        _svg.Append(length < 0 && hundredths > 0 ? "-" : "").Append(hundredths / 100);
        return hundredths % 100 == 0 ? _svg
            : hundredths % 10 == 0 ? _svg.Append('.').Append(hundredths / 10 % 10)
            : _svg.Append('.').Append(hundredths / 10 % 10).Append(hundredths % 10);
    }
}
