namespace RailSpec.LanguageServer;

/// <summary>Specs that can use each other, at one moment. One with the id of a shipped spec replaces it.</summary>
internal sealed class Project
{
    private readonly ILookup<string, TomlText> _own;
    private readonly Dictionary<string, BoundText> _bound;

    /// <param name="texts">The user's spec files.</param>
    /// <param name="library">The shipped ones.</param>
    /// <param name="earlier">The same project before an edit. A spec is bound again only if it, or one that it used, has changed.</param>
    public Project(IReadOnlyList<TomlText> texts, Library library, Project? earlier)
    {
        (Texts, Library) = (texts, library);
        _own = texts
            .Where(text => text.Read.File.Id is not null)
            .OrderBy(text => Path.GetFileName(text.Path), StringComparer.Ordinal)
            .ToLookup(text => text.Read.File.Id ?? "");
        Ids = [.. OwnIds.Union(library.Ids).Order(StringComparer.Ordinal)];
        HasNamelessFile = texts.Any(text => text.Read.File.Id is null);
        _bound =
            earlier is not null && earlier.Ids.SequenceEqual(Ids) && earlier.HasNamelessFile == HasNamelessFile
                ? earlier
                    ._bound.Where(pair =>
                        pair.Value.Specs.UsedIds.Append(pair.Key).All(id => earlier.TextsOf(id).SequenceEqual(TextsOf(id)))
                    )
                    .ToDictionary()
                : [];

        // What is kept may yet be asked for a spec that it has not used so far.
        foreach (var bound in _bound.Values)
        {
            bound.Project = this;
        }
    }

    public IReadOnlyList<TomlText> Texts { get; }

    public Library Library { get; }

    public IReadOnlyList<string> Ids { get; }

    public IEnumerable<string> OwnIds => _own.Select(spec => spec.Key);

    public bool HasNamelessFile { get; }

    public IEnumerable<TomlText> TextsOf(string id) => _own.Contains(id) ? _own[id] : Library[id];

    public bool IsBound(string id) => _bound.ContainsKey(id);

    public BoundText Bind(string? id)
    {
        if (!_bound.TryGetValue(id ?? "", out var bound))
        {
            bound = new(this, id);
            _bound[id ?? ""] = bound;
        }

        return bound;
    }

    /// <summary>The user's files of a spec, and of those that it uses at any remove.</summary>
    public IEnumerable<TomlText> WithUsed(string? id)
    {
        List<string> ids = id is null ? [] : [id];
        for (var at = 0; at < ids.Count; at++)
        {
            ids.AddRange([.. Bind(ids[at]).UsedIds.Intersect(OwnIds).Except(ids)]);
        }

        return ids.SelectMany(TextsOf);
    }
}
