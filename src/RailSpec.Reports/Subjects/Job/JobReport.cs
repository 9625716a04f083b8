using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A job as one package: cover, contents, criteria, notes, verdicts and reactions, and then each calculation.</summary>
internal sealed class JobReport(Job job) : Report
{
    private const int Level = 2;

    private readonly JobVerdicts _verdicts = new(job);

    public override bool HasDetail => true;

    public override Document ToDocument(Medium medium) => ToDocument(medium, Detail.Full);

    public override Document ToDocument(Medium medium, Detail detail)
    {
        Block[] verdicts = RunReport.Section("Verdicts", Level, [.. _verdicts.Blocks()]);
        Block[] opening =
        [
            .. RunReport.Section("Design criteria", Level, [.. new JobCriteria(job).Blocks(Level + 1)]),
            .. RunReport.Section("Notes", Level, [.. job.Notes]),
            .. medium == Medium.Page ? verdicts : [],
            .. Reactions(),
        ];
        var shared = new SharedWork();
        Block[] calculations = [.. job.Conditions.SelectMany((condition, i) => Calculation(condition, i + 1, medium, detail, shared))];
        Block[] closing = medium == Medium.Page ? [] : verdicts;

        // Of a calculation's own headings, the contents list its numbered parts.
        var headings = opening
            .Where(block => block is Heading { Level: Level })
            .Concat(
                calculations.Where(block =>
                    block is Heading { Level: Level } or Heading { Level: Level + 1, Text: [>= '1' and <= '9', ..] }
                )
            )
            .Concat(closing)
            .OfType<Heading>();
        return new(
            job.Project,
            "Structural calculations",
            [new Cover(job.Firm, job.Logo), new Contents([.. headings]), .. opening, .. calculations, .. closing]
        )
        {
            Specs = [.. job.Specs],
            TitleBlock = [.. Facts()],
            Engineer = job.Engineer,
            Paper = job.Paper,
            RunningHead = string.Join(
                " · ",
                new[] { job.Project, job.Number, job.Revision is null ? null : $"Revision {job.Revision}", job.Date }.OfType<string>()
            ),
        };
    }

    /// <summary>The verdicts and reactions alone.</summary>
    public Document Summary() => new(job.Project, null, [.. _verdicts.Blocks(), .. Reactions()]) { Specs = [.. job.Specs] };

    public override JsonObject ToJson() =>
        new()
        {
            ["format"] = Json.Format,
            ["job"] = new JsonObject { ["project"] = job.Project }.With(
                ("number", job.Number),
                ("firm", job.Firm),
                ("engineer", job.Engineer),
                ("checker", job.Checker),
                ("date", job.Date),
                ("revision", job.Revision)
            ),
            ["verdict"] = job.Verdict.Word(),
            ["conditional"] = job.Conditional,
            ["conditions"] = Json.Array(job.Conditions, ToJson),
        };

    public override Sheet ToSheet() =>
        new(
            ["name", "check", "verdict", "conditional", "governing", "ratio", "given", "assumed", "reactions", "by_others", "message"],
            job.Conditions.Select(Row)
        );

    private static JsonObject ToJson(JobCondition condition)
    {
        var json = new RunReport(condition.Trace).ToJson();
        json.Insert(0, "name", condition.Name);
        json["unused"] = Json.Array(condition.Trace.Unused.Select(input => input.Name).Concat(condition.NotApplicable.Keys));
        json["not_applicable"] = Json.Object(
            condition.NotApplicable,
            input => input.Key,
            input => new JsonObject { ["when"] = input.Value }
        );
        return json;
    }

    private static Cell[] Row(JobCondition condition)
    {
        static string Listed(IEnumerable<TraceValue> values) =>
            string.Join("; ", values.Where(value => value.Absence is null).Select(value => $"{value.Name} = {value}"));

        var trace = condition.Trace;
        return
        [
            condition.Name,
            trace.Check.Id,
            trace.Verdict.Word(),
            trace.Conditional ? "true" : "false",
            trace.Governing?.Name,
            new(trace.Governing?.RatioText ?? "") { Number = trace.Governing?.Ratio },
            Listed(trace.Inputs.Where(input => !input.Assumed)),
            Listed(trace.Inputs.Where(input => input.Assumed)),
            Listed(JobReactions.Lines(trace).SelectMany(line => line.Shown)),
            string.Join("; ", Folded.Names(trace.ByOthers.Select(line => line.Name))),
            string.Join(" ", JobVerdicts.Remarks(condition)),
        ];
    }

    private static IEnumerable<Block> Calculation(JobCondition condition, int number, Medium medium, Detail detail, SharedWork shared)
    {
        var trace = condition.Trace;
        var blocks = new RunReport(trace).Blocks(medium, detail, Level + 1, shared.For(condition.Name), withRemedies: true);
        return
        [
            new PageBreak(),
            new Heading(condition.Name == $"Condition {number}" ? condition.Name : $"Condition {number}: {condition.Name}", Level),
            new Paragraph($"{trace.Check.Title} ({trace.Check.Id}). Source: {Colophon.Source(trace.Check.Spec).TrimEnd('.')}.", Tone.Quiet),
            .. blocks.Select(block =>
                block is Banner verdict ? verdict with { Reasons = [.. verdict.Reasons, .. JobVerdicts.NotApplicable(condition)] } : block
            ),
        ];
    }

    private Block[] Reactions() => RunReport.Section("Reactions for the structure", Level, [.. JobReactions.Blocks(job, Level + 1)]);

    private IEnumerable<(string, string)> Facts()
    {
        (string Label, string? Text)[] facts =
        [
            ("Job number", job.Number),
            ("Revision", job.Revision),
            ("Date", job.Date),
            ("Engineer", job.Engineer),
            ("Checked by", job.Checker),
            ("Verdict", $"{PlainWords.Capital(VerdictText.Word(job.Verdict, job.Conditional))}. {_verdicts.Tally()}"),
        ];
        return facts.Where(fact => fact.Text is not null).Select(fact => (fact.Label, fact.Text ?? ""));
    }
}
