namespace RailSpec.Generator.Model;

/// <summary>The path from a check, through its uses, to the values of another.</summary>
internal sealed class FramePath(IReadOnlyList<UsedCheck> hops) : IEquatable<FramePath>
{
    public static FramePath Root { get; } = new([]);

    public IReadOnlyList<UsedCheck> Hops { get; } = hops;

    public IReadOnlyList<Member> Steps => [.. Hops.Select(hop => hop.Step)];

    /// <summary>Whether a run may not get here.</summary>
    public bool IsConditional => Hops.Any(hop => hop.Step.HasChoiceOfCase);

    /// <summary>Whether it leads into another assembly, which may be replaced after this build.</summary>
    public bool EntersLibrary => Hops.Any(hop => hop.Check.Spec.IsCompiled);

    public FramePath Then(UsedCheck hop) => new([.. Hops, hop]);

    public FramePath Then(FramePath rest) => new([.. Hops, .. rest.Hops]);

    /// <summary>The check at its end, when it starts at <paramref name="start"/>.</summary>
    public CheckModel CheckFrom(CheckModel start) => Hops is [.., var last] ? last.Check : start;

    public FramePath First(int count) => new([.. Hops.Take(count)]);

    public IReadOnlyList<Member> To(Member member) => [.. Steps, member];

    public bool Equals(FramePath? other) => other is not null && Hops.SequenceEqual(other.Hops);

    public override bool Equals(object? obj) => Equals(obj as FramePath);

    public override int GetHashCode() => Hops.Aggregate(0, (hash, hop) => hash * 31 + hop.GetHashCode());
}

/// <summary>A check that a step may run, with the cases, counted from 1, in which it does.</summary>
internal sealed class UsedCheck(StepModel step, CheckModel check)
{
    public StepModel Step { get; } = step;

    public CheckModel Check { get; } = check;

    public List<int> Cases { get; } = [];
}

internal sealed record Frame(FramePath Path, CheckModel Check)
{
    public IEnumerable<Frame> Through(StepModel step) => step.Uses.Select(used => new Frame(Path.Then(used), used.Check));

    public IEnumerable<Frame> WithInner() => Check.Steps.SelectMany(Through).SelectMany(inner => inner.WithInner()).Prepend(this);
}
