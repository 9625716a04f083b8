using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Model;

/// <summary>A spec with its files merged. Its checks and data are bound when they are first asked for.</summary>
internal sealed class SpecModel(string id, string typeName, TableNode root)
{
    public string Id { get; } = id;

    /// <summary>The full name of its generated class.</summary>
    public string TypeName { get; } = typeName;

    public TableNode Root { get; } = root;

    private string Namespace => TypeName.Substring(0, TypeName.LastIndexOf('.') + 1);

    /// <summary>Whether its classes are in a referenced assembly, which may be replaced after this build.</summary>
    public bool IsCompiled { get; init; }

    /// <summary>Whether the two are built together, so that neither can change without the other. Each assembly has its own namespace.</summary>
    public bool SharesAssemblyWith(SpecModel other) => IsCompiled == other.IsCompiled && Namespace == other.Namespace;

    public IEnumerable<string> Names(string section) => Root.Table(section)?.Keys ?? [];

    /// <summary>Whether a name that is missing from a section may stand in a part that could not be read.</summary>
    public bool MayHaveMore(string section) => Root.Incomplete || Root.Table(section) is { Incomplete: true };
}

/// <summary>All that is emitted for one spec.</summary>
internal sealed record BoundSpec(
    SpecModel Spec,
    IReadOnlyList<DataModel> Data,
    IReadOnlyList<CheckModel> Checks,
    IReadOnlyList<BlockModel> Blocks,
    IReadOnlyList<ErratumModel> Errata,
    IReadOnlyList<NamedCase> Cases,
    IReadOnlyList<SectionModel> Sections
);
