using System.ComponentModel;

namespace RailSpec;

/// <summary>One compiled spec. Its parts are built when first asked for, so that running one check does not load them all.</summary>
[method: EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SpecInfo(
    string id,
    string title,
    IReadOnlyList<string> checkNames,
    Func<int, CheckInfo> check,
    Func<DataInfo[]> data,
    Func<PublishedBlock[]> published,
    Func<ErratumInfo[]> errata
)
{
    private readonly Lazy<DataInfo[]> _data = new(data);
    private readonly Lazy<PublishedBlock[]> _published = new(published);
    private readonly Lazy<ErratumInfo[]> _errata = new(errata);

    public string Id { get; } = id;

    public string Title { get; } = title;

    public string? About { get; init; }

    public string? Publisher { get; init; }

    /// <summary>A caution that every sheet which rests on this spec prints.</summary>
    public string? Notice { get; init; }

    public string? Date { get; init; }

    public string? Revision { get; init; }

    /// <summary>How the results of its checks are shown, unless another system is asked for.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>Whether this is a library's spec, compiled again because a spec that it uses was replaced.</summary>
    public bool Recompiled { get; init; }

    /// <summary>The SHA-256 of the spec's files, whatever their line ends.</summary>
    public string Hash { get; init; } = "";

    public IReadOnlyList<string> CheckNames { get; } = checkNames;

    public IReadOnlyList<CheckInfo> Checks => field ??= [.. CheckNames.Select((_, i) => check(i))];

    public IReadOnlyList<DataInfo> Data => _data.Value;

    /// <summary>The worked cases and the tables.</summary>
    public IReadOnlyList<PublishedBlock> Published => _published.Value;

    public IEnumerable<PublishedBlock> Tables => Published.Where(block => block.IsTable);

    public IReadOnlyList<ErratumInfo> Errata => _errata.Value;

    /// <summary>The worked cases that have a name.</summary>
    public IReadOnlyList<WorkedCase> Cases => Outline?.Value.Cases ?? [];

    /// <summary>The outline of its report, in order.</summary>
    public IReadOnlyList<SectionInfo> Sections => Outline?.Value.Sections ?? [];

    [EditorBrowsable(EditorBrowsableState.Never)]
    public Lazy<(WorkedCase[] Cases, SectionInfo[] Sections)>? Outline { private get; init; }

    public CheckInfo? FindCheck(string name) => CheckNames.ToList().IndexOf(name) is >= 0 and var index ? check(index) : null;
}
