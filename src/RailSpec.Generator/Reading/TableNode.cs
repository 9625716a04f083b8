using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

internal enum TableOrigin
{
    /// <summary>Named on the way to a deeper header.</summary>
    Implied,
    DottedKey,
    Header,
    Inline,
}

/// <summary>Keys in file order. The accessors trust <see cref="FormValidator"/> to have dropped values of the wrong kind.</summary>
internal sealed class TableNode(Place place, TableOrigin origin = TableOrigin.Inline) : Node(place)
{
    private readonly List<Entry> _entries = [];
    private readonly Dictionary<string, Entry> _byKey = new(StringComparer.Ordinal);

    public TableOrigin Origin { get; set; } = origin;

    /// <summary>Whether a key of this very table was dropped, so that what seems missing may only be misspelt.</summary>
    public bool Incomplete { get; set; }

    public IReadOnlyList<Entry> Entries => _entries;

    public IEnumerable<string> Keys => _entries.Select(entry => entry.Key);

    public override string Words => "a table";

    public Node? this[string key] => Find(key)?.Value;

    public Entry? Find(string key) => _byKey.TryGetValue(key, out var entry) ? entry : null;

    public void Add(Entry entry)
    {
        _byKey.Add(entry.Key, entry);
        _entries.Add(entry);
        HasErrors |= entry.Value.HasErrors;
    }

    public void MarkIncomplete() => HasErrors = Incomplete = true;

    public ScalarNode? Scalar(string key) => this[key] as ScalarNode;

    public string? Text(string key) => Scalar(key)?.Text;

    public bool? Flag(string key) => Text(key) is { } text ? text == "true" : null;

    public TableNode? Table(string key) => this[key] as TableNode;

    public IReadOnlyList<Entry> Map(string key) => Table(key)?.Entries ?? [];

    public IEnumerable<(Entry Entry, TableNode Table)> Tables(string key) => Map(key).Select(entry => (entry, entry.Table));

    public IEnumerable<(Entry Entry, ScalarNode Scalar)> Scalars(string key) =>
        Map(key).Where(entry => entry.Value is ScalarNode).Select(entry => (entry, (ScalarNode)entry.Value));

    public IReadOnlyList<T> List<T>(string key)
        where T : Node => [.. (this[key] as ListNode)?.Items.OfType<T>() ?? []];

    /// <summary>Stands for a value that could not be read, so that its name still exists.</summary>
    public static TableNode Dropped(Place place) => new(place) { HasErrors = true, Incomplete = true };
}
