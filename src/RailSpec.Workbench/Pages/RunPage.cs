namespace RailSpec.Workbench;

/// <summary>A check: its inputs, and beside them its calculation or what that still needs.</summary>
internal sealed class RunPage(Shelf shelf, FilledCheck filled)
{
    private const int MostCausesNamed = 4;

    private readonly CheckForm _form = new(filled);

    private CheckInfo Check => filled.Check;

    public Page ToPage()
    {
        var form = Task.Run(_form.ToMarkup);
        var (outcome, result) = filled.Trace is { } trace ? (OutcomeOf(trace), Sheet(trace)) : (WhyNoResult(), Beginning());
        var (formulas, report) = (filled.InUnits(new("show", Check.Id)), filled.InUnits(new("report", Check.Spec.Id)));
        Markup heading = $"""<p><code>{Check.Id}</code><a href="{formulas}">Formulas</a><a href="{report}">Report</a></p>""";
        return Page.Split(Check.Title, heading, form.GetAwaiter().GetResult(), outcome, result) with
        {
            Address = filled.Address,
            Download = filled.Trace is null ? null : new(Check.Id, new RunReport(filled.Trace)),
        };
    }

    private Outcome OutcomeOf(Trace trace)
    {
        var reason =
            trace.Verdict == Verdict.Outside ? Unmet(trace.UnmetScope()[0])
            : trace.Governing is { } limit ? $"{limit.RatioText} · {PlainWords.Title(limit.Info)}"
            : Markup.None;
        var run = filled.RunAddress.ToString();
        var job = filled.InUnits(new Address("job").With(JobPage.NameKey, "").With(JobPage.RunKey, run));
        Markup update = $"""<button class="button primary" data-replaces="{filled.Replaces}" data-run="{run}">Update the job</button>""";
        var open = Obstacles.AreOnlyJudgements(trace)
            ? _form.Judgements.FirstOrDefault(judgement => judgement.Text is null || judgement.Problem is not null)
            : null;
        return new(
            trace.Verdict == Verdict.None ? "No verdict" : PlainWords.Capital(VerdictText.Word(trace.Verdict, trace.Conditional)),
            VerdictText.ToneOf(trace.Verdict, trace.Conditional),
            $"""{reason}{Accepted(trace)}{(open is null ? Markup.None : $""" <a href="#{open.Id}" data-focus>Only judgements stand in the way</a>""")}""",
            $"""
            {Downloads.Links(filled.Address)}
            <button class="button" data-copy="{CommandLine.Of(filled, shelf.SpecPaths, OperatingSystem.IsWindows())}">Copy command</button>
            <a class="button" href="{job}" data-collect>Add to job</a>{Markup.If(filled.Replaces is not null, update)}
            """
        );
    }

    // The governing ratio leaves these out, and alone would read as the worst.
    private static string Accepted(Trace trace)
    {
        var worst = trace.Limits.Where(limit => limit is { Passed: false, AcceptedBy: not null }).MaxBy(Folded.Severity);
        return trace.Accepted.Count == 0 ? "" : $" · {trace.Accepted.Count} accepted{(worst is null ? "" : $", up to {worst.RatioText}")}";
    }

    // A scope line says what should hold, and alone would read as a fact.
    private Markup Unmet(TraceScopeLine line)
    {
        var behind = TraceValue.WithAncestors(line.Formula.Operands).Select(value => value.Name).Append(line.Info.Input).ToHashSet();
        var causes = filled.Entries.Where(entry => entry.Text is not null && behind.Contains(entry.Name)).ToList();
        var rule = line.Info.Input is null
            ? $"This does not hold: {PlainWords.Small(PlainWords.Title(line.Info))}"
            : "An input does not apply";
        return $"{rule}.{Markup.If(causes.Count is > 0 and <= MostCausesNamed, $" See {Form.LinksTo(causes)}.")}";
    }

    // The form stands beside it, so the sheet's own list of inputs can wait until the working.
    private Markup Sheet(Trace trace)
    {
        var document = shelf.Options.AppliedTo(new RunReport(trace).ToDocument(Medium.Page, Detail.Calc));
        List<Block> blocks = [.. document.Blocks];
        var (inputs, verdict) = (blocks.FindIndex(block => block is ValueTable), blocks.FindIndex(block => block is Banner));
        if (inputs > 0 && inputs < verdict)
        {
            var table = blocks.GetRange(inputs - 1, 2);
            blocks.InsertRange(verdict + (trace.Limits.Count > 0 ? 3 : 1), table);
            blocks.RemoveRange(inputs - 1, 2);
        }

        // No line of a served sheet refers to another, so two cores can each write half.
        var (links, head) = (WhyPage.LinksFrom(filled), blocks.FindIndex(block => block is Banner) + 1);
        var half = Math.Max(head, blocks.Count / 2);
        Markup Between(Range range) => Page.Blocks(document with { Blocks = blocks[range] }, links);

        var second = Task.Run(() => Page.Whole(document with { Blocks = blocks[half..] }, links));
        return $"{Between(..head)}{Remedies(trace)}{Between(head..half)}{second.GetAwaiter().GetResult()}";
    }

    private Markup Remedies(Trace trace) =>
        trace.Remedies.Count == 0 ? Markup.None : $"""<p id="remedies" class="actions">{RunRemedies.Named(trace).Select(Button)}</p>""";

    private Markup Button(Remedy remedy)
    {
        var input = remedy.Input.Info;
        var typed = remedy.Value.IsMissing ? null : remedy.Input.Shape.Format(remedy.Value);
        var words = typed is null
            ? $"Clear {InputWords.InSentence(input)}"
            : $"Use {InputWords.InSentence(input)}: {InputWords.Of(input, typed)}";
        return $"""<a class="button" href="{filled.Address.With(input.Name, typed)}" data-go>{words}</a>""";
    }

    private Outcome WhyNoResult() =>
        filled.Bad.Any() ? Outcome.ToCorrect(filled.Bad)
        : filled.UnknownInputs.Count > 0 ? Outcome.Refused($"The address names an input that this check does not have.")
        : filled.Problems.Count > 0 ? Outcome.Refused($"{string.Join(' ', filled.Problems)}")
        : Outcome.Needing(filled.Lacking);

    private Markup Beginning()
    {
        var examples = Examples
            .Of(Check)
            .Select(Markup (worked) => $"""<li><a href="{filled.InUnits(Examples.AddressOf(worked))}" data-go>{worked.Title}</a></li>""")
            .ToList();
        return $"""
            <div class="beginning"><p>{Check.About}</p>
            <p>The result appears here as soon as the required inputs are given. Type a length as 42, 42 in, 3'-6" or 1067 mm.</p>
            {Markup.If(examples.Count > 0 && !filled.Given.Any(), $"<h2>Or start from an example</h2><ul>{examples}</ul>")}</div>
            """;
    }
}
