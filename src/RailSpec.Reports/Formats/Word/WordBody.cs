using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Gives each block its form in Word.</summary>
internal sealed class WordBody(Document document, WordPage page, WordPackage package, WordLists lists)
{
    private const int DeepestHeading = 4;
    private const int DeepestList = 9;

    private readonly Contents? _contents = document.Contents;
    private readonly WordDrawing _drawing = new(package);

    /// <summary>A document's first level is its title.</summary>
    public static int LevelOf(Heading heading) => Math.Clamp(heading.Level - 1, 1, DeepestHeading);

    public IEnumerable<string> Parts()
    {
        var front = new WordFront(document, page, _drawing);
        var cover = document.Cover;
        yield return cover is null ? front.TitleBlock() : front.Cover(cover);

        var blocks = document.Blocks.Where(block => block is not Cover).ToList();
        var startsPage = cover is not null;
        for (var at = 0; at < blocks.Count;)
        {
            // Lines of working that follow each other share a table.
            var lines = blocks.Skip(at).TakeWhile(WordWorking.Takes).ToList();
            var block = blocks[at];
            at += Math.Max(lines.Count, 1);
            if (startsPage && block is not PageBreak)
            {
                yield return Wml.Paragraph("Gap", "", Wml.KeepWithNext + "<w:pageBreakBefore/>");
            }

            startsPage = block is PageBreak;
            yield return lines.Count > 0 ? new WordWorking(page.TextWidth).Table(lines) : Write(block);
        }

        yield return Sources();
    }

    private string Write(Block block) =>
        block switch
        {
            Heading heading => Wml.Paragraph($"Heading{LevelOf(heading)}", Bookmarked(_contents?.AnchorOf(heading), Wml.Run(heading.Text))),
            Paragraph { Tone: Tone.Quiet } note => Wml.Paragraph("Note", Wml.Run(note.Text)),
            Paragraph paragraph => Wml.Paragraph("BodyText", Wml.Run(paragraph.Text, paragraph.Tone)),
            Banner banner => Boxed(banner),
            Bullets bullets => string.Concat(bullets.Items.Select(item => lists.Item(Typeset.Unit(item)))),
            FormulaChanges changes => Write(changes.AsBullets()),
            Listing listing => string.Concat(listing.Lines.Select(line => Wml.Paragraph("Listing", Wml.Run(line)))),
            Prose prose => Typed(prose),
            Grid grid => new WordGrid(grid, page.TextWidth, _drawing).Tables(),
            Statement statement => WordValues.Sentence(statement),
            ValueTable values => WordValues.Table(values, page.TextWidth),
            Chart chart => new WordChart(chart).AddTo(package, _drawing),
            Drawings drawings => Wml.Paragraph("Figure", _drawing.Shapes(drawings)),
            Picture picture => Captioned(picture),
            Contents contents => WordContents.Write(contents, page.TextWidth),
            PageBreak => "",
            _ => throw new NotSupportedException($"A {block.GetType().Name} has no form in Word."),
        };

    private string Bookmarked(string? name, string runs)
    {
        var id = package.NextId();
        return name is null ? runs : $"<w:bookmarkStart w:id=\"{id}\" w:name=\"{name}\"/>{runs}<w:bookmarkEnd w:id=\"{id}\"/>";
    }

    // Paragraphs with the same borders share one box.
    private static string Boxed(Banner banner)
    {
        string Side(string name, int eighths, int space) =>
            $"<w:{name} w:val=\"single\" w:sz=\"{eighths}\" w:space=\"{space}\" w:color=\"{Wml.Colour(banner.Tone)}\"/>";

        var box = $"<w:pBdr>{Side("top", 6, 4)}{Side("left", 36, 6)}{Side("bottom", 6, 4)}{Side("right", 6, 6)}</w:pBdr>";
        return Wml.Paragraph("Verdict", Wml.Run(banner.Word, Wml.Coloured(banner.Tone)), box)
            + string.Concat(banner.Reasons.Select(reason => Wml.Paragraph("VerdictReason", Wml.Run(reason), box)))
            + Wml.Paragraph("Gap", "");
    }

    private string Typed(Prose prose)
    {
        static string Run(Phrase phrase) =>
            phrase.Text == Phrase.LineBreak.Text
                ? Wml.LineBreak
                : Wml.Run(
                    phrase.Text,
                    (phrase.Emphasis.HasFlag(Emphasis.Code) ? Wml.Styled("Code") : "")
                        + (phrase.Emphasis.HasFlag(Emphasis.Bold) ? Wml.Bold : "")
                        + (phrase.Emphasis.HasFlag(Emphasis.Italic) ? Wml.Italic : "")
                );

        var (runs, depth) = (string.Concat(prose.Phrases.Select(Run)), Math.Min(prose.Depth, DeepestList));
        return prose.Marker.Length == 0
            ? Wml.Paragraph("BodyText", runs, Wml.Indent(depth * WordLists.IndentStep))
            : lists.Item(prose.Marker, Math.Max(depth, 1), runs);
    }

    // A tall picture leaves room on its page for a heading and its caption.
    private string Captioned(Picture picture)
    {
        var image = _drawing.Picture(picture, page.TextWidth, 0.8 * page.TextHeight);
        return picture.Caption.Length == 0
            ? Wml.Paragraph("Figure", image)
            : Wml.Paragraph("Figure", image, Wml.KeepWithNext) + Wml.Paragraph("Caption", Wml.Run(picture.Caption));
    }

    private string Sources() =>
        (document.Specs.Count == 0 ? "" : Wml.Paragraph("SourcesHeading", Wml.Run("Sources")))
        + string.Concat(
            document
                .Specs.Select(Colophon.Of)
                .Concat(Colophon.CautionsAtFoot(document))
                .Select(line => Wml.Paragraph("Note", Wml.Run(line)))
        )
        + Wml.Paragraph("Note", Wml.Run(Colophon.MadeWith(document)));
}
