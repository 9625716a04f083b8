using System.Globalization;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Writes a document for a terminal.</summary>
public sealed class PlainText
{
    private const int Width = 110;
    private const int WidestGrid = 130;
    private const int NarrowestColumn = 24;
    private const int WidestPadding = 80;
    private const string Indent = "  ";

    private TextWriter _output = TextWriter.Null;

    public static string Write(Document document)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(document, text);
        return text.ToString();
    }

    /// <summary>Writes the rows of a long table as they come, one a line.</summary>
    public static void Write(Document document, TextWriter output)
    {
        var writer = new PlainText { _output = output };
        writer.Line(document.Title);
        writer.Wrapped("", document.Subtitle);
        document.TitleBlock.ToList().ForEach(fact => writer.Line($"{fact.Label}: {fact.Text}"));
        Colophon.CautionsAtFoot(document).ToList().ForEach(caution => writer.Wrapped("", caution));
        Block? previous = null;
        foreach (var block in PackageText.Unpaged(document).Where(block => block is not Drawings))
        {
            var runsOn =
                previous is Heading
                || (previous, block) is (Working or Statement, Working or Statement)
                || (previous, block) is (Calculation or HandedOn, HandedOn or Calculation { Value.Role: TraceRole.Argument });
            output.Write(runsOn ? "" : "\n");
            writer.Add(block);
            previous = block;
        }
    }

    /// <summary>Writes rows as they come. The first of them set the widths of the columns.</summary>
    public static void Write(Sheet sheet, TextWriter output)
    {
        List<int>? widths = null;
        foreach (var rows in sheet.Chunks())
        {
            widths ??= sheet.Widths(rows).ConvertAll(width => Math.Min(width, WidestPadding));
            rows.ForEach(row =>
                output.Write(string.Join("  ", row.Select((cell, i) => Harmless(cell.Text).PadRight(widths[i]))).TrimEnd() + "\n")
            );
        }
    }

    /// <summary>Text from a spec or an input must not move the cursor or recolour the terminal.</summary>
    public static string Harmless(string text) =>
        text.AsSpan().ContainsAnyInRange('\0', '\u001f') || text.AsSpan().ContainsAnyInRange('\u007f', '\u009f')
            ? new([.. text.Select(c => char.IsControl(c) ? ' ' : c)])
            : text;

    private void Add(Block block)
    {
        switch (block)
        {
            case Heading heading:
                Line(heading.Text);
                break;
            case Paragraph paragraph:
                Wrapped("", paragraph.Text);
                break;
            case Banner banner:
                Line(banner.Word);
                banner.Reasons.ToList().ForEach(reason => Wrapped(Indent, reason));
                break;
            case Bullets bullets:
                bullets.Items.ToList().ForEach(item => Wrapped(Indent + "- ", item));
                break;
            case Listing listing:
                listing.Lines.ToList().ForEach(line => Line(Indent + line));
                break;
            case Calculation calculation:
                Add(calculation.Value, new(' ', Indent.Length * (calculation.Depth + 1)));
                break;
            case HandedOn handedOn:
                Wrapped(new(' ', Indent.Length * (handedOn.Depth + 1)), StepText.Listed(handedOn.Values));
                break;
            case Working line:
                Wrapped(Indent, WorkingText.Cited(line.Caption, line.Cite));
                Wrapped(Indent + Indent, WorkingText.Equation(line) + (line.Outcome is { } outcome ? $", ratio {outcome.Text}" : ""));
                break;
            case Statement statement:
                Wrapped(Indent, WorkingText.Of(statement));
                break;
            case ValueTable values:
                Add(WorkingText.AsGrid(values));
                break;
            case Prose prose:
                PackageText.Lines(prose).ToList().ForEach(line => Wrapped(line.Prefix, line.Text));
                break;
            case Picture picture:
                Wrapped("", picture.Caption.Length == 0 ? "[Picture]" : $"[Picture: {picture.Caption}]");
                break;
            case Grid { Rows: StreamedRows } streamed:
                Write(new Sheet(streamed.Headers, streamed.Rows), _output);
                break;
            case Grid grid:
                Add(grid);
                break;
        }
    }

    private void Add(TraceValue value, string indent)
    {
        var source = $"{StepText.Caption(value)}{(value.Cite is null ? "" : $"  [{value.Cite}]")}".Trim();
        if (value.Role == TraceRole.Use)
        {
            Wrapped(indent, $"{value.Name}: {source}");
        }
        else if (value.Role != TraceRole.Step)
        {
            Line(indent + StepText.Equation(value));
        }
        else
        {
            Wrapped(indent, source);
            var chain = StepText.Chain(value).ToList();
            var fits = indent.Length + value.LocalName.Length + chain.Sum(part => part.Length + 3) <= Width;
            List<string> lines = fits ? [string.Join(" = ", chain)] : chain;
            foreach (var (i, part) in lines.Index())
            {
                Line($"{indent}{(i == 0 ? value.LocalName : new(' ', value.LocalName.Length))} = {part}");
            }
        }

        foreach (var note in StepText.Remarks(value))
        {
            Wrapped(indent + Indent + Indent, note);
        }
    }

    private void Add(Grid grid)
    {
        static string Noted(Cell cell) => cell.Notes is null ? cell.Text : $"{cell.Text} ({cell.Notes})";
        static string Shown(Cell cell) => Harmless(cell.Detail is null ? Noted(cell) : $"{Noted(cell)} {cell.Detail}".Trim());

        List<List<string>> rows =
        [
            .. grid.Headers.Count > 0 ? [grid.Headers.Select(Harmless).ToList()] : new List<List<string>>(),
            .. grid.Rows.Select(row => row.Select(Shown).ToList()),
        ];
        var columns = Enumerable.Range(0, rows.Count == 0 ? 0 : rows.Max(row => row.Count)).ToList();
        var widths = columns.ConvertAll(i => rows.Max(row => i < row.Count ? row[i].Length : 0));
        var numeric = columns.ConvertAll(i =>
            grid.Rows.Any(row => i < row.Count && row[i].Number is not null)
            && grid.Rows.All(row => i >= row.Count || row[i].Detail is null)
        );
        while (widths.Sum(width => width + 2) > WidestGrid && widths.Max() > NarrowestColumn)
        {
            widths[widths.IndexOf(widths.Max())]--;
        }

        AddGroups(grid, widths);
        foreach (var cells in rows.Select(row => row.Select((text, i) => Wrap(text, widths[i])).ToList()))
        {
            for (var line = 0; cells.Exists(lines => line < lines.Count); line++)
            {
                Line(Indent + Sentences.JoinWith("  ", cells.Select((lines, i) => Padded(lines.ElementAtOrDefault(line) ?? "", i))));
            }
        }

        string Padded(string text, int column) => numeric[column] ? text.PadLeft(widths[column]) : text.PadRight(widths[column]);
    }

    // An upper heading wraps within the columns that it spans. A word that is too long for them widens the last.
    private void AddGroups(Grid grid, List<int> widths)
    {
        List<(List<string> Lines, int Width)> headings = [];
        var first = 0;
        foreach (var (text, span) in grid.Spans(Enumerable.Range(0, grid.Groups.Count)))
        {
            var room = widths.Skip(first).Take(span).Sum(width => width + 2) - 2;
            var lines = Wrap(Harmless(text), room);
            var excess = Math.Max(0, lines.Select(line => line.Length).DefaultIfEmpty().Max() - room);
            first += span;
            widths[first - 1] += excess;
            headings.Add((lines, room + excess));
        }

        for (var line = 0; headings.Exists(heading => line < heading.Lines.Count); line++)
        {
            var parts = headings.Select(heading => (heading.Lines.ElementAtOrDefault(line) ?? "").PadRight(heading.Width));
            Line(Indent + Sentences.JoinWith("  ", parts));
        }
    }

    private void Wrapped(string prefix, string? text)
    {
        foreach (var (i, line) in Wrap(Harmless(text ?? ""), Width - prefix.Length).Index())
        {
            Line((i == 0 ? prefix : new(' ', prefix.Length)) + line);
        }
    }

    private static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        while (text.Length > 0)
        {
            var end = EndOfLine(text, width);
            lines.Add(text[..end]);
            text = text[end..].TrimStart();
        }

        return lines;
    }

    private static int EndOfLine(string text, int width)
    {
        if (text.Length <= width || width < 1)
        {
            return text.Length;
        }

        var space = text.LastIndexOf(' ', width);
        if (space > 0)
        {
            return space;
        }

        // A word that is too long breaks after a dot, as a dotted name can, and otherwise not at all.
        var dot = text.LastIndexOf('.', width - 1);
        if (dot > 0 && char.IsLetter(text[dot + 1]))
        {
            return dot + 1;
        }

        var next = text.IndexOf(' ', width);
        return next > 0 ? next : text.Length;
    }

    private void Line(string line) => _output.Write(Harmless(line).TrimEnd() + "\n");
}
