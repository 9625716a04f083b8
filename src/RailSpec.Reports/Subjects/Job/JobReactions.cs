using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>What each condition puts on the structure: the values that its by-others lines marked <c>reaction</c> show.</summary>
internal static class JobReactions
{
    public static IEnumerable<TraceByOthers> Lines(Trace trace) => trace.ByOthers.Where(line => line.Info.IsReaction);

    public static IEnumerable<Block> Blocks(Job job, int level) =>
        job.Conditions.SelectMany((condition, i) => Blocks(condition, i + 1, level));

    private static IEnumerable<Block> Blocks(JobCondition condition, int number, int level)
    {
        var verdict = condition.Trace.Verdict;
        yield return new Heading($"{number}. {condition.Name}", level);

        // Whoever takes only these figures must not miss that the guard may yet change.
        if (verdict.IsFailOrOutside())
        {
            yield return new Paragraph($"This condition does not pass: its verdict is {verdict.Word()}.", Tone.Bad);
        }

        foreach (var block in Lines(condition.Trace).SelectMany(Blocks).DefaultIfEmpty(new Paragraph("Its check states no reactions.")))
        {
            yield return block;
        }
    }

    private static Block[] Blocks(TraceByOthers line)
    {
        var owner = line.Name.Contains('[') && DottedNames.Owner(line.Name) is { } use ? $" ({PlainWords.Of(use)})" : "";
        var about = new Paragraph($"{line.Info.About?.TrimEnd('.')}{owner}.");
        List<Stated> values = [.. line.Shown.Where(value => value.Absence is null).SelectMany(ByCase)];
        return values.Count == 0 ? [about] : [about, new ValueTable(values)];
    }

    // Effects that act together keep the name of their load case.
    private static IEnumerable<Stated> ByCase(TraceValue value)
    {
        var title = (value.Info.About ?? value.About)?.TrimEnd('.') ?? PlainWords.Title(value);
        return value is { Value.Items: { } items, Shape.Options: [_, ..] keys }
            ? keys.Zip(items)
                .Where(item => !double.IsNaN(item.Second))
                .Select(item => new Stated(
                    $"{title} ({PlainWords.Of(item.First)})",
                    "",
                    value.Shape.Format(item.Second, value.Info.Digits ?? NumberText.DefaultDigits)
                ))
            : [new(title, "", value.InWords())];
    }
}
