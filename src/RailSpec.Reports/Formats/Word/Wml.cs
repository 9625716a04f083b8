using System.Globalization;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>The smallest parts of WordprocessingML. Only <see cref="Run(string, string)"/> and <see cref="Escape"/> take plain text.</summary>
internal static class Wml
{
    public const string Schemas = "http://schemas.openxmlformats.org";

    public const string Namespaces =
        $"xmlns:w=\"{Schemas}/wordprocessingml/2006/main\" xmlns:m=\"{Schemas}/officeDocument/2006/math\" "
        + $"xmlns:r=\"{Schemas}/officeDocument/2006/relationships\" xmlns:mc=\"{Schemas}/markup-compatibility/2006\" "
        + $"xmlns:wp=\"{Schemas}/drawingml/2006/wordprocessingDrawing\" xmlns:a=\"{Schemas}/drawingml/2006/main\" "
        + $"xmlns:pic=\"{Schemas}/drawingml/2006/picture\" xmlns:c=\"{Schemas}/drawingml/2006/chart\" "
        + "xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\" "
        + "xmlns:wps=\"http://schemas.microsoft.com/office/word/2010/wordprocessingShape\" "
        + "xmlns:w15=\"http://schemas.microsoft.com/office/word/2012/wordml\"";

    public const string Tab = "<w:r><w:tab/></w:r>";
    public const string LineBreak = "<w:r><w:br/></w:r>";
    public const string KeepWithNext = "<w:keepNext/>";
    public const string Bold = "<w:b/>";
    public const string Raised = "<w:vertAlign w:val=\"superscript\"/>";
    public const string Italic = "<w:i/>";

    /// <summary>XML cannot hold the last two code points at all. Half of a surrogate pair is replaced as the part is encoded.</summary>
    public static string Escape(string text) => Html.Escape(text).Replace('\ufffe', '\ufffd').Replace('\uffff', '\ufffd');

    public static string Run(string text, string format = "") =>
        text.Length == 0
            ? ""
            : $"<w:r>{(format.Length == 0 ? "" : $"<w:rPr>{format}</w:rPr>")}<w:t xml:space=\"preserve\">{Escape(text)}</w:t></w:r>";

    public static string Run(string text, Tone tone) => Run(text, tone == Tone.Plain ? "" : Styled(tone.ToString()));

    public static string Styled(string characterStyle) => $"<w:rStyle w:val=\"{characterStyle}\"/>";

    public static string Coloured(Tone tone) => $"<w:color w:val=\"{Colour(tone)}\"/>";

    /// <param name="style">An id in styles.xml.</param>
    /// <param name="runs">Its content.</param>
    /// <param name="format">What it has besides its style, in the order of the schema.</param>
    public static string Paragraph(string style, string runs, string format = "") =>
        $"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{format}</w:pPr>{runs}</w:p>";

    public static string Indent(double points) => points == 0 ? "" : $"<w:ind w:left=\"{Twips(points)}\"/>";

    public static string RightTab(double points, string leader = "none") =>
        $"<w:tabs><w:tab w:val=\"right\" w:leader=\"{leader}\" w:pos=\"{Twips(points)}\"/></w:tabs>";

    /// <summary>A field, with what it shows until it is updated.</summary>
    public static string Field(string instruction, string shown) => FieldStart(instruction) + Run(shown) + FieldMark("end");

    public static string FieldStart(string instruction) =>
        $"{FieldMark("begin")}<w:r><w:instrText xml:space=\"preserve\"> {instruction} </w:instrText></w:r>{FieldMark("separate")}";

    public static string FieldMark(string type) => $"<w:r><w:fldChar w:fldCharType=\"{type}\"/></w:r>";

    /// <summary>The unit of text and tables.</summary>
    public static string Twips(double points) => Whole(points * 20);

    /// <summary>The unit of drawings.</summary>
    public static string Emus(double points) => Whole(points * 12_700);

    public static string Whole(double number) => ((long)Math.Round(number)).ToString(CultureInfo.InvariantCulture);

    /// <summary>For borders and shapes, which cannot take it from the character style of the tone.</summary>
    public static string Colour(Tone tone) =>
        tone switch
        {
            Tone.Good => Palette.Good,
            Tone.Caution => Palette.Caution,
            Tone.Bad => Palette.Bad,
            Tone.Quiet => Palette.Quiet,
            _ => Palette.Text,
        };
}
