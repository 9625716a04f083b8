using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>A run as an engineer would write it: the case, its findings, and at <see cref="Detail.Calc"/> each part worked.</summary>
internal sealed class CalcSheet(Trace trace, SharedWork shared)
{
    private const int FewLimits = 4;

    private readonly RunTree _tree = new(trace);
    private readonly Provisos _provisos = new(trace, new(trace));

    public List<Block> Blocks(Medium medium, Detail detail, int level)
    {
        Block[] words = Words() is { Length: > 0 } text ? [new Paragraph(text)] : [];
        if (detail == Detail.Summary)
        {
            var brief = new CalcFindings(trace, _tree, Outline.OfLimits(trace));
            Block[] body =
            [
                .. words,
                .. InputsInBrief(),
                .. ResultsInBrief(),
                .. brief.Limits(level),
                .. _provisos.ByOthers(level, isBrief: true),
            ];
            return medium == Medium.Terminal
                ? [.. body, brief.Verdict(namesJudgements: true)]
                : [brief.Verdict(namesJudgements: false), .. body];
        }

        // These need nothing of the working, so a second core finds them meanwhile. The trace keeps all but the drawings.
        var aside = Task.Run(() =>
            (trace.Unused, trace.Unchecked, trace.Errata, trace.Remedies, Drawings: medium == Medium.Terminal ? [] : RunDrawings.Of(trace))
        );
        var (stated, working, findings) = Work(Results(trace), level);
        var drawings = aside.GetAwaiter().GetResult().Drawings;
        Block[] inputs = stated.Count > 0 ? [new Heading("Inputs", level), new ValueTable(stated)] : [];
        return medium == Medium.Terminal
            ?
            [
                .. words,
                .. inputs,
                .. working,
                .. findings.Limits(level),
                .. _provisos.ByOthers(level, isBrief: false),
                .. _provisos.Basis(level),
                findings.Verdict(namesJudgements: true),
            ]
            :
            [
                .. words,
                .. drawings,
                .. inputs,
                // Before the limits, so that no first page ends on a table of passes with the refusal overleaf.
                findings.Verdict(namesJudgements: false),
                .. findings.Limits(level),
                .. working,
                .. _provisos.ByOthers(level, isBrief: false),
                .. _provisos.Basis(level),
            ];
    }

    /// <summary>The run as a worked case among others in a report, which gives scope and errata once for all of them.</summary>
    /// <param name="level">That of the headings of its parts.</param>
    /// <param name="sought">The values to reach beside the limits, such as those that a source prints. Without any, as on a sheet.</param>
    /// <param name="withDrawings">False where the report shows them elsewhere.</param>
    public List<Block> InReport(int level, List<TraceValue> sought, bool withDrawings)
    {
        var (stated, working, findings) = Work(sought.Count > 0 ? sought : Results(trace), level, numbersLonePart: false);
        var hasOnePart = working.OfType<Heading>().Count() <= 1;
        var words = Says();
        Block?[] blocks =
        [
            words.Length == 0 ? null : new Paragraph(words),
            .. withDrawings ? RunDrawings.Of(trace) : [],
            stated.Count == 0 ? null : new ValueTable(stated),
            .. Folded.Worst(trace.Limits).Count() > FewLimits ? findings.Limits(level) : [],
            .. hasOnePart ? working.Where(block => block is not Heading) : working,
            .. _provisos.ByOthers(level, isBrief: true),
            trace.Verdict == Verdict.None ? null : findings.Verdict(namesJudgements: false),
        ];
        return [.. blocks.OfType<Block>()];
    }

    /// <summary>The inputs that a sheet lists.</summary>
    public static List<TraceValue> InputsOf(Trace trace) => Inputs(trace, Results(trace));

    public static Stated Stated(TraceValue input) =>
        new(
            input.Info.About is null || input.Shape.Kind == ValueKind.Choice && PlainWords.IsWord(input.LocalName)
                ? PlainWords.AsTitle(input.LocalName)
                : PlainWords.Title(input),
            Derivation.IsNumeric(input) ? input.Symbol : "",
            input.InWords()
        )
        {
            Assumed = input.Assumed,
            Name = input.Name,
        };

    private (List<Stated> Inputs, Block[] Working, CalcFindings Findings) Work(
        List<TraceValue> results,
        int level,
        bool numbersLonePart = true
    )
    {
        List<TraceValue> operands = [.. Folded.Worst(trace.Limits).SelectMany(limit => limit.Operands), .. results];
        var derivation = new Derivation(trace, _tree, operands, shared);
        var (parts, equations) = (Outline.Of(trace, derivation, results), new Equations(trace, derivation, shared));
        if (numbersLonePart || parts.Count > 1)
        {
            NoteSections(parts, derivation);
        }

        var inputs = Inputs(trace, results).ConvertAll(input => Stated(input) with { Id = equations.Define(input) });
        var writer = new PartWriter(trace, derivation, equations, new(trace), shared);
        return (inputs, [.. parts.SelectMany(part => writer.Blocks(part, level))], new(trace, _tree, parts));
    }

    private string Says() => string.Join(' ', trace.Check.Says.Select(trace.Say).OfType<string>());

    private string Words() => (trace.Check.Says.Count > 0 ? Says() : trace.Check.About ?? "").Trim();

    // A default that nothing reads, such as one for wood on a concrete job, is no assumption.
    private static List<TraceValue> Inputs(Trace trace, List<TraceValue> results)
    {
        var read = trace.VerdictOperands().Concat(results);
        HashSet<string> bearing = [.. TraceValue.WithAncestors(read).Select(value => value.Name)];
        var inner = trace
            .Assumed.Where(input => input.SetBy is { Absence: not null })
            .DistinctBy(input => (input.SetBy?.Name, input.Value.Number));
        return
        [
            .. trace
                .Inputs.Concat(inner)
                .Where(input => input.Absence is null && (!input.Assumed || input.Shape.IsChoiceOrBool() || bearing.Contains(input.Name))),
        ];
    }

    // With no limit to lead to, every step is a result.
    private static List<TraceValue> Results(Trace trace) => trace.Limits.Count > 0 ? [] : [.. trace.Steps.SelectMany(Computed)];

    private static IEnumerable<TraceValue> Computed(TraceValue step) =>
        step.Role == TraceRole.Use
            ? step.Children.Concat(step.Items).Where(inner => inner.Info is StepInfo).TakeLast(1).SelectMany(Computed)
            : [step];

    private IEnumerable<Block> InputsInBrief() =>
        InputsOf(trace)
            .GroupBy(input => input.Assumed)
            .OrderBy(inputs => inputs.Key)
            .Select(inputs => new Statement(
                inputs.Key ? "Assumed" : "Inputs",
                [.. inputs.Select(input => new Stated("", input.Setter().LocalName, input.ToString()))],
                []
            ));

    private IEnumerable<Block> ResultsInBrief() =>
        Results(trace).Where(Derivation.IsNumeric).Select(Stated).ToList() is [_, ..] results ? [new ValueTable(results)] : [];

    private static void NoteSections(List<Part> parts, Derivation derivation)
    {
        foreach (var part in parts)
        {
            foreach (var worked in part.Values.SelectMany(derivation.Tree.Enclosing).Select(derivation.FirstWorkingOf))
            {
                worked?.Section ??= part.Number;
            }
        }
    }
}
