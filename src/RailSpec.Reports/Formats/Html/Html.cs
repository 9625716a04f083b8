using System.Globalization;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Writes a document as one page that needs no network and no script.</summary>
public static class Html
{
    public static string Write(Document document)
    {
        using var page = new StringWriter(CultureInfo.InvariantCulture);
        Write(document, page);
        return page.ToString();
    }

    /// <summary>Writes the rows of a table as they come.</summary>
    public static void Write(Document document, TextWriter output)
    {
        var package = new PackageHtml(document);
        output.Write(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        );
        output.Write(
            $"<title>{Escape(document.Title)}</title>\n<style>\n{Resource.Text("page.css")}{PageSize(document.Paper)}{package.Style()}</style>\n</head>\n"
        );
        output.Write(
            $"<body{(document.IsLandscape ? " class=\"landscape\"" : "")}>\n{(document.Cover is null ? TitleBlock(document) : "")}<main>\n"
        );
        foreach (var part in new BlockHtml(document).Parts())
        {
            output.Write(part);
        }

        output.Write($"</main>\n{Sources(document)}</body>\n</html>\n");
    }

    internal static string Sources(Document document) =>
        $"<footer>\n<h2>Sources</h2>\n{List(document.Specs.Select(Colophon.Of))}"
        + string.Concat(Colophon.CautionsAtFoot(document).Select(caution => $"<p>{Escape(caution)}</p>\n"))
        + $"<p>{Escape(Colophon.MadeWith(document))}</p>\n</footer>\n";

    internal static string Escape(string text) =>
        PlainText.Harmless(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>Escaped, and with the signs of its units as they are printed.</summary>
    internal static string Printed(string text) => Escape(Typeset.Unit(text));

    private static string PageSize(Paper paper) => $"@page {{ size: {paper}; }}\n@page landscape {{ size: {paper} landscape; }}\n";

    private static string TitleBlock(Document document)
    {
        var facts = Colophon.Facts(document);
        return $"<header>\n<h1>{Escape(document.Title)}</h1>\n<dl>{string.Concat(facts.Select(fact => $"<div><dt>{Escape(fact.Item1)}</dt><dd>{Escape(fact.Item2)}</dd></div>"))}</dl>\n"
            + $"<p class=\"notice\">{Escape(document.Notice)}</p>\n</header>\n";
    }

    internal static string List(IEnumerable<string> items) =>
        $"<ul>\n{string.Concat(items.Select(item => $"<li>{Printed(item)}</li>\n"))}</ul>\n";
}
