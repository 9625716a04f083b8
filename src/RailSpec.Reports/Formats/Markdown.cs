using System.Globalization;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Writes a document as Markdown for GitHub, one fact a line.</summary>
public static class Markdown
{
    public static string Write(Document document)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(document, text);
        return text.ToString();
    }

    /// <summary>Writes the rows of a table as they come.</summary>
    public static void Write(Document document, TextWriter output)
    {
        output.Write($"# {Escape(document.Title)}\n");
        Block[] head =
        [
            .. document.Subtitle is { Length: > 0 } subtitle ? [new Paragraph(subtitle)] : Array.Empty<Block>(),
            new Bullets([.. document.TitleBlock.Select(fact => $"{fact.Label}: {fact.Text}")]),
        ];
        Block[] foot =
            document.Specs.Count == 0
                ? []
                :
                [
                    new Heading("Sources"),
                    new Bullets([.. document.Specs.Select(Colophon.Of)]),
                    .. Colophon.CautionsAtFoot(document).Select(caution => new Paragraph(caution)),
                    new Paragraph($"RailSpec {Colophon.Version}. {document.Notice}"),
                ];
        Block? previous = null;
        foreach (var block in head.Concat(PackageText.Unpaged(document)).Concat(foot))
        {
            var gap = (previous, block)
                is (Calculation or HandedOn or Working or Statement, Calculation or HandedOn or Working or Statement)
                ? ""
                : "\n";
            foreach (var line in Lines(block))
            {
                output.Write($"{gap}{line.TrimEnd()}\n");
                gap = "";
            }

            previous = block;
        }
    }

    /// <summary>Keeps text from becoming markup, and leaves alone what cannot, such as the underscore in h_ef.</summary>
    public static string Escape(string text)
    {
        var plain = PlainText.Harmless(text).Trim();
        bool IsWord(int at) => at >= 0 && at < plain.Length && char.IsLetterOrDigit(plain[at]);
        bool IsMarkup(char c, int at) =>
            c switch
            {
                '\\' or '`' or '*' or '[' or ']' or '|' or '~' or '$' or '#' or '@' => true,
                '_' => !IsWord(at - 1) || !IsWord(at + 1),
                '-' or '+' or '=' => at == 0 && !IsWord(1),
                '.' or ')' => at > 0 && plain.AsSpan(0, at).IndexOfAnyExceptInRange('0', '9') < 0 && !IsWord(at + 1),
                _ => false,
            };

        return string.Concat(
            plain.Select(
                (c, at) =>
                    c switch
                    {
                        '<' => "&lt;",
                        '>' => "&gt;",
                        '&' => "&amp;",
                        _ => IsMarkup(c, at) ? $"\\{c}" : c.ToString(),
                    }
            )
        );
    }

    private static IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Heading heading => [$"{new string('#', heading.Level)} {Escape(heading.Text)}"],
            Paragraph paragraph => [Escape(paragraph.Text)],
            Banner banner =>
            [
                $"**{Escape(banner.Word)}**",
                .. banner.Reasons.Count > 0 ? [""] : Array.Empty<string>(),
                .. Lines(new Bullets(banner.Reasons)),
            ],
            Bullets bullets => bullets.Items.Select(item => "- " + Escape(item)),
            Listing listing => ["~~~text", .. listing.Lines.Select(line => PlainText.Harmless(line).Replace("~~~", "~ ~ ~")), "~~~"],
            Calculation calculation => [new string(' ', 2 * calculation.Depth) + "- " + Step(calculation.Value)],
            HandedOn handedOn => handedOn.Values.Select(value => new string(' ', 2 * handedOn.Depth) + "- " + Step(value)),
            Working line =>
            [
                $"- {Sentences.JoinWith(" · ", Escape(line.Caption), Code(WorkingText.Equation(line)), Shown(line.Outcome ?? ""), Escape(line.Cite))}",
            ],
            Statement statement => ["- " + Escape(WorkingText.Of(statement))],
            ValueTable values => Lines(WorkingText.AsGrid(values)),
            Prose prose => [PackageText.InMarkdown(prose)],
            Picture picture => [PackageText.InMarkdown(picture)],
            Grid { Headers: [] } facts => facts.Rows.Select(row => "- " + Sentences.JoinWith(" · ", row.Select(Shown))),
            Grid grid => grid
                .Rows.Select(row => Row(row.Select(Shown)))
                .Prepend(Row(grid.Headers.Select(_ => "---")))
                .Prepend(Row(grid.Headers.Select((_, column) => Header(grid, column)))),
            _ => [],
        };

    // A table in Markdown has one row of headers, so each carries its group on a line above.
    private static string Header(Grid grid, int column) =>
        (grid.Groups.ElementAtOrDefault(column) is { Length: > 0 } group ? $"{Escape(group)}<br>" : "") + Escape(grid.Headers[column]);

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Shown(Cell cell)
    {
        var text = cell.Link is null
            ? Escape(cell.Text)
            : $"[{Escape(cell.Text)}]({string.Join('/', cell.Link.Split('/').Select(Uri.EscapeDataString))})";
        var notes = cell.Notes is null ? "" : $"<sup>{cell.Notes}</sup>";
        return $"{(cell.Tone is Tone.Bad or Tone.Caution && text.Length > 0 ? $"**{text}**" : text)}{notes} {Escape(cell.Detail ?? "")}".TrimEnd();
    }

    private static string Step(TraceValue value)
    {
        var isStep = value.IsStep();
        string?[] notes =
        [
            value.Assumed ? "assumed" : null,
            isStep ? StepText.Caption(value) : null,
            .. StepText.Remarks(value),
            isStep ? value.Cite?.ToString() : null,
        ];
        var equation = value.Role == TraceRole.Use ? $"**{Escape(value.Name)}**" : Code(StepText.Equation(value));
        return equation + string.Concat(notes.Where(note => !string.IsNullOrEmpty(note)).Select(note => $" · {Escape(note ?? "")}"));
    }

    // Text that could end a code span, or pass for a tag where spans are not honoured, is escaped instead.
    internal static string Code(string text) =>
        text.Contains('`') || text.Zip(text.Skip(1)).Any(pair => pair is ('<', not (' ' or '=')))
            ? Escape(text)
            : $"`{PlainText.Harmless(text)}`";
}
