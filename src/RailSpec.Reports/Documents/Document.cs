using RailSpec.Reports.Formats;

namespace RailSpec.Reports.Documents;

/// <summary>What a report says, apart from how text, Markdown or HTML shows it. All its strings are plain text.</summary>
public sealed record Document(string Title, string? Subtitle, IReadOnlyList<Block> Blocks)
{
    /// <summary>The specs that the results come from.</summary>
    public IReadOnlyList<SpecInfo> Specs { get; init; } = [];

    /// <summary>The paper that HTML, PDF and Word lay their pages out for.</summary>
    public Paper Paper { get; init; }

    /// <summary>The labelled facts of the title block, such as the project and the engineer.</summary>
    public IReadOnlyList<(string Label, string Text)> TitleBlock { get; init; } = [];

    /// <summary>Who is to sign it. With a name, it says that it is valid only when signed.</summary>
    public string? Engineer { get; init; }

    /// <summary>What stands at the top of each page after a cover, such as the project and its revision.</summary>
    internal string? RunningHead { get; init; }

    internal Cover? Cover => Blocks.OfType<Cover>().FirstOrDefault();

    internal Contents? Contents => Blocks.OfType<Contents>().FirstOrDefault();

    /// <summary>A schedule lies on its side.</summary>
    internal bool IsLandscape => Blocks.Any(block => block is Grid { Rows: StreamedRows });

    /// <summary>What it says about its own standing, under its title and at its end.</summary>
    internal string Notice => Colophon.NoticeFor(Engineer);

    /// <summary>The same in a few words, for the foot of each page.</summary>
    internal string Footer => Colophon.FooterFor(Engineer);
}

public enum Tone
{
    Plain,
    Quiet,
    Good,
    Caution,
    Bad,
}

public abstract record Block;

public sealed record Heading(string Text, int Level = 2) : Block;

public sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block;

/// <summary>The outcome in a word or two, with the reasons under it.</summary>
public sealed record Banner(string Word, Tone Tone, IReadOnlyList<string> Reasons) : Block;

public sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Lines whose indentation matters.</summary>
public sealed record Listing(IReadOnlyList<string> Lines) : Block;

/// <summary>One step or argument, written out as in a hand calculation.</summary>
public sealed record Calculation(TraceValue Value, int Depth) : Block;

/// <summary>The inputs of a used check that are only handed on or assumed, and so share a line.</summary>
public sealed record HandedOn(IReadOnlyList<TraceValue> Values, int Depth) : Block;

/// <summary>A table. Without headers it is a list of labelled facts.</summary>
public sealed record Grid(IReadOnlyList<string> Headers, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>With two levels of heading, what stands above each header. Neighbours that read alike share it.</summary>
    internal IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>The dotted names that a header may start with, to typeset where a format can.</summary>
    internal IReadOnlyList<string> Symbols { get; init; } = [];

    /// <summary>Whether it is for looking things up in, and so is set smaller.</summary>
    internal bool IsFinePrint { get; init; }

    /// <summary>Whether its cells are a user's own. They are no formulas, so their * and ^ stay as typed.</summary>
    internal bool IsAsTyped => Rows is StreamedRows;

    /// <summary>The upper headings over some of the columns, each with how many it spans.</summary>
    internal List<(string Text, int Span)> Spans(IEnumerable<int> columns)
    {
        List<(string Text, int Span)> spans = [];
        foreach (var group in columns.Select(column => Groups[column]))
        {
            if (spans is [.., var last] && last.Text == group)
            {
                spans[^1] = (group, last.Span + 1);
            }
            else
            {
                spans.Add((group, 1));
            }
        }

        return spans;
    }
}

/// <summary>Formulas before and after a change, side by side where a format can typeset them so.</summary>
internal sealed record FormulaChanges(IReadOnlyList<(string Name, string Old, string New)> Rows) : Block
{
    public Bullets AsBullets() => new([.. Rows.Select(row => $"{row.Name}: {row.Old} → {row.New}")]);
}

/// <summary>A table for a spreadsheet. Its rows may be made as they are written.</summary>
public sealed record Sheet(IReadOnlyList<string> Headers, IEnumerable<IReadOnlyList<Cell>> Rows)
{
    /// <summary>The named sheets that a workbook gets in its place, where it can say more than CSV.</summary>
    internal Func<IEnumerable<(string Name, Sheet Sheet)>>? InWorkbook { get; init; }

    internal IEnumerable<IReadOnlyList<Cell>> HeadersAndRows => Rows.Prepend([.. Headers.Select(header => (Cell)header)]);
}

public sealed record Cell(string Text, Tone Tone = Tone.Plain)
{
    /// <summary>The number behind the text, for a spreadsheet and for alignment.</summary>
    public double? Number { get; init; }

    /// <summary>A lesser text that goes with it, such as the print beside a recomputation.</summary>
    public string? Detail { get; init; }

    /// <summary>Demand over capacity, to draw as a bar.</summary>
    public double? Utilisation { get; init; }

    /// <summary>The value that this cell names, to typeset as a symbol and to link to.</summary>
    public TraceValue? Defines { get; init; }

    /// <summary>The formula that <see cref="Detail"/> spells, to typeset.</summary>
    public TracedFormula? Formula { get; init; }

    /// <summary>When set, the formula is followed by its numbers, to at least these digits.</summary>
    public int? NumbersTo { get; init; }

    /// <summary>The letters of the notes under its table that apply to it.</summary>
    internal string? Notes { get; init; }

    /// <summary>The dotted name of the value or limit that it shows.</summary>
    internal string? Name { get; init; }

    /// <summary>A relative address that the text links to.</summary>
    public string? Link { get; init; }

    public static implicit operator Cell(string? text) => new(text ?? "");
}

public sealed record Chart(string XLabel, string YLabel, string? Legend, IReadOnlyList<Series> Series) : Block
{
    internal string Caption { get; init; } = "Lines are recomputed; circles are as printed.";
}

public sealed record Series(string Name, IReadOnlyList<(double X, double? Computed, double? Printed)> Points);
