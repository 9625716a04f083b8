using System.Globalization;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using RailSpec.Reports.Documents;
using Block = RailSpec.Reports.Documents.Block;

namespace RailSpec.Reports.Notes;

/// <summary>Turns a user's Markdown into blocks. HTML in it stays text, and a link becomes its words and its address.</summary>
internal sealed class MarkdownReader
{
    private const int DeepestHeading = 4;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables().Build();

    private readonly List<Block> _blocks = [];
    private readonly List<Phrase> _phrases = [];
    private readonly List<Picture> _pictures = [];
    private readonly Func<string, string, Picture?> _findPicture;
    private readonly int _levelShift;
    private string _marker = "";

    private MarkdownReader(int levelShift, Func<string, string, Picture?> findPicture) =>
        (_levelShift, _findPicture) = (levelShift, findPicture);

    /// <param name="text">The Markdown.</param>
    /// <param name="topLevel">The level that its highest heading gets.</param>
    /// <param name="findPicture">Gives the picture for an address and a caption, or null after reporting why not.</param>
    /// <exception cref="InvalidDataException">It is nested too deeply.</exception>
    public static List<Block> Read(string text, int topLevel, Func<string, string, Picture?> findPicture)
    {
        var document = Parse(Unindented(text));
        var highest = document.Descendants<HeadingBlock>().Min(heading => (int?)heading.Level) ?? 1;
        var reader = new MarkdownReader(topLevel - highest, findPicture);
        reader.Add(document, 0);
        return reader._blocks;
    }

    private static MarkdownDocument Parse(string text)
    {
        try
        {
            return Markdown.Parse(text, Pipeline);
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException("Lists, quotations or brackets are nested too deeply in this Markdown.", error);
        }
    }

    // Text that is indented to line up in its file would all be read as code.
    private static string Unindented(string text)
    {
        var lines = text.Split('\n');
        var indent = lines.Where(line => line.Trim().Length > 0).Min(line => (int?)line.AsSpan().IndexOfAnyExcept(' ', '\t')) ?? 0;
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
    }

    private void Add(Markdig.Syntax.Block block, int depth)
    {
        switch (block)
        {
            case ParagraphBlock paragraph:
                Gather(paragraph.Inline, Emphasis.None);
                EndParagraph(depth);
                break;
            case HeadingBlock heading:
                EndParagraph(depth);
                _blocks.Add(new Heading(TextOf([heading.Inline]), Math.Min(heading.Level + _levelShift, DeepestHeading)));
                break;
            case CodeBlock code:
                EndParagraph(depth);
                _blocks.Add(new Listing(code.Lines.ToString().Replace("\t", "    ").Split('\n')));
                break;
            case Table table:
                EndParagraph(depth);
                AddTable(table);
                break;
            case ListBlock list:
                EndParagraph(depth);
                AddList(list, depth);
                break;
            case ContainerBlock container:
                foreach (var part in container)
                {
                    Add(part, container is QuoteBlock ? depth + 1 : depth);
                }

                break;
        }

        _blocks.AddRange(_pictures);
        _pictures.Clear();
    }

    private void AddList(ListBlock list, int depth)
    {
        var number = long.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out var start) ? start : 1;
        foreach (var item in list)
        {
            _marker = list.IsOrdered ? FormattableString.Invariant($"{number++}.") : Prose.Bullet;
            Add(item, depth + 1);
            EndParagraph(depth + 1);
        }
    }

    private void AddTable(Table table)
    {
        var rows = table
            .OfType<TableRow>()
            .Select(row => row.OfType<TableCell>().Select(cell => TextOf(cell.OfType<LeafBlock>().Select(leaf => leaf.Inline))).ToList())
            .ToList();
        _blocks.Add(new Grid(rows[0], [.. rows.Skip(1).Select(row => row.ConvertAll(text => new Cell(text)))]));
    }

    private void EndParagraph(int depth)
    {
        if (_marker.Length > 0 || _phrases.Exists(phrase => phrase.Text.Trim().Length > 0))
        {
            _blocks.Add(new Prose([.. _phrases]) { Depth = depth, Marker = _marker });
        }

        _phrases.Clear();
        _marker = "";
    }

    private string TextOf(IEnumerable<Inline?> inlines)
    {
        var start = _phrases.Count;
        foreach (var inline in inlines)
        {
            Gather(inline, Emphasis.None);
        }

        var text = string.Concat(_phrases.Skip(start).Select(phrase => phrase.Text));
        _phrases.RemoveRange(start, _phrases.Count - start);
        return text;
    }

    private void Gather(Inline? inline, Emphasis emphasis)
    {
        switch (inline)
        {
            case LiteralInline literal:
                _phrases.Add(new(literal.Content.ToString(), emphasis));
                break;
            case HtmlEntityInline entity:
                _phrases.Add(new(entity.Transcoded.ToString(), emphasis));
                break;
            case CodeInline code:
                _phrases.Add(new(code.Content, emphasis | Emphasis.Code));
                break;
            case LineBreakInline lineBreak:
                _phrases.Add(lineBreak.IsHard ? Phrase.LineBreak : new(" ", emphasis));
                break;
            case AutolinkInline link:
                _phrases.Add(new(link.Url, emphasis));
                break;
            case LinkInline { IsImage: true } image:
                if (_findPicture(image.Url ?? "", TextOf(image)) is { } picture)
                {
                    _pictures.Add(picture);
                }

                break;
            case LinkInline link:
                GatherAll(link, emphasis);
                _phrases.Add(new(string.IsNullOrEmpty(link.Url) ? "" : $" ({link.Url})", emphasis));
                break;
            case EmphasisInline stressed when IsProduct(stressed):
                var stars = new Phrase(new('*', stressed.DelimiterCount), emphasis);
                _phrases.Add(stars);
                GatherAll(stressed, emphasis);
                _phrases.Add(stars);
                break;
            case EmphasisInline stressed:
                GatherAll(stressed, emphasis | (stressed.DelimiterCount > 1 ? Emphasis.Bold : Emphasis.Italic));
                break;
            case DelimiterInline unmatched:
                _phrases.Add(new(unmatched.ToLiteral(), emphasis));
                GatherAll(unmatched, emphasis);
                break;
            case ContainerInline container:
                GatherAll(container, emphasis);
                break;
        }
    }

    private void GatherAll(ContainerInline container, Emphasis emphasis)
    {
        foreach (var part in container)
        {
            Gather(part, emphasis);
        }
    }

    // Read as emphasis, 2*4*6 would print as 246.
    private static bool IsProduct(EmphasisInline stressed) =>
        stressed is { DelimiterChar: '*', PreviousSibling: LiteralInline before }
        && before.Content.AsSpan() is [.., var last]
        && char.IsLetterOrDigit(last);
}
