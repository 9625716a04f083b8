using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>What a job's conditions share, and the codes and sources that they rest on.</summary>
internal sealed class JobCriteria(Job job)
{
    public IEnumerable<Block> Blocks(int level)
    {
        Block[] given = job.Given.Count == 0 ? [] : [new Grid(["Given for the job", "Value", "Applies to"], [.. job.Given.Select(Row)])];
        var codes = CitedCodes.In(job.Conditions.Select(condition => condition.Trace));
        var sources = job.Specs.Where(spec =>
            spec.Publisher is not null || job.Conditions.Any(condition => condition.Trace.Check.Spec == spec)
        );
        return
        [
            .. given,
            new Heading("Codes and sources", level),
            .. codes.Count == 0 ? Array.Empty<Block>() : [new Paragraph($"The calculations cite {string.Join(", ", codes)}.")],
            new Grid(["Source", "Publisher", "Used for"], [.. sources.Select(Row)]),
            .. Colophon.Cautions(job.Specs).Select(notice => new Paragraph(notice, Tone.Caution)),
        ];
    }

    private Cell[] Row(SpecInfo spec) => [spec.Title, Colophon.Origin(spec), Which(condition => condition.Specs.Contains(spec))];

    private Cell[] Row((string Name, string Text) given)
    {
        bool Takes(JobCondition condition) => condition.Shared.Contains(given.Name);
        bool SetsAside(JobCondition condition) => condition.NotApplicable.ContainsKey(given.Name);
        TraceValue? InputOf(JobCondition condition) => condition.Trace.Inputs.FirstOrDefault(input => input.Name == given.Name);

        var taken = job.Conditions.Where(Takes).Select(InputOf).FirstOrDefault();
        var own = job
            .Conditions.Index()
            .Where(pair => !Takes(pair.Item) && !SetsAside(pair.Item) && InputOf(pair.Item) is { Absence: null })
            .Select(pair => $"condition {pair.Index + 1} has {InputOf(pair.Item)?.InWords()}");
        var exceptions = string.Join("; ", job.Conditions.Any(SetsAside) ? own.Append($"does not apply to {Which(SetsAside)}") : own);
        var title = CalcSheet.Stated(taken ?? job.Conditions.Select(InputOf).OfType<TraceValue>().First()).Label;
        return
        [
            title.Contains(PlainWords.Of(given.Name), StringComparison.OrdinalIgnoreCase) && given.Name.Length > 3
                ? title
                : $"{title} ({given.Name})",
            taken?.InWords() ?? given.Text,
            new(Which(Takes), taken is null ? Tone.Caution : Tone.Plain) { Detail = exceptions.Length == 0 ? null : $"({exceptions})" },
        ];
    }

    private string Which(Func<JobCondition, bool> holds)
    {
        var numbers = job.Conditions.Index().Where(pair => holds(pair.Item)).Select(pair => pair.Index + 1).ToList();
        return numbers.Count == 0 ? "no condition"
            : numbers.Count == 1 ? $"condition {numbers[0]}"
            : numbers.Count == job.Conditions.Count ? "all conditions"
            : $"conditions {string.Join(", ", numbers)}";
    }
}
