using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>The verdict of a run and its limits, in plain words.</summary>
internal sealed class CalcFindings(Trace trace, RunTree tree, IReadOnlyList<Part> parts)
{
    private const int MostLimitsListed = 12;

    public static Cell Outcome(TraceLimit limit)
    {
        var result = Result(limit);
        return new($"{limit.RatioText} {result.Text}", result.Tone);
    }

    /// <summary>For a run of which nothing is worked, so that its parts have no numbers.</summary>
    public static CalcFindings Of(Trace trace) => new(trace, new(trace), Outline.OfLimits(trace));

    /// <param name="namesJudgements">Whether to give the names that <c>--accept</c> takes, for someone at a terminal.</param>
    public Banner Verdict(bool namesJudgements) => VerdictText.ToBanner(trace, Reasons(namesJudgements));

    /// <summary>Every limit, or where they are many the worst of each part and all that do not hold.</summary>
    public IEnumerable<Block> Limits(int level)
    {
        var isBrief = trace.Limits.Count > MostLimitsListed;
        IEnumerable<TraceLimit> Listed(Part part)
        {
            var worst = part.Limits.MaxBy(limit => (limit.Info.Governs, Folded.Severity(limit)));
            return isBrief
                ? Folded.Worst(part.Limits).Where(limit => limit == worst || !limit.Passed || limit.AcceptedBy is not null)
                : part.Limits;
        }

        var hasParts = parts.Any(part => part.Limits.Any(limit => PlainWords.Title(limit.Info) != part.Title));
        List<Cell[]> rows = [.. parts.SelectMany(part => Listed(part).Select(limit => Row(part, limit, hasParts)))];
        var title =
            rows.Count < trace.Limits.Count ? $"Limits: the worst of each part, of {Folded.Worst(trace.Limits).Count()} checked" : "Limits";
        return RunReport.Section(
            title,
            level,
            new Grid([.. hasParts ? ["Part"] : Array.Empty<string>(), "Limit", "Demand", "Capacity", "Ratio", "Result"], rows)
        );
    }

    public string Named(TraceLimit limit) =>
        PlainWords.InPart(parts.First(part => part.Limits.Contains(limit)).ShortTitle, PlainWords.Title(limit, trace, tree));

    private static Cell Result(TraceLimit limit) =>
        limit.AcceptedBy is not null ? new("accepted", Tone.Caution)
        : limit.Passed ? new("ok", Tone.Good)
        : new(limit.Info.Judgement ? "FAIL (judgement)" : "FAIL", Tone.Bad);

    private Cell[] Row(Part part, TraceLimit limit, bool hasParts)
    {
        var name = ServedLinks.LimitPrefix + limit.Name;
        Cell Side(double value) => LimitText.Side(limit, value) with { Name = name };

        var number = part.Number is null ? "" : $"{part.Number}. ";
        var title = PlainWords.Title(limit, trace, tree);
        Cell[] names = hasParts ? [number + part.ShortTitle, title] : [number + title];
        return [.. names, Side(limit.Demand), Side(limit.Capacity), LimitText.Ratio(limit) with { Name = name }, Result(limit)];
    }

    // In "P >= code.P", the second is "the code's P".
    private static string SymbolAmong(TraceValue value, List<TraceValue> values) =>
        values.Exists(other => other.Symbol == value.Symbol && other.Name.Length < value.Name.Length)
        && ItemNames.WithoutItems(value.Name).Split('.') is [.., var owner, _]
            ? $"the {PlainWords.Of(owner)}'s {value.Symbol}"
            : value.Symbol;

    private IEnumerable<string> Reasons(bool namesJudgements)
    {
        var (failed, outside) = (trace.ExceededLimits(), trace.UnmetScope());
        if (trace.Governing is { } governing)
        {
            var others = Folded.Worst(failed).Count(limit => limit != governing);
            yield return $"Governing: {Named(governing)}, {(governing.Fault is null ? $"ratio {governing.RatioText}" : "whose demand and capacity cannot be compared")}."
                + (others == 0 ? "" : $" {others} more {(others == 1 ? "limit is" : "limits are")} exceeded.");
        }

        foreach (var line in Folded.Scope(outside).Select(Outside).Concat(RunRemedies.Of(trace)).Distinct())
        {
            yield return line;
        }

        if (Obstacles.AreOnlyJudgements(trace))
        {
            var names = string.Join(", ", Obstacles.Of(trace).Select(line => ItemNames.WithoutItems(line.Name)).Distinct());
            yield return RunFindings.OwnMethodPasses + (namesJudgements ? $" For --accept: {names}." : "");
        }

        var errata = trace.ErrataBehind(failed).Select(behind => behind.Erratum).Concat(outside.SelectMany(trace.ErrataBehind));
        if (errata.Distinct().Select(erratum => PlainWords.Of(erratum.Name)).ToList() is [_, ..] behind)
        {
            yield return $"Errata in the source that lie behind this: {string.Join("; ", behind)}.";
        }

        foreach (var line in Caveats())
        {
            yield return line;
        }

        if (trace.Conditional && trace.ByOthers.Count > 0)
        {
            yield return "It passes on condition that what is listed as by others is done.";
        }

        if (trace.Verdict == RailSpec.Verdict.None)
        {
            yield return RunFindings.NoLimit;
        }
    }

    public static string Outside(TraceScopeLine line)
    {
        if (line.Info.Input is { } input)
        {
            return $"Given but does not apply to this case: {input}.";
        }

        var values = line
            .Formula.Operands.Where(operand => operand is { Absence: null, Role: not (TraceRole.Data or TraceRole.Use) })
            .ToList();
        var here = string.Join(
            ", ",
            values.Select(value =>
                $"{SymbolAmong(value, values)} is {(value.Shape.Kind == ValueKind.Number && !value.IsAsGiven ? value.Shape.Format(value.Value, Math.Max(line.Digits, NumberText.DefaultDigits)) : value.InWords())}"
            )
        );
        var rule = line.Info.About is { } about ? PlainWords.Small(about.TrimEnd('.')) : line.Formula.ToString();
        return $"Outside the source, which asks: {rule}.{(here.Length == 0 ? "" : $" Here {here}.")}";
    }

    public IEnumerable<string> Caveats()
    {
        foreach (var line in trace.Accepted)
        {
            var limit = trace.WorstAcceptedAs(line.Name);
            var title = limit is null
                ? PlainWords.Title(trace.Scope.First(known => known.AcceptedBy?.Name == line.Name).Info)
                : Named(limit);
            yield return $"Accepted: {RunCaveats.Describe(line with { Name = title })}";
        }

        foreach (var line in RunCaveats.Idle(trace).Concat(NotChecked(trace.Unchecked)).Concat(RunCaveats.NotUsed(trace)))
        {
            yield return line;
        }
    }

    /// <summary>One sentence for each thing that is lacking. It names the load cases, since the same limits may be checked in others.</summary>
    public static IEnumerable<string> NotChecked(IEnumerable<TraceUnchecked> limits) =>
        from limit in limits
        group limit by limit.Missing.Setter().Name into lacking
        let missing = lacking.First().Missing.Setter()
        let titles = lacking.Select(limit => PlainWords.Small(PlainWords.Title(limit.Info))).Distinct()
        let cases = lacking.Select(limit => DottedNames.Keys(limit.Name) is [var key, ..] ? PlainWords.Of(key) : null).Distinct().ToList()
        let cause = missing.Info is InputInfo
            ? (
                missing.Name == missing.LocalName
                    ? $"no {missing.Name} given"
                    : $"this check has no input for the {PlainWords.Of(missing.LocalName)}"
            )
            : $"the source has no {Equations.SymbolOf(missing)}"
        select $"Not checked{(cases.Contains(null) ? "" : $" for {string.Join(", ", cases)}")}: {string.Join("; ", titles)} ({cause}).";
}
