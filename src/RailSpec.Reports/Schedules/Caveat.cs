namespace RailSpec.Reports.Schedules;

/// <summary>An input that is assumed to have a value or, without one, something that is left to others.</summary>
internal sealed record Caveat(string Name, string? Value, string? About)
{
    /// <summary>The defaults that the user can set, under the names to type, and then what is by others.</summary>
    public static List<Caveat> AllOf(Trace trace)
    {
        var assumed =
            from input in trace.Assumed
            where input.CanBeSet()
            let setter = input.Setter()
            select new Caveat(setter.Name, ValueOrFormula(input), setter.About);
        return [.. assumed.Union(trace.ByOthers.Select(line => new Caveat(line.Name, null, line.Info.About)))];
    }

    // A default that follows other numbers has another value in each row.
    private static string ValueOrFormula(TraceValue input) =>
        input.Formula is { } formula && formula.Operands.Any(operand => operand.Role != TraceRole.Data)
            ? formula.ToString()
            : input.ToString();
}
