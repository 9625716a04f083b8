namespace RailSpec.Reports.Documents;

/// <summary>
/// A page of its own that opens a package. A document that has one shows its title, subtitle, title block and notice here,
/// in place of the usual header, and leaves a box for the seal. Its page has no running head.
/// </summary>
internal sealed record Cover(string? Firm, Picture? Logo) : Block
{
    public const string SealCaption = "Seal and signature";

    /// <summary>The firm's name, then its address.</summary>
    public string[] FirmLines => Firm?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
}

/// <summary>A list of headings, each with its page where the format has pages.</summary>
internal sealed record Contents(IReadOnlyList<Heading> Headings) : Block
{
    public const string Title = "Contents";

    /// <summary>The page of each heading, once a print has shown it.</summary>
    public IReadOnlyList<int>? Pages { get; init; }

    /// <summary>The name that links to a heading, or null when it is not listed. Two headings may read alike, so it goes by identity.</summary>
    public string? AnchorOf(Heading heading) =>
        Headings.Index().Where(listed => ReferenceEquals(listed.Item, heading)).Select(listed => Anchor(listed.Index)).FirstOrDefault();

    public static string Anchor(int index) => $"section_{index + 1}";
}

/// <summary>What follows starts a new page.</summary>
internal sealed record PageBreak : Block;

/// <summary>A PNG or JPEG picture, held whole so that a document needs no other file. Its size is in pixels, at 96 to the inch.</summary>
/// <param name="Bytes">The file.</param>
/// <param name="MediaType">"image/png" or "image/jpeg".</param>
/// <param name="Width">A writer shrinks it to fit the page.</param>
/// <param name="Height">In proportion to the width.</param>
/// <param name="Caption">What it shows; may be empty.</param>
internal sealed record Picture(byte[] Bytes, string MediaType, int Width, int Height, string Caption) : Block;

/// <summary>A paragraph of a user's own words, shown as typed.</summary>
internal sealed record Prose(IReadOnlyList<Phrase> Phrases) : Block
{
    public const string Bullet = "•";

    /// <summary>How many lists and quotations it stands in.</summary>
    public int Depth { get; init; }

    /// <summary><see cref="Bullet"/> or a number such as "2." for the first paragraph of a list's item; otherwise empty.</summary>
    public string Marker { get; init; } = "";

    public string Text => string.Concat(Phrases.Select(phrase => phrase.Text));
}

/// <summary>Words in one style. A phrase that is only "\n" breaks the line.</summary>
internal sealed record Phrase(string Text, Emphasis Emphasis = Emphasis.None)
{
    public static Phrase LineBreak { get; } = new("\n");
}

[Flags]
internal enum Emphasis
{
    None = 0,
    Italic = 1,
    Bold = 2,
    Code = 4,
}
