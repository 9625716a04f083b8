namespace RailSpec.Reports;

/// <summary>What keeps a run from passing. A line that the engineer has accepted does not.</summary>
internal static class Obstacles
{
    /// <summary>A run with no limit to check has nothing against it either.</summary>
    public static bool IsFailOrOutside(this Verdict verdict) => verdict is Verdict.Fail or Verdict.Outside;

    public static List<TraceLimit> ExceededLimits(this Trace trace) =>
        [.. trace.Limits.Where(limit => limit is { Passed: false, AcceptedBy: null })];

    public static List<TraceScopeLine> UnmetScope(this Trace trace) =>
        [.. trace.Scope.Where(line => line is { Holds: false, AcceptedBy: null })];

    /// <summary>The limits, and then the scope lines.</summary>
    public static List<NamedLine> Of(Trace trace) =>
        [
            .. trace.ExceededLimits().Select(limit => new NamedLine(limit.Name, limit.Info)),
            .. trace.UnmetScope().Select(line => new NamedLine(line.Name, line.Info)),
        ];

    /// <summary>Whether there are some, and the engineer could accept them all.</summary>
    public static bool AreOnlyJudgements(Trace trace)
    {
        var obstacles = Of(trace);
        return obstacles.Count > 0 && obstacles.TrueForAll(obstacle => obstacle.Line.Judgement);
    }
}
