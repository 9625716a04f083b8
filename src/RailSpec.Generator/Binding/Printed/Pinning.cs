using RailSpec.Generator.Model;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Finds a recipe that merely sets the compared value to a constant, also where other names only hand that value on.</summary>
internal static class Pinning
{
    public static bool IsPinned(Variant variant, Bound shown)
    {
        var waiting = new Stack<(FramePath Path, Member Member)>(Forwarded(FramePath.Root, shown));
        var seen = new HashSet<(FramePath, Member)>();
        while (waiting.Count > 0)
        {
            var (path, member) = waiting.Pop();
            var replacement = variant.Replacing(path, member);
            if (replacement is { Formula.ReadsNothing: true })
            {
                return true;
            }

            var sources = replacement is null ? Sources(path, member) : Forwarded(FramePath.Root, replacement.Formula.Value);
            foreach (var source in sources)
            {
                if (seen.Add(source))
                {
                    waiting.Push(source);
                }
            }
        }

        return false;
    }

    private static IEnumerable<(FramePath, Member)> Sources(FramePath path, Member member) =>
        (member, path.Hops) switch
        {
            (StepModel step, _) => step.Cases.SelectMany(branch => Forwarded(path, branch.Formula?.Value)),
            (_, [.., var hop]) => hop
                .Step.Cases.SelectMany(branch => branch.With)
                .Where(argument => argument.Input == member)
                .SelectMany(argument => Forwarded(path.First(path.Hops.Count - 1), argument.Formula.Value)),
            _ => [],
        };

    private static IEnumerable<(FramePath, Member)> Forwarded(FramePath from, Bound? value) =>
        value switch
        {
            Read read => [(from.Then(read.Path), read.Member)],
            Indexed item => Forwarded(from, item.List),
            FromItems items => Forwarded(from, items.Value),
            Pick or Remap => value.Children.SelectMany(child => Forwarded(from, child)),
            _ => [],
        };
}
