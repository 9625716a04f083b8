using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using RailSpec.Checks;

namespace RailSpec.Benchmarks;

/// <summary>Generated code against the same check written by hand: as bare arithmetic on doubles, and with the same tests.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class Evaluation
{
    private readonly double[] _glass = [0.219, 0.219, 0.06, 1640, 36, 10_400_000];
    private readonly double[] _anchor = [4000, 5.75, 21, 4, 9, 4, 6, 8, double.PositiveInfinity, double.PositiveInfinity, 0, 0, 1, 1];

    private readonly AstmE1300.EffectiveThickness.Inputs _glassInputs = new()
    {
        h_1 = Length.Inches(0.219),
        h_2 = Length.Inches(0.219),
        h_v = Length.Inches(0.06),
        G = Stress.Psi(1640),
        a = Length.Inches(36),
    };

    private readonly Aci318.TensionBreakout.Inputs _anchorInputs = new()
    {
        f_c = Stress.Psi(4000),
        h_ef = Length.Inches(5.75),
        k_c = 21,
        n_along = 4,
        s_along = Length.Inches(9),
        n_away = 4,
        s_away = Length.Inches(6),
        c_a1 = Length.Inches(8),
    };

    public static void Run()
    {
        var all = new Evaluation();
        RequireSame(all.GlassGenerated(), all.GlassBare(), all.GlassTested());
        RequireSame(all.AnchorGenerated(), all.AnchorBare(), all.AnchorTested());
        var summary = BenchmarkRunner.Run<Evaluation>(
            ManualConfig
                .CreateEmpty()
                .AddLogger(NullLogger.Instance)
                .WithOptions(ConfigOptions.DisableLogFile)
                .WithArtifactsPath(Tests.Repository.At("artifacts/benchmarks"))
                .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationCount(10).WithWarmupCount(4))
        );
        foreach (var check in summary.Reports.GroupBy(report => report.BenchmarkCase.Descriptor.Categories[0]))
        {
            var generated = check.Single(report => report.BenchmarkCase.Descriptor.Baseline);
            var time = generated.ResultStatistics?.Median;
            var bytes = generated.GcStats.GetBytesAllocatedPerOperation(generated.BenchmarkCase);
            Console.WriteLine($"Evaluate, {check.Key}: {time:F1} ns, {bytes} bytes");
            foreach (var byHand in check.Where(report => report != generated))
            {
                var (name, other) = (byHand.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\''), byHand.ResultStatistics?.Median);
                Console.WriteLine($"  against {name} by hand: {time / other:F2} times ({other:F1} ns)");
            }
        }
    }

    [Benchmark(Description = "bare arithmetic")]
    [BenchmarkCategory("glass")]
    public double GlassBare()
    {
        var (h1, h2, hv, g, a, e) = (_glass[0], _glass[1], _glass[2], _glass[3], _glass[4], _glass[5]);
        var hs = (h1 + h2) / 2 + hv;
        var (hs1, hs2) = (hs * h1 / (h1 + h2), hs * h2 / (h1 + h2));
        var inertia = h1 * hs2 * hs2 + h2 * hs1 * hs1;
        var gamma = 1 / (1 + 9.6 * e * inertia * hv / (g * hs * hs * a * a));
        var hw = Math.Cbrt(h1 * h1 * h1 + h2 * h2 * h2 + 12 * gamma * inertia);
        return Math.Sqrt(hw * hw * hw / (h1 + 2 * gamma * hs2)) + Math.Sqrt(hw * hw * hw / (h2 + 2 * gamma * hs1));
    }

    [Benchmark(Description = "the same tests")]
    [BenchmarkCategory("glass")]
    public double GlassTested()
    {
        var (sum, verdict) = TestedByHand.Glass(_glassInputs);
        return IfInScope(sum, verdict);
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("glass")]
    public double GlassGenerated()
    {
        var result = AstmE1300.EffectiveThickness.Evaluate(_glassInputs);
        return IfInScope(result.h_1_ef_sigma.Magnitude.InBaseUnits + result.h_2_ef_sigma.Magnitude.InBaseUnits, result.Verdict);
    }

    [Benchmark(Description = "bare arithmetic")]
    [BenchmarkCategory("anchor")]
    public double AnchorBare()
    {
        var (fc, hef, kc, along, spacing, away, rows, edge) = (
            _anchor[0],
            _anchor[1],
            _anchor[2],
            _anchor[3],
            _anchor[4],
            _anchor[5],
            _anchor[6],
            _anchor[7]
        );
        var (side, back, eAlong, eAway, lambda, cracked) = (
            _anchor[8],
            _anchor[9],
            _anchor[10],
            _anchor[11],
            _anchor[12],
            _anchor[13] == 1
        );
        var basic = kc * lambda * Math.Sqrt(Math.Min(fc, 8000)) * hef * Math.Sqrt(hef);
        var length = Math.Min(side, 1.5 * hef) + (along - 1) * Math.Min(spacing, 3 * hef) + 1.5 * hef;
        var width = Math.Min(edge, 1.5 * hef) + (away - 1) * Math.Min(rows, 3 * hef) + Math.Min(back, 1.5 * hef);
        var nearest = Math.Min(edge, Math.Min(side, back));
        var eccentricity = 1 / ((1 + eAlong / (1.5 * hef)) * (1 + eAway / (1.5 * hef)));
        var uncracked = cracked ? 1 : (kc == 17 ? 1.4 : 1) * Math.Min(1, Math.Max(nearest, 1.5 * hef) / (4 * hef));
        return length * width / (9 * hef * hef) * eccentricity * Math.Min(1, 0.7 + 0.3 * nearest / (1.5 * hef)) * uncracked * basic;
    }

    [Benchmark(Description = "the same tests")]
    [BenchmarkCategory("anchor")]
    public double AnchorTested()
    {
        var (strength, verdict) = TestedByHand.Anchor(_anchorInputs);
        return IfInScope(strength, verdict);
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("anchor")]
    public double AnchorGenerated()
    {
        var result = Aci318.TensionBreakout.Evaluate(_anchorInputs);
        return IfInScope(result.N_cbg.Magnitude.InBaseUnits, result.Verdict);
    }

    // The verdict is read, so that the JIT cannot drop the scope lines.
    private static double IfInScope(double value, Verdict verdict) => verdict == Verdict.Outside ? double.NaN : value;

    private static void RequireSame(double generated, params double[] byHand)
    {
        if (!byHand.All(value => Tolerance.Same(value, generated)))
        {
            throw new InvalidOperationException("The sides of a benchmark do not compute the same value.");
        }
    }
}
