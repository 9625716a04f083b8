using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>The verdict of a job and of each of its conditions, with what a reader must know beside them.</summary>
internal sealed class JobVerdicts(Job job)
{
    /// <summary>What is outside, accepted, not checked or not used.</summary>
    public static IEnumerable<string> Remarks(JobCondition condition) =>
        Folded
            .Scope(condition.Trace.UnmetScope())
            .Select(CalcFindings.Outside)
            .Concat(CalcFindings.Of(condition.Trace).Caveats())
            .Concat(NotApplicable(condition))
            .Distinct();

    public static IEnumerable<string> NotApplicable(JobCondition condition) =>
        condition.NotApplicable.Count == 0
            ? []
            :
            [
                $"Given for the job but not used, since it does not apply to this condition: {string.Join(", ", condition.NotApplicable.Keys)}.",
            ];

    /// <summary>How many conditions have each verdict, the worst first.</summary>
    public string Tally()
    {
        var total = job.Conditions.Count;
        var counts = job.Conditions.CountBy(condition => condition.Trace.Verdict).OrderBy(count => Job.Rank(count.Key)).ToList();
        return total == 1 ? $"The one condition {Verb(job.Verdict, 1)}."
            : counts.Count == 1 ? $"{(total == 2 ? "Both" : $"All {total}")} conditions {Verb(job.Verdict, total)}."
            : $"Of {total} conditions, {string.Join(", ", counts.Select(count => $"{count.Value} {Verb(count.Key, count.Value)}"))}.";
    }

    public IEnumerable<Block> Blocks()
    {
        yield return new Banner(
            $"Verdict of the job: {VerdictText.Word(job.Verdict, job.Conditional)}",
            VerdictText.ToneOf(job.Verdict, job.Conditional),
            [Tally(), .. Provisos()]
        );
        yield return new Grid(["Condition", "What governs", "Ratio", "Verdict"], [.. job.Conditions.Select(Row)]);
        List<string> remarks =
        [
            .. job.Conditions.SelectMany(condition => Remarks(condition).Select(remark => $"{condition.Name}. {remark}")),
        ];
        if (remarks.Count > 0)
        {
            yield return new Bullets(remarks);
        }
    }

    private static string Verb(Verdict verdict, int count) =>
        verdict switch
        {
            Verdict.Pass => count == 1 ? "passes" : "pass",
            Verdict.Fail => count == 1 ? "fails" : "fail",
            Verdict.Outside => count == 1 ? "is outside its source" : "are outside their sources",
            _ => count == 1 ? "has no limit to check" : "have no limit to check",
        };

    private static Cell[] Row(JobCondition condition, int index)
    {
        var trace = condition.Trace;
        return
        [
            new($"{index + 1}. {condition.Name}") { Detail = $"({trace.Check.Title})" },
            trace.Governing is { } governing ? CalcFindings.Of(trace).Named(governing) : "No limit counts",
            trace.Governing is { } limit ? LimitText.Ratio(limit) : "",
            VerdictText.ToCell(trace.Verdict, trace.Conditional),
        ];
    }

    private IEnumerable<string> Provisos()
    {
        var passes = job.Conditions.Select(condition => condition.Trace).Where(trace => trace.Conditional).ToList();
        if (passes.Exists(trace => trace.ByOthers.Count > 0))
        {
            yield return "A conditional pass needs what its calculation lists as by others to be done.";
        }

        if (passes.Exists(trace => trace.Accepted.Count > 0))
        {
            yield return "What the engineer has accepted, below, does not count in a verdict.";
        }
    }
}
