namespace RailSpec.Reports;

/// <summary>The questions that several reports ask of a run and its values.</summary>
internal static class TraceExtensions
{
    /// <summary>The values that the limits and the scope lines read.</summary>
    public static IEnumerable<TraceValue> VerdictOperands(this Trace trace) =>
        trace.Limits.SelectMany(limit => limit.Operands).Concat(trace.Scope.SelectMany(line => line.Formula.Operands));

    /// <summary>The worst of the limits that one acceptance sets aside. Null where it sets none aside.</summary>
    public static TraceLimit? WorstAcceptedAs(this Trace trace, string name) =>
        trace.Limits.Where(limit => limit.AcceptedBy?.Name == name).MaxBy(Folded.Severity);

    /// <summary>The input that a user would type to set this one.</summary>
    public static TraceValue Setter(this TraceValue input) => input.SetBy ?? input;

    /// <summary>Whether a user can set it, and not only the spec that uses its check.</summary>
    public static bool CanBeSet(this TraceValue input) => input.SetBy is not null || input.Name == input.LocalName;

    /// <summary>Whether it is one of its check's steps, and not an input, an argument or data.</summary>
    public static bool IsStep(this TraceValue value) => value.Role is TraceRole.Step or TraceRole.Use;

    public static bool IsNumber(this ValueShape shape) => shape.Kind is ValueKind.Number or ValueKind.Integer;

    /// <summary>Whether it is written as digits and then a unit, which feet and inches are not.</summary>
    public static bool IsDecimal(this ValueShape shape) => shape.IsNumber() && !shape.FeetAndInches;

    /// <summary>Whether it is picked from a list, and so has no unit.</summary>
    public static bool IsChoiceOrBool(this ValueShape shape) => shape.Kind is ValueKind.Choice or ValueKind.Bool;
}
