using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Orders the steps of a check again, since a recipe may read what the step that it replaces did not.</summary>
internal sealed class VariantPlanner(CheckModel check, IReadOnlyList<Replacement> replacements, Reporter reporter)
{
    private readonly ILookup<(FramePath, Member), Replacement> _replacing = replacements.ToLookup(replacement =>
        (replacement.Path, replacement.Member)
    );

    public Variant? Plan(IReadOnlyList<string> errata)
    {
        foreach (var same in _replacing.Select(group => group.ToList()).Where(same => same.Count > 1))
        {
            reporter.Error(
                Rule.Recipe,
                same[1].Key.Place,
                $"'{same[1].Key.Key}' has two recipes for one printed value: this, and that of '{same[0].Erratum.Name}'."
            );
        }

        var added = replacements.SelectMany(AddedNeeds).ToLookup(edge => (edge.Path, edge.Member), edge => edge.Needs);
        var paths = replacements
            .SelectMany(replacement => Enumerable.Range(0, replacement.Path.Hops.Count + 1).Select(replacement.Path.First))
            .Distinct();
        var orders = paths.ToDictionary(path => path, path => (IReadOnlyList<Member>)Order(path, added));
        return reporter.Failed ? null : new(check, errata, replacements, orders);
    }

    // What a recipe reads orders the two members at which the path to the recipe and the path to the value part.
    private static IEnumerable<(FramePath Path, Member Member, Member Needs)> AddedNeeds(Replacement replacement)
    {
        var own = replacement.Path.To(replacement.Member);
        foreach (var read in replacement.Formula.Value.Needs())
        {
            var shared = own.Zip(read, (a, b) => a == b).TakeWhile(same => same).Count();
            var fork = shared == own.Count ? shared - 1 : shared;
            if (fork < read.Count)
            {
                yield return (replacement.Path.First(fork), own[fork], read[fork]);
            }
        }
    }

    private List<Member> Order(FramePath path, ILookup<(FramePath, Member), Member> added)
    {
        var frame = path.CheckFrom(check);
        IEnumerable<Member> Needs(Member member) =>
            Kept(member, _replacing.Contains((path, member)))
                .SelectMany(formula => formula.Value.Needs())
                .Select(read => read[0])
                .Concat(added[(path, member)].Where(needed => frame.Find(needed.Name) == needed));

        return Ordering.Sort<Member>([.. frame.Inputs, .. frame.Steps], Needs, cycle =>
        {
            var culprit = replacements.FirstOrDefault(replacement => replacement.Path.To(replacement.Member).Intersect(cycle).Any())
                ?? replacements[0];
            reporter.Error(
                Rule.Circular,
                culprit.Key.Place,
                $"With this recipe '{cycle[0].Name}' depends on itself: {Ordering.Describe(cycle.Select(member => member.Name))}. Write stated(x) for the corrected value of x."
            );
        });
    }

    // A recipe for an input comes after its default, and one for a step takes the place of its cases.
    private static IEnumerable<BoundFormula> Kept(Member member, bool replaced) =>
        replaced && member is StepModel step ? step.Conditions : member.Formulas;
}
