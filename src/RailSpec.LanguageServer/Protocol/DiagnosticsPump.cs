using System.Collections.Concurrent;
using System.Threading.Channels;

namespace RailSpec.LanguageServer;

/// <summary>Works out the diagnostics after each change and sends those that differ. Edits that come meanwhile are taken together.</summary>
internal sealed class DiagnosticsPump : IDisposable
{
    private static readonly TimeSpan TypingPause = TimeSpan.FromMilliseconds(250);

    private readonly Channel<Request> _asked = Channel.CreateUnbounded<Request>();
    private readonly Dictionary<string, PublishedDiagnostics> _sent = new(OpenTexts.PathComparer);
    private readonly ConcurrentDictionary<string, RunResults> _results = new(OpenTexts.PathComparer);
    private readonly Workspace _workspace;
    private readonly SpecRunner _runner;
    private readonly Func<PublishedDiagnostics, Task> _send;
    private readonly Func<Task> _refreshHints;
    private Task _running = Task.CompletedTask;

    public DiagnosticsPump(Workspace workspace, Shipped shipped, Func<PublishedDiagnostics, Task> send, Func<Task> refreshHints)
    {
        (_workspace, _runner, _send, _refreshHints) = (workspace, new(shipped), send, refreshHints);
        _ = Task.Run(Pump);
    }

    /// <param name="texts">What is open now.</param>
    /// <param name="path">The file that changed, whose diagnostics go first.</param>
    /// <param name="runs">Whether to compile and run its spec too, which takes seconds.</param>
    public void Ask(OpenTexts texts, string? path, bool runs) => _asked.Writer.TryWrite(new(texts, path, runs));

    public IEnumerable<InlayHint> HintsIn(FileView file) => ResultsFor(file)?.Hints[file.Text.Path] ?? [];

    public void Dispose() => _asked.Writer.TryComplete();

    private async Task Pump()
    {
        var texts = OpenTexts.None;
        HashSet<string> toRun = [];
        string? changed = null;
        await foreach (var request in _asked.Reader.ReadAllAsync())
        {
            (texts, changed) = (request.Texts ?? texts, request.Path ?? changed);

            // An open job may name the spec that was saved.
            toRun.UnionWith(request.Runs ? texts.Paths.Where(path => path == request.Path || !SourceFile.IsSpec(path)) : []);
            if (!_asked.Reader.TryPeek(out _) && await PublishQuickly(texts, changed))
            {
                await Publish(texts, changed, toRun);
            }
        }
    }

    // The file that is being typed in hears at once. Gives whether the typing has paused, so that the rest is worth working out.
    private async Task<bool> PublishQuickly(OpenTexts texts, string? path)
    {
        if (
            path is null
            || texts[path] is not { } open
            || await _workspace.InTurn(() => ExamineQuickly(path, texts), CancellationToken.None) is not { } found
        )
        {
            return true;
        }

        await Send(path, new(open.Uri, open.Version, found), isOurs: true);
        var next = _asked.Reader.WaitToReadAsync().AsTask();
        return await Task.WhenAny(next, Task.Delay(TypingPause)) != next;
    }

    private List<Diagnostic>? ExamineQuickly(string path, OpenTexts texts)
    {
        try
        {
            return _workspace.View(path, texts) is { } file ? BoundText.QuickProblems(file)?.ConvertAll(file.Text.ToDiagnostic) : null;
        }
        catch (Exception)
        {
            // The whole pass meets the same fault, and reports it.
            return null;
        }
    }

    // It gives way to a newer edit, whose turn then covers every file again.
    private async Task Publish(OpenTexts texts, string? changed, HashSet<string> toRun)
    {
        HashSet<string> seen = new(OpenTexts.PathComparer);
        Dictionary<string, FileView> beside = new(OpenTexts.PathComparer);
        for (var waiting = new Queue<string>(texts.Paths.OrderBy(path => path != changed)); waiting.TryDequeue(out var path);)
        {
            if (_asked.Reader.TryPeek(out _))
            {
                return;
            }

            if (seen.Add(path))
            {
                var runs = toRun.Remove(path);
                var (found, others) = await _workspace.InTurn(
                    () => Examine(() => beside.GetValueOrDefault(path) ?? _workspace.View(path, texts), runs),
                    CancellationToken.None
                );
                await Send(
                    path,
                    new(texts.UriOf(path), texts[path]?.Version, found ?? []),
                    isOurs: found is not null && texts[path] is not null
                );

                // The other files of a project are seen with it, so that its folder is listed once.
                foreach (var other in others)
                {
                    if (beside.TryAdd(other.Text.Path, other))
                    {
                        waiting.Enqueue(other.Text.Path);
                    }
                }
            }
        }

        foreach (var path in _sent.Keys.Except(seen).ToList())
        {
            await Send(path, _sent[path] with { Version = null, Diagnostics = [] }, isOurs: false);
            _sent.Remove(path);
        }
    }

    // An open spec hears of each version, even a clean one. A file that is not ours hears nothing.
    private async Task Send(string path, PublishedDiagnostics found, bool isOurs)
    {
        var last = _sent.GetValueOrDefault(path);
        if (!found.Diagnostics.SequenceEqual(last?.Diagnostics ?? []) || (isOurs && (last is null || last.Version != found.Version)))
        {
            _sent[path] = found;
            await _send(found);
        }
    }

    private (List<Diagnostic>? Found, IEnumerable<FileView> Others) Examine(Func<FileView?> view, bool runs)
    {
        try
        {
            if (view() is not { } file)
            {
                return (null, []);
            }

            if (runs && ResultsFor(file) is null && _runner.Prepare(file) is { } run)
            {
                _running = _running.ContinueWith(_ => Finish(file.RunKey, run), TaskScheduler.Default);
            }

            var ofJob = file.Text.IsJob ? _runner.ProblemsOfJob(file, ResultsFor(file)) : [];
            return (
                [.. file.Problems.Select(file.Text.ToDiagnostic), .. ofJob, .. ResultsFor(file)?.Findings[file.Text.Path] ?? []],
                file.Project.Texts.Select(text => new FileView(text, file.Project, file.Open))
            );
        }
        catch (Exception error)
        {
            return ([new(default, Problem.IdOf(Rule.Internal), OwnFault.Describe(error, "this file"))], []);
        }
    }

    private void Finish(string key, Func<RunResults> run)
    {
        _results[key] = run();
        _asked.Writer.TryWrite(new(null, null, false));
        _ = _refreshHints();
    }

    // A value from an older text would stand beside a formula that it is not of.
    private RunResults? ResultsFor(FileView file) =>
        _results.GetValueOrDefault(file.RunKey) is { } results && results.Of.SetEquals(file.TextsToRun) ? results : null;

    /// <summary>Without texts, the last ones stand.</summary>
    private sealed record Request(OpenTexts? Texts, string? Path, bool Runs);
}
