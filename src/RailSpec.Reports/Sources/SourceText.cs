namespace RailSpec.Reports;

/// <summary>A line of a source that has numbers.</summary>
/// <param name="Page">As the spec cites it, which is the file's page less the offset.</param>
/// <param name="Number">From 1, on its page.</param>
/// <param name="Text">Without markup.</param>
/// <param name="Numbers">In order.</param>
internal sealed record SourceLine(int Page, int Number, string Text, List<Scanned> Numbers);

/// <summary>The numbers of a source, by the pages that a spec cites.</summary>
internal sealed class SourceText
{
    private readonly List<string> _pages;

    /// <param name="path">A PDF or a text file.</param>
    /// <param name="offset">What to add to a cited page to get the file's.</param>
    public SourceText(string path, int offset)
    {
        (_pages, IsPaged) = SourcePages.Read(path);
        (Offset, Name) = (offset, Path.GetFileName(path));
        if (!IsPaged && offset != 0)
        {
            throw new InvalidDataException($"--page-offset: '{path}' has no pages. In a text file, a form feed starts one.");
        }

        Lines =
        [
            .. from page in _pages.Index()
            from line in page.Item.Split('\n').Index()
            let plain = NumberScanner.Plain(line.Item)
            let numbers = NumberScanner.In(plain)
            where numbers.Count > 0
            select new SourceLine(page.Index + 1 - offset, line.Index + 1, plain, numbers),
        ];
    }

    public string Name { get; }

    public int Offset { get; }

    public bool IsPaged { get; }

    public List<SourceLine> Lines { get; }

    /// <summary>Whether a citation leads to some pages of this file, and not to the whole of it.</summary>
    public bool Narrows(Citation? cite) => IsPaged && Pages.Of(cite).Count > 0;

    public List<SourceLine> At(Citation? cite) =>
        Narrows(cite) && Pages.Of(cite) is var ranges
            ? Lines.FindAll(line => ranges.Exists(range => line.Page >= range.From && line.Page <= range.To))
            : Lines;

    /// <summary>Why nothing can be found on the first cited page, if that is so.</summary>
    public string? Blank(Citation? cite) =>
        !Narrows(cite) ? null
        : _pages.ElementAtOrDefault(Pages.First(cite) + Offset - 1) is not { } page ? $"The file has no such page; it has {_pages.Count}."
        : SourcePages.HasText(page) ? null
        : "That page has next to no text, so it may be a scan.";

    public string PlaceOf(SourceLine line) => IsPaged ? $"p. {line.Page}" : $"line {line.Number}";
}
