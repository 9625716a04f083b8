namespace RailSpec.Reports;

/// <summary>Keeps the many items of an <c>each</c> from burying the other lines of a sheet. JSON and CSV keep every item.</summary>
internal static class Folded
{
    private const int MostListed = 4;

    /// <summary>Each limit, or where one has many items the worst of them, with how many it stands for.</summary>
    public static IEnumerable<(TraceLimit Limit, int Items)> Limits(IEnumerable<TraceLimit> limits) =>
        Lines(limits, limit => (ItemNames.WithoutItems(limit.Name), limit.AcceptedBy), Severity);

    /// <summary>The worst item of each limit, however few it has.</summary>
    public static IEnumerable<TraceLimit> Worst(IEnumerable<TraceLimit> limits) =>
        limits
            .GroupBy(limit => (ItemNames.WithoutItems(limit.Name), limit.AcceptedBy))
            .Select(same => same.MaxBy(Severity) ?? same.First());

    public static double Severity(TraceLimit limit) => limit.Ratio ?? double.PositiveInfinity;

    /// <summary>The item of a list that is furthest from zero, if it has any.</summary>
    public static IEnumerable<TraceValue> Largest(TraceValue list) =>
        list.Items.Where(item => item.Absence is null).OrderByDescending(item => Math.Abs(item.Value.Number)).Take(1);

    public static IEnumerable<TraceScopeLine> Scope(IEnumerable<TraceScopeLine> lines) =>
        Lines(lines, line => (ItemNames.WithoutItems(line.Name), line.AcceptedBy, line.Holds), _ => 0).Select(kept => kept.Line);

    /// <summary>The names, each once, and without its items where it has many.</summary>
    public static IEnumerable<string> Names(IEnumerable<string> names) =>
        names.GroupBy(ItemNames.WithoutItems).SelectMany(same => same.Count() > MostListed ? [same.Key] : same.AsEnumerable());

    private static IEnumerable<(T Line, int Items)> Lines<T, TKey>(IEnumerable<T> lines, Func<T, TKey> family, Func<T, double> severity)
        where T : class
        where TKey : notnull
    {
        var worst = lines
            .GroupBy(family)
            .Where(same => same.Count() > MostListed)
            .ToDictionary(same => same.Key, same => (Line: same.MaxBy(severity), Items: same.Count()));
        return from line in lines
               let kept = worst.GetValueOrDefault(family(line), (Line: line, Items: 1))
               where ReferenceEquals(line, kept.Line)
               select (line, kept.Items);
    }
}
