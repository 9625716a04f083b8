using System.Diagnostics;
using RailSpec.Tests;

namespace RailSpec.Benchmarks;

/// <summary>Whole processes of the tool as it ships, each as a multiple of E, the time of an empty program run in turn with it.</summary>
internal sealed class ColdStarts
{
    private const int Repeats = 9;
    private const int ScheduleRepeats = 3;

    private readonly string _folder = Directory.CreateDirectory(Repository.At("artifacts/benchmarks")).FullName;
    private readonly string _spec = File.ReadAllText(Repository.At("samples/project/Acme.Rails/specs/acme-posts.toml"));

    private string Tool => Path.Combine(_folder, "tool", "railspec");

    public ColdStarts()
    {
        Publish("src/RailSpec.Cli", "tool");
        Publish("benchmarks/Empty", "empty");
    }

    public void Run()
    {
        Report(
            "Guard to HTML",
            "run fhc-ar.guard occupancy=commercial height=42in spacing=48in top_rail=X1 mount=core_4in --out guard.html"
        );
        Report("verify", "verify");
        Report("select", "select occupancy=commercial height=42in wind=30psf substrate=concrete");
        Report("A user's spec, changed", "verify --specs user.toml", Edit);
        Report("A user's spec, unchanged", "verify --specs user.toml");
        Report("--version", "--version");
        Watch();
    }

    public void RunSchedules()
    {
        WriteSchedule("schedule.csv", fractions: 10);
        WriteSchedule("unlike.csv", fractions: 1_000_000);
        foreach (var format in (string[])["csv", "json", "html", "xlsx"])
        {
            Report($"100,000 rows to {format}", $"run fhc-ar.guard --rows schedule.csv --out results.{format}", repeats: ScheduleRepeats);
        }

        Report("100,000 rows, hardly two alike, to csv", "run fhc-ar.guard --rows unlike.csv --out results.csv", repeats: ScheduleRepeats);
        Report("100,000 rows from xlsx to csv", "run fhc-ar.guard --rows results.xlsx --out again.csv", repeats: ScheduleRepeats);
    }

    /// <summary>Each request has another spacing, and is timed until the whole page has arrived.</summary>
    public void RunWorkbench()
    {
        using var server = Start(Tool, "serve --no-open --port 0");
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false })
        {
            BaseAddress = new(server.StandardOutput.ReadLine() ?? ""),
        };
        double Answer(double spacing)
        {
            var clock = Stopwatch.StartNew();
            client
                .GetByteArrayAsync(
                    FormattableString.Invariant(
                        $"/run/fhc-ar.guard?occupancy=commercial&height=42in&spacing={spacing}&top_rail=X1&mount=core_4in&--typed-in=us"
                    )
                )
                .Wait();
            return clock.Elapsed.TotalMilliseconds;
        }

        void Measure(string name, double from) =>
            Print($"The workbench, {name}", Enumerable.Range(0, 4 * Repeats).Select(i => (Empty(), Answer(from + i / 4.0))));

        Measure("a changed input in its first seconds", from: 26);
        WaitUntilIdle(server);
        Measure("a changed input that passes", from: 36);
        Measure("a changed input that fails", from: 58);
        server.Kill();
    }

    /// <summary>Each edit is timed until the diagnostics of its version have arrived. A guard's file needs most of its spec bound.</summary>
    public void RunEditor()
    {
        var largest = Directory
            .GetFiles(Repository.At("specs"), "*.toml")
            .Select(path => new FileInfo(path))
            .GroupBy(file => file.Name.Split('.')[0])
            .MaxBy(spec => spec.Sum(file => file.Length));
        var small = Repository.At("samples/project/Acme.Rails/specs/acme-posts.toml");
        foreach (
            var (name, path) in new[]
            {
                ($"the largest spec ({largest?.Key})", Repository.At($"specs/{largest?.Key}.guard.toml")),
                ("a small spec", small),
            }
        )
        {
            using var server = Start(Tool, "lsp");
            var editor = new TypingEditor(server, path);
            Print($"The editor, an edit to {name}", Enumerable.Range(0, 4 * Repeats).Select(_ => (Empty(), editor.Edit())));
            server.Kill();
        }
    }

    private static void WaitUntilIdle(Process server)
    {
        TimeSpan before;
        do
        {
            before = server.TotalProcessorTime;
            Thread.Sleep(TimeSpan.FromSeconds(0.5));
            server.Refresh();
        } while (server.TotalProcessorTime - before > TimeSpan.FromMilliseconds(20));
    }

    private static void Print(string name, IEnumerable<(double Empty, double Tool)> timings)
    {
        var runs = timings.ToList()[1..];
        var (empty, tool) = (Median(runs.Select(run => run.Empty)), Median(runs.Select(run => run.Tool)));
        Console.WriteLine($"{name}: {tool / empty:F2} E ({tool:F0} ms against {empty:F0} ms)");
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    private void Publish(string project, string output)
    {
        using var build = Start("dotnet", $"publish \"{Repository.At(project)}\" -c Release --use-current-runtime -o {output}");
        var log = build.StandardOutput.ReadToEnd();
        build.WaitForExit();
        if (build.ExitCode != 0)
        {
            throw new InvalidOperationException(log);
        }
    }

    private void Edit() =>
        File.WriteAllText(Path.Combine(_folder, "user.toml"), _spec.Replace("Tallest post", $"Tallest post ({Guid.NewGuid()})"));

    private void WriteSchedule(string name, int fractions)
    {
        var random = new Random(1);
        string[] rails = ["X1", "X2", "X3", "X35", "X4"],
            mounts = ["core_4in", "surface_screw_5in", "surface_wedge_5in"];
        var rows = Enumerable
            .Range(0, 100_000)
            .Select(i =>
                $"R{i},commercial,42,{random.Next(24, 72)}.{random.Next(fractions)},{rails[random.Next(5)]},{mounts[random.Next(3)]}"
            );
        File.WriteAllLines(Path.Combine(_folder, name), rows.Prepend("run,occupancy,height (in),spacing (in),top_rail,mount"));
    }

    private void Report(string name, string arguments, Action? before = null, int repeats = Repeats)
    {
        var runs = Enumerable
            .Range(0, repeats + 1)
            .Select(_ =>
            {
                before?.Invoke();
                return (Empty: Empty(), Tool: Time(Tool, arguments));
            })
            .ToList()[1..];
        var (empty, tool) = (Median(runs.Select(run => run.Empty)), Median(runs.Select(run => run.Tool)));
        before?.Invoke();
        Console.WriteLine($"{name}: {tool / empty:F1} E ({tool:F0} ms against {empty:F0} ms), {PeakMegabytes(arguments)} MB");
    }

    private void Watch()
    {
        using var watch = Start(Tool, "verify --specs user.toml --watch --out watched.txt");
        watch.StandardError.ReadLine();
        var runs = Enumerable
            .Range(0, 2 * Repeats)
            .Select(_ =>
            {
                var (empty, clock) = (Empty(), Stopwatch.StartNew());
                Edit();
                watch.StandardError.ReadLine();
                return (Empty: empty, Tool: clock.Elapsed.TotalMilliseconds);
            });
        Print("--watch, save to result", runs);
        watch.Kill();
    }

    private double Empty() => Time(Path.Combine(_folder, "empty", "Empty"), "");

    private double Time(string program, string arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(program, arguments);
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        return process.ExitCode < 2
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException(process.StandardError.ReadToEnd());
    }

    // In a run of its own, because the polling would slow a timed one.
    private long PeakMegabytes(string arguments)
    {
        using var process = Start(Tool, arguments);
        process.BeginOutputReadLine();
        var peak = 0L;
        try
        {
            while (!process.WaitForExit(1))
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            // It ended between the two calls.
        }

        return peak / 1_000_000;
    }

    private Process Start(string program, string arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = _folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["RAILSPEC_CACHE"] = Path.Combine(_folder, "cache") },
            }
        ) ?? throw new InvalidOperationException($"{program} did not start.");
}
