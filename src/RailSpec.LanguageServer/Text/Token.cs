namespace RailSpec.LanguageServer;

internal enum TokenKind
{
    /// <summary>One part of a dotted key or a header. It is empty where one is yet to be typed.</summary>
    Key,

    Text,

    /// <summary>A number, a flag or a date, or the empty place after an equals sign.</summary>
    Bare,

    List,

    InlineTable,
}

/// <summary>A key or a value.</summary>
/// <param name="Kind">Which.</param>
/// <param name="Path">The keys that lead to it, with <see cref="Item"/> and a number for an item of a list. That of a key ends in the key.</param>
/// <param name="Start">Where it starts, with any quote or bracket.</param>
/// <param name="End">Where it ends, likewise.</param>
internal sealed record Token(TokenKind Kind, string[] Path, int Start, int End)
{
    // No key that people write starts with this.
    public const char Item = '\u0001';

    /// <summary>What stands between any quotes.</summary>
    public (int Start, int End) Inside { get; init; } = (Start, End);

    /// <summary>The path without the items of lists.</summary>
    public string[] Keys => field ??= [.. Path.Where(part => !IsItem(part))];

    public static bool IsItem(string part) => part is [Item, ..];

    public bool IsUnder(ReadOnlySpan<string> table) => Path.AsSpan().StartsWith(table);

    public bool Holds(int offset) => Inside.Start <= offset && offset <= Inside.End;
}

/// <summary>A header, or a key with its value.</summary>
/// <param name="Table">The path of the header that it is, or that it stands under.</param>
/// <param name="Path">Its whole path.</param>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends.</param>
internal sealed record Statement(string[] Table, string[] Path, int Start, int End)
{
    public bool IsHeader { get; init; }

    /// <summary>Where its equals sign is, if it has one.</summary>
    public int? EqualsAt { get; init; }

    public bool IsUnfinished { get; init; }

    public bool Holds(int offset) => Start <= offset && offset <= End;
}
