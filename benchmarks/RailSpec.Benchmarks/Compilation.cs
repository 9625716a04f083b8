using System.Diagnostics;
using Microsoft.CodeAnalysis;
using RailSpec.Compiler;
using RailSpec.Tests;

namespace RailSpec.Benchmarks;

/// <summary>The generator against the C# compiler, and how the two together grow with their input. All are warm.</summary>
internal static class Compilation
{
    public static void Run()
    {
        var shipped = Directory.GetFiles(Repository.At("specs")).Select(path => new SpecText(path, File.ReadAllText(path))).ToList();
        GeneratorDriver Generate() =>
            SpecCompiler
                .NewDriver(trackSteps: false)
                .AddAdditionalTexts([.. shipped.Select(spec => new SpecAdditionalText(spec))])
                .RunGenerators(SpecCompiler.EmptyCompilation());

        var code = Generate().GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText).ToList();
        var generator = Measure(() => Generate());
        var compiler = Measure(() =>
            SpecCompiler
                .EmptyCompilation()
                .AddSyntaxTrees(code.Select(text => Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(text)))
                .Emit(Stream.Null)
        );
        Console.WriteLine(
            $"Generator against C# compile: {generator.Time / compiler.Time:F2} times ({generator.Time:F0} ms against {compiler.Time:F0} ms)"
        );
        Scale("specs", 10, count => Enumerable.Range(0, count).Select(i => Spec(i, 20, 20)));
        Scale("steps", 200, count => [Spec(0, count, 1)]);
        Scale("table rows", 400, count => [Spec(0, 5, count)]);
        AtLimit("A check of 19,990 steps", Spec(0, 19_990, 1));
        AtLimit("1.8 MB of data", DataSpec(rows: 20_500));
        AtLimit("A table of 10,000 cells", Spec(0, 5, 10_000));
    }

    private static void AtLimit(string what, SpecText spec)
    {
        GC.Collect();
        var (start, before) = (Environment.CpuUsage.TotalTime, GC.GetTotalAllocatedBytes(precise: true));
        var catalogue = CalcAssembly.Load(new SpecCompiler().Compile(spec));
        if (!new Verification(catalogue.Specs).Passed)
        {
            throw new InvalidOperationException($"{what} does not verify.");
        }

        var (time, bytes) = (Environment.CpuUsage.TotalTime - start, GC.GetTotalAllocatedBytes(precise: true) - before);
        Console.WriteLine($"{what}, compiled and verified: {time.TotalSeconds:F1} s of processor time, {bytes / 1e6:F0} MB allocated");
    }

    private static SpecText DataSpec(int rows)
    {
        static string Row(int row) =>
            $"r{row} = {{ {string.Join(", ", Enumerable.Range(0, 6).Select(column => $"c{column} = {row % 90 + 10}.{column}25"))} }}\n";

        return new(
            "data.toml",
            $$"""
            spec = { format = 1, id = "s", title = "Scale" }
            [data.d.rows]
            {{string.Concat(Enumerable.Range(0, rows).Select(Row))}}
            [check.c]
            cite.page = 1
            steps.x = "d['r1'].c0"
            [[published]]
            check = "c"
            values.x = "11.025"
            """
        );
    }

    private static void Scale(string what, int count, Func<int, IEnumerable<SpecText>> specs)
    {
        (double Time, double Bytes) At(int size) =>
            Measure(() => new Verification(CalcAssembly.Load(new SpecCompiler().Compile(specs(size))).Specs));

        var (large, small) = (At(10 * count), At(count));
        Console.WriteLine(
            $"Ten times the {what} (from {count}): {large.Time / small.Time:F1} times the time, {large.Bytes / small.Bytes:F1} times the bytes allocated"
        );
    }

    private static SpecText Spec(int number, int steps, int rows) =>
        new(
            $"s{number}.toml",
            $$"""
            spec = { format = 1, id = "s{{number}}", title = "Scale" }
            [check.c]
            cite = { page = 1 }
            inputs.x0 = { unit = "in" }
            {{string.Concat(
                Enumerable.Range(1, steps).Select(i => $"steps.x{i} = {{ is = \"max(x{i - 1}, 0 in) * 1\", unit = \"in\" }}\n")
            )}}
            [table.t]
            check = "c"
            show = "x{{steps}}"
            rows.x0 = [{{string.Join(", ", Enumerable.Range(1, rows).Select(i => $"\"{i} in\""))}}]
            published = "{{string.Join("\\n", Enumerable.Range(1, rows))}}"
            """
        );

    // The best of several, since the first ones run on code that is not yet optimised.
    private static (double Time, double Bytes) Measure(Func<object> work) =>
        Enumerable
            .Range(0, 4)
            .Select(_ =>
            {
                GC.Collect();
                var (clock, before) = (Stopwatch.StartNew(), GC.GetTotalAllocatedBytes(precise: true));
                work();
                return (clock.Elapsed.TotalMilliseconds, (double)(GC.GetTotalAllocatedBytes(precise: true) - before));
            })
            .Min();
}
