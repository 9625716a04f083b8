using RailSpec.Checks;
using RailSpec.Compiler;

namespace RailSpec.Cli;

/// <summary>The files and folders named by <c>--specs</c>.</summary>
internal sealed class UserSpecs(IReadOnlyList<string> paths)
{
    private Func<List<SpecText>, byte[]>? _compile;
    private List<SpecText> _texts = [];

    public IReadOnlyList<string> Paths { get; } = paths;

    public bool Any => Paths.Count > 0;

    public Catalogue Load() => Any ? Compiled() : new([]);

    public List<string> Files() => [.. Paths.SelectMany(FilesAt).DistinctBy(Path.GetFullPath)];

    /// <summary>A line of a file as it was last compiled, from 1. Null when there is none such.</summary>
    public string? LineOf(string file, int number) =>
        _texts.Find(spec => spec.Path == file)?.Text.Split('\n').ElementAtOrDefault(number - 1)?.TrimEnd('\r');

    private Catalogue Compiled()
    {
        var texts = _texts = Files().ConvertAll(file => new SpecText(file, SpecFolder.Read(file)));
        var cache = new Cache(
            string.Concat(texts.Select(spec => $"{Path.GetFileName(spec.Path)}/{spec.Text.Length}:{spec.Text}")),
            ".calc"
        );
        return CalcAssembly.Load(cache.Read() ?? cache.Store((_compile ??= NewCompiler())(texts)));
    }

    // Apart, so that Roslyn is loaded only when the cache misses.
    private static Func<List<SpecText>, byte[]> NewCompiler() => new SpecCompiler(typeof(CompiledSpecs).Assembly).Compile;

    private static List<string> FilesAt(string path)
    {
        if (File.Exists(path))
        {
            return SpecFolder.IsSpec(path) ? [path]
                : SpecFolder.IsJob(path) ? throw new UsageException($"--specs: '{path}' is a job, not a spec. Run it with 'railspec job'.")
                : throw new UsageException($"--specs: '{path}' is not a spec. The name of a spec file ends in .toml.");
        }

        List<string> files = Directory.Exists(path)
            ? [.. SpecFolder.Files(path, isDeep: true).Order(StringComparer.Ordinal)]
            : throw new UsageException($"--specs: there is no file or folder '{path}'.");
        return files.Count > 0 ? files : throw new UsageException($"--specs: the folder '{path}' has no .toml file that is a spec.");
    }
}
