using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

/// <summary>A TOML value with its place in the file.</summary>
internal abstract class Node(Place place)
{
    public Place Place { get; } = place;

    /// <summary>Whether an error has been reported in or under this node.</summary>
    public bool HasErrors { get; set; }

    public abstract string Words { get; }
}

[Flags]
internal enum ScalarKind
{
    Text = 1,
    Number = 2,
    Bool = 4,
    Date = 8,
}

/// <summary>A single value. The text of a number is its digits as written.</summary>
internal sealed class ScalarNode(Place place, ScalarKind kind, string text) : Node(place)
{
    public ScalarKind Kind { get; } = kind;

    public string Text { get; } = text;

    public override string Words =>
        Kind switch
        {
            ScalarKind.Text => "text",
            ScalarKind.Number => "a number",
            ScalarKind.Bool => "true or false",
            _ => "a date",
        };

    /// <summary>Its text as a formula, once that has been parsed. A node outlives the edits to other files.</summary>
    public RailSpec.Formulas.Formula? Parsed { get; set; }

    /// <summary>The place in the file of a part of <see cref="Text"/>.</summary>
    public Place Part(int start, int end) => Kind == ScalarKind.Text ? Offsets(start, end) : Place;

    /// <summary>The place of its text, without the quotes.</summary>
    public Place TextPlace => Part(0, Text.Length);

    private Func<int, int, Place> Offsets => field ??= StringOffsets.Map(Place, Text);
}

internal sealed class ListNode(Place place) : Node(place)
{
    public List<Node> Items { get; } = [];

    /// <summary>Whether <c>[[headers]]</c> made this list, so that another may add to it.</summary>
    public bool OfHeaders { get; init; }

    public override string Words => "a list";
}

internal sealed record Entry(string Key, Place Place, Node Value)
{
    /// <summary>Its value, or an empty table that has errors when the value is of another kind.</summary>
    public TableNode Table => Value as TableNode ?? TableNode.Dropped(Place);
}
