using System.Globalization;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>The lists of a document, which Word marks and numbers itself.</summary>
internal sealed class WordLists
{
    public const double IndentStep = 16;

    // The first is that of the style List Bullet.
    private readonly List<(int Depth, int? Start)> _lists = [(1, null)];
    private readonly Dictionary<int, (int List, int Next)> _counting = [];

    /// <summary>The paragraph of an item whose marker is a bullet, or a number such as "2.".</summary>
    public string Item(string marker, int depth, string runs)
    {
        var isNumbered = int.TryParse(marker.TrimEnd('.', ')'), NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var list = isNumbered ? Numbered(depth, number) : Bulleted(depth);
        return Wml.Paragraph(
            isNumbered ? "ListNumber" : "ListBullet",
            runs,
            $"<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"{list}\"/></w:numPr>"
        );
    }

    public string Item(string text) => Item(Prose.Bullet, 1, Wml.Run(text));

    public string Definitions() =>
        $"<w:numbering {Wml.Namespaces}>"
        + string.Concat(_lists.Select((list, i) => Definition(i + 1, list.Depth, list.Start)))
        + string.Concat(_lists.Select((_, i) => $"<w:num w:numId=\"{i + 1}\"><w:abstractNumId w:val=\"{i + 1}\"/></w:num>"))
        + "</w:numbering>";

    private static string Definition(int id, int depth, int? start) =>
        $"<w:abstractNum w:abstractNumId=\"{id}\"><w:multiLevelType w:val=\"singleLevel\"/><w:lvl w:ilvl=\"0\"><w:start w:val=\"{start ?? 1}\"/>"
        + $"<w:numFmt w:val=\"{(start is null ? "bullet" : "decimal")}\"/><w:lvlText w:val=\"{(start is null ? Prose.Bullet : "%1.")}\"/><w:lvlJc w:val=\"left\"/>"
        + $"<w:pPr><w:ind w:left=\"{Wml.Twips(depth * IndentStep)}\" w:hanging=\"{Wml.Twips(IndentStep)}\"/></w:pPr></w:lvl></w:abstractNum>";

    private int Bulleted(int depth) => _lists.IndexOf((depth, null)) is >= 0 and var index ? index + 1 : Begin(depth, null);

    private int Numbered(int depth, int number)
    {
        var list = _counting.TryGetValue(depth, out var open) && open.Next == number ? open.List : Begin(depth, number);
        _counting[depth] = (list, number + 1);
        return list;
    }

    private int Begin(int depth, int? start)
    {
        _lists.Add((depth, start));
        return _lists.Count;
    }
}
