namespace RailSpec.Workbench;

/// <summary>The specs as they stood at one save, and what the command line added. A request sees one shelf throughout.</summary>
/// <param name="catalogue">The user's specs first.</param>
internal sealed class Shelf(Catalogue catalogue)
{
    public Catalogue Catalogue { get; } = catalogue;

    /// <summary>A page that holds another version is out of date.</summary>
    public string Version { get; } = Guid.NewGuid().ToString("N");

    /// <summary>The files and folders of the user's specs, as they were typed.</summary>
    public IReadOnlyList<string> SpecPaths { get; init; } = [];

    /// <summary>While there are any, no result is shown, since it would come from an older spec.</summary>
    public IReadOnlyList<SpecError> Errors { get; init; } = [];

    public UnitSystem Units { get; init; }

    public PageOptions Options { get; init; } = new(null, null, [], null);

    /// <summary>Gives what finds the pictures of a spec's report, by address and caption.</summary>
    public Func<SpecInfo, Func<string, string, Picture?>> PicturesOf { get; init; } = _ => (_, _) => null;

    public IReadOnlyList<CheckInfo> Guards => field ??= Selection.GuardsOf(Catalogue.Specs);
}

/// <param name="Message">As a build prints it, with the file and the line.</param>
/// <param name="Line">The text of that line, where there is one.</param>
/// <param name="Column">The place of the fault on it, from 1.</param>
internal sealed record SpecError(string Message, string? Line = null, int Column = 1);
