using System.Globalization;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Writes the cover, the contents, pictures and a user's prose, and what stands in the margins of each page.</summary>
internal sealed class PackageHtml(Document document)
{
    private const int LongestRunningHead = 130;
    private const int DeepestIndent = 5;

    private readonly Contents? _contents = document.Contents;

    public string Style()
    {
        var head = document.RunningHead is { } text
            ? $" @top-left {{ content: {Quoted(Sentences.Shortened(text, LongestRunningHead))}; font: 8pt sans-serif; color: #555; }}"
            : "";
        var margins = $"@page {{ @bottom-left {{ content: {Quoted(document.Footer)}; }}{head} }}\n";
        return document.Cover is null ? margins : margins + Resource.Text("package.css");
    }

    /// <summary>Null for a block that is not one of these.</summary>
    public string? Write(Block block) =>
        block switch
        {
            Cover cover => Write(cover),
            Contents contents => Write(contents),
            Heading heading when _contents?.AnchorOf(heading) is { } anchor =>
                $"<h{heading.Level} id=\"{anchor}\">{Html.Escape(heading.Text)}</h{heading.Level}>\n",
            PageBreak => "<div class=\"page-break\"></div>\n",
            Picture picture =>
                $"<figure class=\"picture\">{Image(picture)}{(picture.Caption.Length == 0 ? "" : $"<figcaption>{Html.Escape(picture.Caption)}</figcaption>")}</figure>\n",
            Prose prose => Write(prose),
            _ => null,
        };

    // Whatever could end the string or the style element is written as its code.
    private static string Quoted(string text) =>
        $"\"{string.Concat(PlainText.Harmless(text).Select(c => c is '"' or '\\' or '<' or '>' or '&' ? $"\\{(int)c:X6} " : c.ToString()))}\"";

    private static string Image(Picture picture) =>
        $"<img alt=\"{Html.Escape(picture.Caption)}\" src=\"{PackageText.DataAddress(picture)}\">";

    private static string Write(Contents contents)
    {
        var lines = contents.Headings.Select(
            (heading, i) =>
                $"<a class=\"level{heading.Level}\" href=\"#{Contents.Anchor(i)}\"><span>{Html.Escape(heading.Text)}</span>"
                + $"{(contents.Pages is { } pages ? $"<i></i><b>{pages[i].ToString(CultureInfo.InvariantCulture)}</b>" : "")}</a>\n"
        );
        return $"<h2>{Contents.Title}</h2>\n<nav class=\"contents\">\n{string.Concat(lines)}</nav>\n";
    }

    private static string Write(Prose prose)
    {
        var marker = prose.Marker.Length == 0 ? "" : $"<span class=\"marker\">{Html.Escape(prose.Marker)}</span>";
        var indent = prose.Depth == 0 ? "" : FormattableString.Invariant($" in{Math.Min(prose.Depth, DeepestIndent)}");
        return $"<p class=\"prose{indent}\">{marker}{string.Concat(prose.Phrases.Select(Write))}</p>\n";
    }

    private static string Write(Phrase phrase)
    {
        string Within(Emphasis emphasis, string tag, string inner) => phrase.Emphasis.HasFlag(emphasis) ? $"<{tag}>{inner}</{tag}>" : inner;
        return phrase == Phrase.LineBreak
            ? "<br>"
            : Within(Emphasis.Bold, "strong", Within(Emphasis.Italic, "em", Within(Emphasis.Code, "code", Html.Escape(phrase.Text))));
    }

    private string Write(Cover cover)
    {
        var firm = cover.FirmLines.Select((line, i) => i == 0 ? $"<strong>{Html.Escape(line)}</strong>" : Html.Escape(line));
        var facts = document.TitleBlock.Select(fact => $"<tr><th>{Html.Escape(fact.Label)}</th><td>{Html.Escape(fact.Text)}</td></tr>\n");
        return "<section class=\"cover\">\n"
            + $"<div class=\"firm\">{(cover.Logo is { } logo ? Image(logo) : "")}<p>{string.Join("<br>", firm)}</p></div>\n"
            + $"<div class=\"title\"><p>{Html.Escape(document.Subtitle ?? "")}</p><h1>{Html.Escape(document.Title)}</h1></div>\n"
            + $"<div class=\"issue\"><table>\n{string.Concat(facts)}</table><div class=\"seal\">{Cover.SealCaption}</div></div>\n"
            + $"<p class=\"notice\">{Html.Escape(document.Notice)}</p>\n</section>\n";
    }
}
