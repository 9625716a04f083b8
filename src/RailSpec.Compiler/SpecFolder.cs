extern alias generator;

using generator::RailSpec.Generator.Diagnostics;
using generator::RailSpec.Generator.Reading;

namespace RailSpec.Compiler;

/// <summary>Finds and reads spec files. It loads nothing of Roslyn.</summary>
internal static class SpecFolder
{
    // Past the generator's own limit, which then gives the message.
    private const int MostCharacters = 2 * Limits.FileCharacters;

    private static readonly string[] NotSpecs = ["bin", "obj", "taplo.toml"];

    public static bool IsSpec(string path) => SourceFile.IsSpec(path);

    public static bool IsJob(string path) => SourceFile.IsJob(path);

    public static string? FaultOfId(string id) => SpecFile.FaultOfId(id);

    /// <summary>The spec files at a path, without what is hidden or built, and without following a link to a folder.</summary>
    public static IEnumerable<string> Files(string path, bool isDeep)
    {
        if (!Directory.Exists(path))
        {
            return IsSpec(path) ? [path] : [];
        }

        return Directory
            .EnumerateFileSystemEntries(path)
            .Where(entry => !IsIgnored(Path.GetFileName(entry)))
            .Where(entry => !Directory.Exists(entry) || (isDeep && new DirectoryInfo(entry).LinkTarget is null))
            .SelectMany(entry => Files(entry, isDeep));
    }

    public static string Read(string file)
    {
        using var reader = new StreamReader(new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        var buffer = new char[reader.BaseStream.CanSeek ? Math.Min(reader.BaseStream.Length, MostCharacters) : MostCharacters];
        return new(buffer, 0, reader.ReadBlock(buffer));
    }

    private static bool IsIgnored(string name) => name[0] is '.' or '~' || NotSpecs.Contains(name);
}
