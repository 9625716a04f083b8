using RailSpec.Compiler;
using RailSpec.Jobs;

namespace RailSpec.LanguageServer;

/// <summary>Finds the files that belong with a file, and keeps what has been worked out of those that have not changed.</summary>
/// <param name="library">The shipped specs.</param>
/// <param name="specPaths">Files and folders that belong together, wherever they lie.</param>
internal sealed class Workspace(Library library, IReadOnlyList<string> specPaths)
{
    private const string UsualFolder = "specs";

    private readonly Dictionary<string, (TomlText Text, DateTime? Saved, long Length)> _texts = new(OpenTexts.PathComparer);
    private readonly Dictionary<string, Project> _projects = new(OpenTexts.PathComparer);
    private readonly string[] _named = [.. specPaths.Select(path => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)))];
    private readonly ConcurrentExclusiveSchedulerPair _turns = new();

    /// <summary>The binder is not for several threads at once. Work that is cancelled while it waits is never done.</summary>
    public Task<T> InTurn<T>(Func<T> work, CancellationToken cancel) =>
        Task.Factory.StartNew(work, cancel, TaskCreationOptions.HideScheduler, _turns.ExclusiveScheduler).WaitAsync(cancel);

    /// <summary>Null for a file that is neither a spec nor a job.</summary>
    public FileView? View(string path, OpenTexts open)
    {
        if (!path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) || Load(path, open) is not { } text || !(text.IsJob || text.IsSpec))
        {
            return null;
        }

        var (roots, isDeep) = text.IsJob
            ? ([.. new JobFile(path, text.Text).Specs.Select(Path.GetFullPath), .. _named], true)
            : RootsOf(path);
        var files = roots
            .SelectMany(root => SpecFolder.Files(root, isDeep))
            .Concat(open.Paths.Where(other => roots.Any(root => IsIn(other, root, isDeep))));
        List<TomlText> specs =
        [
            .. files
                .Distinct(OpenTexts.PathComparer)
                .Order(StringComparer.Ordinal)
                .Select(file => Load(file, open))
                .OfType<TomlText>()
                .Where(other => other.IsSpec),
        ];
        var key = string.Join('\n', roots.Append($"{isDeep}"));
        if (!_projects.TryGetValue(key, out var project) || !project.Texts.SequenceEqual(specs))
        {
            project = new(specs, library, earlier: project);
            _projects[key] = project;
        }

        return new(text, project, open);
    }

    private static bool IsIn(string path, string root, bool isDeep) =>
        SourceFile.IsSpec(path) && Folders(path).Prepend(path).Take(isDeep ? int.MaxValue : 2).Contains(root, OpenTexts.PathComparer);

    private static IEnumerable<string> Folders(string path) =>
        Path.GetDirectoryName(path) is { } folder ? Folders(folder).Prepend(folder) : [];

    private (string[] Roots, bool IsDeep) RootsOf(string path) =>
        _named.Any(root => IsIn(path, root, isDeep: true)) ? (_named, true)
        : Folders(path).FirstOrDefault(folder => Path.GetFileName(folder) == UsualFolder) is { } specs ? ([specs], true)
        : ([.. Folders(path).Take(1)], false);

    private TomlText? Load(string path, OpenTexts open)
    {
        var known = _texts.GetValueOrDefault(path);
        TomlText Keep(string text, DateTime? saved, long length)
        {
            var kept = known.Text?.Text == text ? known.Text : new(path, text);
            _texts[path] = (kept, saved, length);
            return kept;
        }

        if (open[path]?.Text is { } typed)
        {
            return Keep(typed, null, 0);
        }

        try
        {
            var file = new FileInfo(path);
            if (!file.Exists)
            {
                return null;
            }

            var isUnchanged = file.LastWriteTimeUtc == known.Saved && file.Length == known.Length;
            return isUnchanged ? known.Text : Keep(SpecFolder.Read(path), file.LastWriteTimeUtc, file.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}

/// <summary>A file among those that it belongs with.</summary>
internal sealed record FileView(TomlText Text, Project Project, OpenTexts Open)
{
    public string? SpecId => Text.IsJob ? null : Text.Read.File.Id;

    /// <summary>Its spec, bound. A job, or a spec with no id, gets an empty one that can see all others.</summary>
    public BoundText Bound => Project.Bind(SpecId);

    /// <summary>What is wrong with it, as far as that is known without running anything.</summary>
    public IReadOnlyList<Problem> Problems =>
        field ??= Text.IsJob ? [] : [.. Text.Read.Problems, .. Bound.Problems[Text.Path].Where(Text.Read.IsInTypedText)];

    /// <summary>Under which what its last run found is kept.</summary>
    public string RunKey => Text.IsJob ? Text.Path : Project.TextsOf(SpecId ?? "").FirstOrDefault()?.Path ?? Text.Path;

    /// <summary>The user's files that a run of it needs.</summary>
    public IReadOnlySet<TomlText> TextsToRun => field ??= (Text.IsJob ? Project.Texts : Project.WithUsed(SpecId)).ToHashSet();

    public Location LocationOf(Mention mention) => new(Open.UriOf(mention.In.Path), mention.Range);

    public WorkspaceEdit ToEdit(IEnumerable<Edit> edits) =>
        new(
            edits
                .GroupBy(edit => edit.In)
                .ToDictionary(same => Open.UriOf(same.Key.Path), same => same.Select(edit => edit.ToTextEdit()).ToList())
        );
}
