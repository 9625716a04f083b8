using System.Globalization;

namespace RailSpec.Workbench;

/// <summary>
/// An acceptance in a form, with the finding that it was given for: a limit's ratio, or the values that a scope line reads.
/// The inputs change round it, and a reason for 1.004 is none for 1.5.
/// </summary>
/// <param name="Acceptance">The line and the reason.</param>
/// <param name="Finding">Null until the line has one.</param>
/// <param name="Uncovered">The finding now, where it is a higher ratio or other values. The reason then waits to be confirmed.</param>
internal sealed record GivenReason(Acceptance Acceptance, string? Finding, string? Uncovered)
{
    /// <summary>The name under which the address keeps <see cref="Finding"/>.</summary>
    public string Flag => FlagOf(Acceptance);

    public bool IsForRatio => !double.IsNaN(Ratio(Finding));

    /// <param name="acceptance">One that the address holds.</param>
    /// <param name="address">Without a finding, it is taken at its word.</param>
    /// <param name="trace">The run with all of its acceptances.</param>
    public static GivenReason Read(Acceptance acceptance, Address address, Trace? trace)
    {
        var (now, holds) = trace is null ? (null, true) : FindingIn(trace, acceptance.Name);
        var accepted = address[FlagOf(acceptance)] ?? now;
        return new(acceptance, accepted, holds || now == accepted || Ratio(now) <= Ratio(accepted) ? null : now);
    }

    private static (string? Finding, bool Holds) FindingIn(Trace trace, string name)
    {
        if (trace.WorstAcceptedAs(name) is { } worst)
        {
            return (worst.RatioText, worst.Passed);
        }

        // In the spec's own units, so that showing them in others is no change.
        var unmet = trace.In(UnitSystem.Declared).Scope.Where(line => line.AcceptedBy?.Name == name && !line.Holds).ToList();
        var values =
            from line in unmet
            from operand in line.Formula.Operands
            where operand is { Absence: null, Role: not TraceRole.Use }
            select operand.InWords();
        return unmet.Count == 0 ? (null, true) : ($"({string.Join(", ", values)})", false);
    }

    private static string FlagOf(Acceptance acceptance) => $"--accepted-at.{acceptance.Name}";

    private static double Ratio(string? finding) =>
        double.TryParse(finding, NumberStyles.Float, CultureInfo.InvariantCulture, out var ratio) ? ratio : double.NaN;
}
