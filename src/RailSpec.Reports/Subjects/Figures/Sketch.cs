using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>A figure while it is laid out: its marks, and the room that texts and arrows have taken.</summary>
internal sealed class Sketch(IReadOnlyList<PlacedPart> parts)
{
    private readonly List<Mark> _lines = [];
    private readonly List<Mark> _texts = [];
    private readonly List<Box> _taken = [];
    private Box? _bounds;

    public IReadOnlyList<PlacedPart> Parts { get; } = parts;

    /// <summary>Around all the parts, without their annotations.</summary>
    public Box Body { get; } = Box.Around(parts.Select(part => part.Box));

    public IReadOnlyList<Box> Taken => _taken;

    public Box Bounds => _bounds ?? Body;

    /// <summary>The annotations, with texts last so that no line runs through one.</summary>
    public IEnumerable<Mark> Marks => _lines.Concat(_texts);

    public IEnumerable<PlacedPart> Of(PartShape shape) => Parts.Where(placed => placed.Part.Shape == shape);

    public bool IsFree(Box box) => !_taken.Exists(taken => taken.Overlap(box) > 0);

    public void Take(Box box)
    {
        _taken.Add(box);
        _bounds = Bounds.With(box);
    }

    public void Add(params IEnumerable<Mark> marks) => _lines.AddRange(marks);

    public void Write(TextBlock text, Box box, TextAnchor anchor, string colour)
    {
        _texts.Add(new Polygon(box.Corners, null, Ink.White));
        _texts.AddRange(text.In(box, anchor, colour));
        Take(box);
    }
}
