using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>The blocks of a package in text and Markdown, which have no pages.</summary>
internal static class PackageText
{
    private const int IndentOfList = 4;

    public static string DataAddress(Picture picture) => $"data:{picture.MediaType};base64,{Convert.ToBase64String(picture.Bytes)}";

    /// <summary>The blocks, with the cover and the contents put as plain ones. The writer has already given the title and its facts.</summary>
    public static IEnumerable<Block> Unpaged(Document document) =>
        document.Blocks.SelectMany<Block, Block>(block =>
            block switch
            {
                Cover cover =>
                [
                    .. cover.Logo is { } logo ? [logo] : Array.Empty<Block>(),
                    .. cover.Firm is null ? [] : new Block[] { new Paragraph(string.Join(", ", cover.FirmLines)) },
                    new Paragraph(document.Notice),
                ],
                Contents contents =>
                [
                    new Heading(Contents.Title),
                    new Bullets([.. contents.Headings.Where(heading => heading.Level == 2).Select(heading => heading.Text)]),
                ],
                PageBreak => [],
                FormulaChanges changes => [changes.AsBullets()],
                _ => [block],
            }
        );

    /// <summary>Each line of a paragraph, with what stands before it.</summary>
    public static IEnumerable<(string Prefix, string Text)> Lines(Prose prose)
    {
        var marker = prose.Marker.Length == 0 ? "" : MarkerOf(prose) + " ";
        var prefix = marker.PadLeft(IndentOfList * prose.Depth);
        return prose.Text.Split('\n').Select((line, i) => (i == 0 ? prefix : new(' ', prefix.Length), line.Length == 0 ? " " : line));
    }

    public static string InMarkdown(Picture picture) => $"![{Markdown.Escape(picture.Caption)}]({DataAddress(picture)})";

    // Indented without a list to belong to, a paragraph would be read as code, so it is quoted.
    public static string InMarkdown(Prose prose)
    {
        var prefix =
            prose.Marker.Length == 0
                ? string.Concat(Enumerable.Repeat("> ", prose.Depth))
                : new string(' ', IndentOfList * (prose.Depth - 1)) + MarkerOf(prose).PadRight(IndentOfList - 1) + " ";
        return prefix + string.Concat(Joined(prose.Phrases).Select(InMarkdown)).Trim();
    }

    private static string MarkerOf(Prose prose) => prose.Marker == Prose.Bullet ? "-" : prose.Marker;

    // Escaping looks at neighbours, so it needs whole runs of one style.
    private static List<Phrase> Joined(IEnumerable<Phrase> phrases)
    {
        List<Phrase> runs = [];
        foreach (var phrase in phrases)
        {
            if (runs is [.., var last] && last.Emphasis == phrase.Emphasis && last != Phrase.LineBreak && phrase != Phrase.LineBreak)
            {
                runs[^1] = last with { Text = last.Text + phrase.Text };
            }
            else
            {
                runs.Add(phrase);
            }
        }

        return runs;
    }

    private static string InMarkdown(Phrase phrase)
    {
        if (phrase.Text.Trim().Length == 0)
        {
            return phrase == Phrase.LineBreak ? "<br>" : " ";
        }

        var stars = (phrase.Emphasis.HasFlag(Emphasis.Bold) ? "**" : "") + (phrase.Emphasis.HasFlag(Emphasis.Italic) ? "*" : "");
        var text = phrase.Emphasis.HasFlag(Emphasis.Code) ? Markdown.Code(phrase.Text.Trim()) : Markdown.Escape(phrase.Text);
        static string Space(char edge) => char.IsWhiteSpace(edge) ? " " : "";
        return $"{Space(phrase.Text[0])}{stars}{text}{stars}{Space(phrase.Text[^1])}";
    }
}
