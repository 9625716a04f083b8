using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Writes a mark of a scene as one of Word's own shapes.</summary>
internal static class WordShape
{
    // In ems: where Arial's baseline lies in its line, and a height that holds that line.
    private const double Ascent = 0.92;
    private const double LineHeight = 1.3;

    // A level or upright line still needs a box with some size.
    private const double Thinnest = 0.05;

    public static string Fill(string? colour) =>
        colour is null ? "<a:noFill/>" : $"<a:solidFill><a:srgbClr val=\"{colour}\"/></a:solidFill>";

    /// <param name="mark">What to draw.</param>
    /// <param name="corner">Where the corner of its scene lies in the group.</param>
    /// <param name="id">Unique in the document.</param>
    public static string Write(Mark mark, Point corner, int id)
    {
        var content = mark switch
        {
            Polylines lines => Path([.. lines.Lines.Where(line => line.Count > 1)], corner, isClosed: false, Paint(lines.Stroke, null)),
            Polygon polygon => Path([polygon.Points], corner, isClosed: true, Paint(polygon.Stroke, polygon.Fill)),
            Ellipse oval => Drawn(
                Box(corner, oval.Centre.X - oval.RadiusX, oval.Centre.Y - oval.RadiusY, 2 * oval.RadiusX, 2 * oval.RadiusY)
                    + Preset("ellipse")
                    + Paint(oval.Stroke, oval.Fill)
            ),
            Lettering text => TextBox(text, corner),
            _ => throw new NotSupportedException($"A {mark.GetType().Name} has no form in Word."),
        };
        return content.Length == 0 ? "" : $"<wps:wsp><wps:cNvPr id=\"{id}\" name=\"Shape {id}\"/>{content}</wps:wsp>";
    }

    private static string Path(List<IReadOnlyList<Point>> lines, Point corner, bool isClosed, string paint)
    {
        var points = lines.SelectMany(line => line).ToList();
        if (points.Count == 0)
        {
            return "";
        }

        var (left, top) = (points.Min(point => point.X), points.Min(point => point.Y));
        var width = Math.Max(points.Max(point => point.X) - left, Thinnest);
        var height = Math.Max(points.Max(point => point.Y) - top, Thinnest);
        string To(Point point, int i)
        {
            var verb = i == 0 ? "moveTo" : "lnTo";
            return $"<a:{verb}><a:pt x=\"{Wml.Emus(point.X - left)}\" y=\"{Wml.Emus(point.Y - top)}\"/></a:{verb}>";
        }

        return Drawn(
            Box(corner, left, top, width, height)
                + "<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/><a:pathLst>"
                + $"<a:path w=\"{Wml.Emus(width)}\" h=\"{Wml.Emus(height)}\"{(isClosed ? "" : " fill=\"none\"")}>"
                + string.Concat(lines.Select(line => string.Concat(line.Select(To)) + (isClosed ? "<a:close/>" : "")))
                + $"</a:path></a:pathLst></a:custGeom>{paint}"
        );
    }

    // The box is an em wider than its text, so that a font a little wider than Arial does not wrap.
    private static string TextBox(Lettering text, Point corner)
    {
        var width = text.Width + text.Size;
        var left = text.LeftOf(width);
        var alignment = text.Anchor switch
        {
            TextAnchor.Start => "left",
            TextAnchor.Middle => "center",
            _ => "right",
        };
        var format = $"{(text.IsBold ? Wml.Bold : "")}<w:color w:val=\"{text.Colour}\"/><w:sz w:val=\"{Wml.Whole(2 * text.Size)}\"/>";
        return "<wps:cNvSpPr txBox=\"1\"/>"
            + $"<wps:spPr>{Box(corner, left, text.At.Y - Ascent * text.Size, width, LineHeight * text.Size)}{Preset("rect")}{Paint(null, null)}</wps:spPr>"
            + $"<wps:txbx><w:txbxContent>{Wml.Paragraph("Lettering", Wml.Run(text.Text, format), $"<w:jc w:val=\"{alignment}\"/>")}</w:txbxContent></wps:txbx>"
            + "<wps:bodyPr wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"t\"><a:noAutofit/></wps:bodyPr>";
    }

    private static string Drawn(string properties) => $"<wps:cNvSpPr/><wps:spPr>{properties}</wps:spPr><wps:bodyPr/>";

    private static string Box(Point corner, double left, double top, double width, double height) =>
        $"<a:xfrm><a:off x=\"{Wml.Emus(corner.X + left)}\" y=\"{Wml.Emus(corner.Y + top)}\"/><a:ext {WordDrawing.Size(width, height)}/></a:xfrm>";

    private static string Preset(string name) => $"<a:prstGeom prst=\"{name}\"><a:avLst/></a:prstGeom>";

    private static string Paint(Stroke? stroke, string? fill) =>
        Fill(fill)
        + (
            stroke is null
                ? $"<a:ln>{Fill(null)}</a:ln>"
                : $"<a:ln w=\"{Wml.Emus(stroke.Width)}\">{Fill(stroke.Colour)}{(stroke.IsDashed ? "<a:prstDash val=\"dash\"/>" : "")}<a:round/></a:ln>"
        );
}
