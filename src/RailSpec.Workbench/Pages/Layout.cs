namespace RailSpec.Workbench;

/// <summary>What stands round every page.</summary>
internal static class Layout
{
    public static Markup Of(Page page, Address asked, Shelf shelf)
    {
        var here = page.Address ?? asked;
        Markup Link(string kind, string words) =>
            $"""<a id="to-{kind}" href="{here.LeadingTo(new(kind))}"{Markup.If(asked.Kind == kind, $" aria-current=\"page\"")}>{words}</a>""";

        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{page.Title} · RailSpec</title>
            <link rel="icon" href="/assets/icon.svg">
            <link rel="stylesheet" href="/assets/document.css">
            <link rel="stylesheet" href="/assets/workbench.css">
            <script type="module" src="/assets/workbench.js"></script>
            </head>
            <body>
            <header class="top">
            <a class="skip" href="#result">Skip to the result</a>
            <a id="brand" class="brand" href="{here.LeadingTo(new(""))}"><img src="/assets/icon.svg" alt="" width="24" height="24">RailSpec</a>
            <nav aria-label="Workbench">{Link("", "Guards")}{Link("select", "What passes?")}{Link("job", "Job")}</nav>
            </header>
            <div id="page" data-address="{here}" data-version="{shelf.Version}"{(
                shelf.SpecPaths.Count > 0 ? " data-watched" : ""
            )}>
            {page.Body}
            </div>
            <dialog id="panel" aria-label="Detail">
            <div class="panel-head"><button class="button" id="panel-back">Back</button><button class="button" id="panel-close">Close</button></div>
            <div id="panel-content" tabindex="-1"></div>
            </dialog>
            <p id="toast" role="status"></p>
            </body>
            </html>

            """;
    }
}
