using RailSpec.Reports.Documents;
using RailSpec.Reports.Notes;

namespace RailSpec.Jobs;

/// <summary>The files that a job names: its specs, its logo and the pictures in its notes.</summary>
internal sealed class Attachments
{
    private static readonly EnumerationOptions Everywhere = new()
    {
        RecurseSubdirectories = true,
        MatchCasing = MatchCasing.CaseInsensitive,
        MaxRecursionDepth = 16,
    };

    private readonly string _folder;
    private readonly Reporter _reporter;
    private readonly PictureFolder _pictures;

    public Attachments(string jobPath, TableNode header, Reporter reporter)
    {
        (_folder, _reporter) = (Path.GetDirectoryName(jobPath) ?? "", reporter);
        _pictures = new(_folder, "job file");
        var specs = header.List<ScalarNode>("specs");
        Specs = [.. specs.Select(SpecsAt).OfType<string>()];
        LacksSpecs = Specs.Count < specs.Count || header["specs"] is { HasErrors: true };
        Logo = header.Scalar("logo") is { Text.Length: > 0 } logo ? PictureAt(logo.Text, "Logo", logo.Place, mayLieElsewhere: true) : null;
        Notes = header.Scalar("notes") is { } notes ? Read(notes) : [];
    }

    public IReadOnlyList<string> Specs { get; }

    /// <summary>Whether some specs were not found, so that a check which seems unknown may be among them.</summary>
    public bool LacksSpecs { get; }

    public Picture? Logo { get; }

    public IReadOnlyList<Block> Notes { get; }

    public List<string> PictureFiles => _pictures.Files;

    private string? SpecsAt(ScalarNode named)
    {
        var path = Path.Combine(_folder, PictureFolder.Portable(named.Text)) is { Length: > 0 } joined ? joined : ".";
        if (Objection(named.Text, path) is not { } objection)
        {
            return path;
        }

        _reporter.Error(Rule.InvalidValue, named.Place, objection);
        return null;
    }

    private static string? Objection(string named, string path)
    {
        if (string.IsNullOrWhiteSpace(named))
        {
            return "Name a spec file, or a folder of them.";
        }

        if (File.Exists(path))
        {
            return SourceFile.IsSpec(path) ? null : $"'{named}' is not a spec, whose name ends in .toml and not in {JobFile.Ending}.";
        }

        if (!Directory.Exists(path))
        {
            return $"There is no file or folder '{named}'. A path starts from the job file's folder.";
        }

        return Directory.EnumerateFiles(path, "*.toml", Everywhere).Any(SourceFile.IsSpec) ? null : $"The folder '{named}' holds no spec.";
    }

    private List<Block> Read(ScalarNode notes)
    {
        // Notes are read without their indentation, so a picture's place is found by its address.
        Place PlaceOf(string address)
        {
            var link = notes.Text.IndexOf($"({address}", StringComparison.Ordinal);
            var at = notes.Text.IndexOf(address, Math.Max(link, 0), StringComparison.Ordinal);
            return at < 0 ? notes.Place : notes.Part(at, at + address.Length);
        }

        try
        {
            return MarkdownReader.Read(notes.Text, topLevel: 3, (address, caption) =>
                PictureAt(Uri.UnescapeDataString(address), caption, PlaceOf(address), mayLieElsewhere: false)
            );
        }
        catch (InvalidDataException error)
        {
            _reporter.Error(Rule.LimitExceeded, notes.Place, error.Message);
            return [];
        }
    }

    private Picture? PictureAt(string named, string caption, Place place, bool mayLieElsewhere)
    {
        try
        {
            return _pictures.Read(named, caption, mayLieElsewhere);
        }
        catch (InvalidDataException error)
        {
            _reporter.Error(Rule.InvalidValue, place, error.Message);
            return null;
        }
    }
}
