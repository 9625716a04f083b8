using System.Collections.Concurrent;
using System.Text;

namespace RailSpec.Cli.Tests;

public sealed class UserSpecTests : IDisposable
{
    private const string Spec = "[spec]\nformat = 1\nid = 'mine'\ntitle = 'Größe'\n[check.c]\ncite = { page = 1 }\nsteps.x = '2 + 3'\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_new_spec_verifies_and_is_never_overwritten()
    {
        Assert.Equal(0, Tool.Run("new my-posts --out", _scratch.Root).Exit);
        Assert.Contains("3 compared: 3 match", Tool.Run("verify --specs", _scratch.Root).Output);
        Assert.True(File.Exists(_scratch.At(File.ReadLines(_scratch.At("my-posts.toml")).First().Split(' ')[1])));

        _scratch.Write("my-posts.toml", "mine");

        Assert.Equal((2, "mine"), (Tool.Run("new my-posts --out", _scratch.Root).Exit, File.ReadAllText(_scratch.At("my-posts.toml"))));
    }

    [Fact]
    public void Any_Unicode_encoding_and_line_end_gives_the_same_result() =>
        Assert.Single(
            new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode }
                .Select(
                    (encoding, i) =>
                        Tool.Run(
                            "list --format json --specs",
                            _scratch.Write("a.toml", Spec.ReplaceLineEndings(i % 2 == 0 ? "\n" : "\r\n"), encoding)
                        )
                )
                .Distinct(),
            outcome => outcome.Output.Contains("Größe")
        );

    [Fact]
    public void A_broken_spec_gives_its_place_on_standard_error()
    {
        var path = _scratch.Write("a.toml", Spec, Encoding.Latin1);

        Assert.Equal(
            new(2, "", $"{path}(4,12): error RAIL001: This character is not UTF-8; the file may be in Windows-1252. Save it as UTF-8.\n"),
            Tool.Run("verify --specs", path)
        );
    }

    [Fact]
    public void Several_replaced_specs_share_one_notice()
    {
        var outcome = Tool.Run("list --specs", Repository.At("specs/astm-e985.toml"), "--specs", Repository.At("specs/aama-tir-a9.toml"));

        Assert.Contains(
            "Your specs replace these shipped ones, also for the shipped specs that use them: aama-tir-a9, astm-e985.",
            outcome.Output.ReplaceLineEndings(" ")
        );
    }

    [Fact]
    public void A_spec_that_replaces_a_shipped_one_reaches_those_that_use_it()
    {
        var changed = File.ReadAllText(Repository.At("specs/astm-e1300.toml")).Replace("\"10400 ksi\"", "\"5000 ksi\"");

        var outcome = Tool.Run("verify crl-grs --specs", _scratch.Write("a.toml", changed));

        Assert.Equal(1, outcome.Exit);
        Assert.Contains("Your spec 'astm-e1300' replaces the shipped one", outcome.Output);
        Assert.Contains(
            "Mismatch: crl-grs.table_20 (p. 88-91, Table 20), width = 36 in, 42 in, w_a: printed 60.2 psf, computed",
            outcome.Output.Replace("\n    ", " ")
        );
    }

    [Fact]
    public void The_sample_job_feeds_one_wind_to_three_guards()
    {
        var job = Tool.Run("run terrace.job --format json --specs", Repository.At("samples/job.toml")).Json;

        Assert.Equal("pass", (string)job["verdict"]);
        Assert.All(["front", "side", "landing"], run =>
            Assert.Equal((double)job["steps"]["wind.p_asd_end"]["value"], (double)job["steps"][$"{run}.wind"]["value"])
        );
    }

    [Fact]
    public void A_damaged_cache_or_two_runs_at_once_do_no_harm()
    {
        _scratch.Write("a.toml", Spec);
        Outcome Run() => Tool.Start(_scratch.Root, "run mine.c --specs a.toml", ("RAILSPEC_CACHE", _scratch.At("cache")));

        var together = Enumerable.Range(0, 2).AsParallel().Select(_ => Run()).ToList();
        Assert.Single(Directory.GetFiles(_scratch.At("cache"), "*.calc"));
        foreach (var entry in Directory.GetFiles(_scratch.At("cache")))
        {
            File.WriteAllBytes(entry, [.. File.ReadAllBytes(entry).Select((part, at) => at > 1000 && at % 97 == 0 ? (byte)~part : part)]);
        }

        Assert.All(together.Append(Run()), outcome => Assert.Contains("x = 2 + 3 = 5", outcome.Output));
    }

    [Fact]
    public Task A_watch_reruns_on_save_and_survives_a_broken_one() => WatchEdits(_scratch.Write("a.toml", Spec));

    [UnixFact]
    public Task A_watch_follows_a_symbolic_link() =>
        WatchEdits(File.CreateSymbolicLink(_scratch.At("link.toml"), _scratch.Write("a.toml", Spec)).FullName);

    private async Task WatchEdits(string path)
    {
        // In one step, since a busy machine can leave a file empty for long enough to be run.
        void Save(string sum) => File.Move(_scratch.Write("draft", Spec.Replace("2 + 3", sum)), _scratch.At("a.toml"), overwrite: true);

        using CancellationTokenSource stop = new();
        using MemoryStream output = new();
        using Messages messages = new();
        var watch = Task.Factory.StartNew(
            () => App.Run(["run", "mine.c", "--watch", "--specs", path], new(output, messages) { Cancel = stop.Token }),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        Assert.StartsWith("Watching", messages.Next());
        Save("2 +");
        Assert.Contains("RAIL010", messages.Next());
        Assert.StartsWith("Watching", messages.Next());
        Save("2 + 40");
        Assert.StartsWith("Watching", messages.Next());
        await stop.CancelAsync();

        Assert.Equal(0, await watch);
        Assert.Matches(@"(?s)x = 2 \+ 3 = 5.*x = 2 \+ 40 = 42", Encoding.UTF8.GetString(output.ToArray()));
    }

    private sealed class Messages : StringWriter
    {
        private readonly BlockingCollection<string> _lines = [];

        public override void WriteLine(string value) => _lines.Add(value);

        public string Next() =>
            _lines.TryTake(out var line, TimeSpan.FromMinutes(3)) ? line : throw new TimeoutException("The watch said nothing.");
    }
}
