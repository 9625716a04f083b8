namespace RailSpec.Reports.Figures;

/// <summary>The worst of the limits that a part stands for.</summary>
/// <param name="Worst">Of those that count in the verdict; of the accepted ones, only when there is no other.</param>
/// <param name="AcceptedFailure">The worst other one that is exceeded and accepted, which the colour would hide.</param>
internal sealed record Rating(TraceLimit Worst, TraceLimit? AcceptedFailure)
{
    public Band Band =>
        !Worst.Passed ? Band.Over
        : Worst.Ratio <= Band.MostOfLow ? Band.Low
        : Band.High;

    public string Ratio => Worst.Ratio is null ? "fails" : Worst.RatioText;

    /// <summary>What follows the label.</summary>
    public string Note =>
        Worst.AcceptedBy is not null ? " (accepted)"
        : AcceptedFailure is not null ? $" ({AcceptedFailure.RatioText} accepted)"
        : "";

    /// <summary>Null when none of the part's limits applies in this run.</summary>
    public static Rating? Of(FigurePart part, Trace trace)
    {
        // As in a verdict, a limit such as a least height comes last while it holds.
        var limits = trace
            .Limits.Where(limit => StandsFor(part, limit))
            .OrderBy(limit => limit.AcceptedBy is not null)
            .ThenBy(limit => limit.Passed)
            .ThenBy(limit => limit.Passed && !limit.Info.Governs)
            .ThenByDescending(Folded.Severity)
            .ToList();
        return limits is [var worst, ..]
            ? new(worst, limits.Skip(1).FirstOrDefault(limit => limit is { AcceptedBy: not null, Passed: false }))
            : null;
    }

    public static bool StandsFor(FigurePart part, TraceLimit limit)
    {
        var name = ItemNames.WithoutItems(limit.Name);
        return part.Limits.Any(named => name == named || DottedNames.IsInside(name, named));
    }
}
