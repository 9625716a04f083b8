using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>What stands beside a verdict in every output: what was accepted, what was not checked, and what was not used.</summary>
internal static class RunCaveats
{
    public static IEnumerable<string> Of(Trace trace) =>
        [.. trace.Accepted.Select(line => $"Accepted: {Describe(line)}"), .. Idle(trace), .. Gaps(trace)];

    /// <summary>What was not checked and what was not used.</summary>
    public static IEnumerable<string> Gaps(Trace trace)
    {
        var byCause = trace.Unchecked.GroupBy(limit => Lack(limit.Missing), limit => limit.Name);
        var notChecked = string.Join("; ", byCause.Select(limits => $"{string.Join(", ", Folded.Names(limits))} ({limits.Key})"));
        return notChecked.Length == 0 ? NotUsed(trace) : NotUsed(trace).Prepend($"Not checked: {notChecked}.");
    }

    public static IEnumerable<string> Idle(Trace trace) =>
        trace
            .Acceptances.Where(acceptance => !trace.Accepted.Any(line => line.Name == acceptance.Name))
            .Select(idle => $"Accepted, but does not apply here: {idle.Name}.");

    public static IEnumerable<string> NotUsed(Trace trace) => NotUsed(trace.Unused.Select(input => input.Name));

    public static IEnumerable<string> NotUsed(IEnumerable<string> inputs) =>
        Sentences.Listed("Given but not used", inputs) is { } sentence ? [sentence] : [];

    public static string Describe(AcceptedLine line)
    {
        var finding = line.Ratio is { } ratio
            ? $"ratio {Ratios.Text(ratio, line.Holds)}"
            : $"which {(line.Holds ? "holds" : "does not hold")}";
        return $"{line.Name}, {finding}. Reason: {line.Reason.Trim().TrimEnd('.')}.";
    }

    public static JsonObject ToJson(IEnumerable<AcceptedLine> accepted) =>
        Json.Object(accepted, line => line.Name, line => new JsonObject { ["ratio"] = Json.Number(line.Ratio), ["reason"] = line.Reason });

    public static JsonObject ToJson(IEnumerable<TraceUnchecked> limits) => ToJson(limits.Select(limit => (limit.Name, limit.Missing.Name)));

    public static JsonObject ToJson(IEnumerable<(string Name, string Missing)> notChecked) =>
        Json.Object(notChecked, limit => limit.Name, limit => new JsonObject { ["missing"] = limit.Missing });

    public static JsonArray Unused(Trace? trace) => Json.Array(trace?.Unused.Select(input => input.Name) ?? []);

    private static string Lack(TraceValue missing) => missing.Info is InputInfo ? $"no {missing.Name} given" : $"{missing.Name} is NA";
}
