using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>What a check covers in any run, in the words of its own lines.</summary>
internal static class CheckScope
{
    /// <summary>Every check that it uses, at any depth.</summary>
    public static List<CheckInfo> Used(CheckInfo check) => Used(check, _ => true);

    public static IEnumerable<Block> Blocks(CheckInfo check)
    {
        List<CheckInfo> all = [check, .. Used(check)];
        var limits = Used(check, branch => branch.Limits).Prepend(check).SelectMany(part => part.Limits);
        (string Lead, IEnumerable<LineInfo> Lines)[] lists =
        [
            (
                "It holds where",
                all.Where(part => part.Spec == check.Spec)
                    .SelectMany(part => part.Scope)
                    .Where(line => line.Input is null && !line.Judgement)
            ),
            (
                "Judgements, which count unless the engineer accepts them",
                limits.Concat<LineInfo>(all.SelectMany(part => part.Scope)).Where(line => line.Judgement)
            ),
            ("By others, where it applies", all.SelectMany(part => part.ByOthers)),
        ];
        return
        [
            .. check.About is { } about ? [new Prose([new(about)])] : Array.Empty<Block>(),
            .. from list in lists
            where list.Lines.Any()
            let titles = list.Lines.Select(line => PlainWords.Title(line) + ".").Distinct()
            from block in new Block[] { new Prose([new($"{list.Lead}:", Emphasis.Bold)]), new Bullets([.. titles]) }
            select block,
        ];
    }

    private static List<CheckInfo> Used(CheckInfo check, Func<CaseInfo, bool> follows)
    {
        List<CheckInfo> found = [check];
        for (var at = 0; at < found.Count; at++)
        {
            found.AddRange([
                .. found[at]
                    .Steps.SelectMany(step => step.Cases)
                    .Where(follows)
                    .Select(branch => branch.Use)
                    .OfType<CheckInfo>()
                    .Except(found),
            ]);
        }

        return found[1..];
    }
}
