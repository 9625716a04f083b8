using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Notes;

/// <summary>The pictures that lie beside a user's file.</summary>
/// <param name="folder">That of the file.</param>
/// <param name="owner">What the file is, such as "job file".</param>
internal sealed class PictureFolder(string folder, string owner)
{
    /// <summary>The paths of those that were read.</summary>
    public List<string> Files { get; } = [];

    /// <summary>A path that was written on Windows opens anywhere.</summary>
    public static string Portable(string path) => path.Replace('\\', '/');

    /// <exception cref="InvalidDataException">It cannot be shown, and the message says why.</exception>
    public Picture Read(string named, string caption, bool mayLieElsewhere = false)
    {
        try
        {
            var path = Path.Combine(folder, Portable(named));
            var objection =
                Portable(named).StartsWith('/') || named.Contains(':')
                    ? $"Nothing is fetched. Put the file beside the {owner}, and give its path from there."
                : !File.Exists(path) ? $"There is no such file. A path starts from the {owner}'s folder."
                : !mayLieElsewhere && !LiesBeside(path) ? $"It lies outside the {owner}'s folder. Copy it there."
                : null;
            if (objection is not null)
            {
                throw new InvalidDataException(objection);
            }

            Files.Add(path);
            return PictureFile.Read(path, caption);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new InvalidDataException($"The picture '{named}' cannot be shown. {error.Message}", error);
        }
    }

    private bool LiesBeside(string path)
    {
        var relative = Path.GetRelativePath(AtomicFile.Target(Path.Combine(folder, ".")), AtomicFile.Target(path));
        return !Path.IsPathRooted(relative) && !Portable(relative).StartsWith("../", StringComparison.Ordinal);
    }
}
