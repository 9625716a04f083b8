using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>How a limit is shown, wherever it stands.</summary>
internal static class LimitText
{
    public static string Inequality(TraceLimit limit) => $"{limit.DemandFormula} <= {limit.CapacityFormula}";

    /// <summary>Its demand or its capacity.</summary>
    public static Cell Side(TraceLimit limit, double value) =>
        new(limit.Info.Shape.Format(value, limit.Digits)) { Number = limit.Info.Shape.Unit.FromBase(value) };

    public static Cell Ratio(TraceLimit limit) =>
        new(limit.RatioText, ToneOf(limit.Passed, limit.AcceptedBy)) { Number = limit.Ratio, Utilisation = limit.Ratio };

    public static Tone ToneOf(bool holds, Acceptance? acceptedBy) =>
        acceptedBy is not null ? Tone.Caution
        : holds ? Tone.Good
        : Tone.Bad;
}
