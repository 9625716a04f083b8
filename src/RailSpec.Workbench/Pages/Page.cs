namespace RailSpec.Workbench;

/// <param name="Title">For the browser's tab.</param>
/// <param name="Body">All that stands under the bar at the top.</param>
internal sealed record Page(string Title, Markup Body)
{
    /// <summary>What the browser is to remember, where that is tidier than what a form sent.</summary>
    public Address? Address { get; init; }

    public Download? Download { get; init; }

    /// <summary>A page of one column.</summary>
    public static Page Plain(string title, Markup content) =>
        new(title, $"""<main id="result" class="column" tabindex="-1" data-result>{content}</main>""");

    /// <summary>A page with a form on one side, and what comes of it on the other.</summary>
    public static Page Split(string title, Markup heading, Markup form, Outcome outcome, Markup result) =>
        new(
            title,
            $"""
            <main class="split">
            <div id="heading" class="heading"><h1>{title}</h1>{heading}</div>
            {form}
            <section id="answer" class="answer-pane" aria-label="Result">
            <div id="strip" class="strip" data-tone="{outcome.Tone.InLowerCase()}">
            <p id="status" role="status"><strong>{outcome.Word}</strong> <span>{outcome.Reason}</span></p>
            <div id="actions" class="actions">{outcome.Actions}</div>
            </div>
            <div id="result" tabindex="-1" data-result>{result}</div>
            </section>
            </main>
            """
        );

    public static Markup Blocks(Document document, ServedLinks? links = null) =>
        Markup.Written(new BlockHtml(document, links ?? new()).Parts());

    public static Markup Blocks(params IReadOnlyList<Block> blocks) => Blocks(new Document("", null, blocks));

    /// <summary>A document with its sources and its notice.</summary>
    public static Markup Whole(Document document, ServedLinks? links = null) =>
        $"{Blocks(document, links)}{Markup.Written(Html.Sources(document))}";
}
