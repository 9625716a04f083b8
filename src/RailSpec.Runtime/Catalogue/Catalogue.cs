namespace RailSpec;

/// <summary>The specs of a calc assembly, listed without reflection.</summary>
public sealed class Catalogue(IReadOnlyList<SpecInfo> specs)
{
    public IReadOnlyList<SpecInfo> Specs { get; } = specs;

    /// <exception cref="NotInCatalogueException">There is no such spec.</exception>
    public SpecInfo Spec(string id) => Pick("spec", id, Specs, spec => spec.Id);

    /// <summary>Finds a check by its full name, such as <c>crl-grs.glass_wind</c>.</summary>
    /// <exception cref="NotInCatalogueException">There is no such check.</exception>
    public CheckInfo Check(string id) =>
        (id.Split('.', 2) is [var owner, var name] ? Spec(owner).FindCheck(name) : null)
        ?? Pick("check", id, Owners(id).SelectMany(spec => spec.Checks), check => check.Id);

    /// <exception cref="NotInCatalogueException">There is no such table.</exception>
    public PublishedBlock Table(string id) => Pick("table", id, Owners(id).SelectMany(spec => spec.Tables), table => table.Id);

    /// <summary>These specs, and then those of another catalogue that they do not replace by having the same id.</summary>
    public Catalogue Over(Catalogue other) => new([.. Specs.UnionBy(other.Specs, spec => spec.Id)]);

    /// <summary>Data by its full name, or null.</summary>
    public DataInfo? FindData(string id) => Owners(id).SelectMany(spec => spec.Data).FirstOrDefault(data => data.Id == id);

    // The specs whose parts a name may mean: the one that it starts with, or failing that all.
    private IReadOnlyList<SpecInfo> Owners(string id)
    {
        if (id.Split('.', 2) is [var owner, _])
        {
            return [Spec(owner)];
        }

        var named = Specs.Where(spec => spec.Id == id).ToList();
        return named.Count == 1 ? named : Specs;
    }

    private static T Pick<T>(string kind, string id, IEnumerable<T> candidates, Func<T, string> idOf)
        where T : class
    {
        return candidates.FirstOrDefault(candidate => idOf(candidate) == id)
            ?? throw new NotInCatalogueException($"There is no {kind} '{id}'.{Spelling.SuggestDotted(id, candidates.Select(idOf))}")
            {
                SpecId = kind == "spec" ? id : null,
            };
    }
}

public sealed class NotInCatalogueException(string message) : Exception(message)
{
    /// <summary>The id that was asked for, when it is a spec that is missing.</summary>
    public string? SpecId { get; init; }
}
