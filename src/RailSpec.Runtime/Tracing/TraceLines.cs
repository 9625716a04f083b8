using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>A limit that applied, with its demand and capacity in base units.</summary>
public sealed record TraceLimit(
    string Name,
    LimitInfo Info,
    Citation Cite,
    TracedFormula DemandFormula,
    TracedFormula CapacityFormula,
    double Demand,
    double Capacity
)
{
    public bool Passed => Outcome.Passes(Demand, Capacity);

    /// <summary>What set this limit aside, so that it does not count in the verdict.</summary>
    public Acceptance? AcceptedBy { get; init; }

    /// <summary>The values that the demand and the capacity read.</summary>
    public IEnumerable<TraceValue> Operands => DemandFormula.Operands.Concat(CapacityFormula.Operands).DistinctBy(operand => operand.Name);

    /// <summary>Why the two cannot be compared, or null when they can.</summary>
    public string? Fault =>
        Capacity <= 0 ? $"the capacity, {CapacityFormula}, is not above zero"
        : Demand < 0 ? $"the demand, {DemandFormula}, is negative"
        : null;

    /// <summary>Demand over capacity, or null when there is a <see cref="Fault"/>.</summary>
    public double? Ratio => Fault is null ? Demand / Capacity : null;

    /// <summary>Significant digits that show why a near miss fails.</summary>
    public int Digits =>
        Passed
            ? Info.Digits ?? NumberText.DefaultDigits
            : NumberText.DigitsToTellApart(
                Info.Shape.Unit.FromBase(Demand),
                Info.Shape.Unit.FromBase(Capacity),
                Info.Digits ?? NumberText.DefaultDigits
            );

    /// <summary>The ratio to three decimals, or to as many as show that a failure is above 1.</summary>
    public string RatioText => Ratio is { } ratio ? Ratios.Text(ratio, Passed) : "none";
}

/// <summary>A limit that did not apply because an input was not given, or a cell is NA.</summary>
public sealed record TraceUnchecked(string Name, LimitInfo Info, TraceValue Missing);

/// <summary>A scope line that applied. Digits is what <see cref="TracedFormula.WithNumbers"/> needs to show why a near miss does not hold.</summary>
public sealed record TraceScopeLine(string Name, ScopeInfo Info, Citation Cite, TracedFormula Formula, bool Holds, int Digits)
{
    /// <summary>What set this line aside, so that it does not count in the verdict.</summary>
    public Acceptance? AcceptedBy { get; init; }
}

/// <summary>Something that the source leaves to others, with the values to design it for.</summary>
public sealed record TraceByOthers(string Name, ByOthersInfo Info, Citation Cite, IReadOnlyList<TraceValue> Shown);

/// <summary>An erratum that changes the named results of this run.</summary>
public sealed record TraceErratum(ErratumInfo Erratum, IReadOnlyList<string> Results);
