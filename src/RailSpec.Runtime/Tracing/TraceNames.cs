using RailSpec.Formulas;

namespace RailSpec;

/// <summary>Finds the values that the formulas of one frame read.</summary>
/// <param name="scope">The frame.</param>
/// <param name="members">Its inputs and steps.</param>
/// <param name="locals">Inside an <c>each</c>, the names of the current item.</param>
internal sealed class TraceNames(TraceScope scope, Dictionary<string, TraceValue> members, Dictionary<string, TraceValue>? locals = null)
{
    public UnitSystem Units => scope.Units;

    public TraceNames With(Dictionary<string, TraceValue> ofItem) => new(scope, members, ofItem);

    public TracedFormula Trace(string formula, IReadOnlyList<(string, string)>? empirical = null) => new(formula, this, empirical ?? []);

    public TracedFormula? TraceOrNull(string? formula) => formula is null ? null : Trace(formula);

    /// <summary>An input or step of the frame, or null when it has none of that name.</summary>
    public TraceValue? Find(string name) => members.GetValueOrDefault(name);

    public TraceValue Resolve(Formula reference) =>
        scope.Shown(
            reference switch
            {
                NameFormula name => locals?.GetValueOrDefault(name.Name) ?? members[name.Name],
                LookupFormula lookup when DataNamed(lookup.Table) is { } data => lookup.Key is TextFormula key
                    ? DataTracer.Row(data, key.Text)
                    : DataTracer.Row(data, Resolve(lookup.Key)),
                LookupFormula lookup => ListTracer.Item(Resolve(lookup.Table), lookup.Key, Resolve),
                MemberFormula member when !IsOwnName(member.Owner) && DataNamed(member.Owner) is { } data => DataTracer.Whole(
                    data,
                    member.Name
                ),
                MemberFormula member => Member(Resolve(member.Owner), member.Name),
                _ => throw new ArgumentException($"'{reference}' does not name a value.", nameof(reference)),
            }
        );

    private bool IsOwnName(Formula formula) =>
        formula switch
        {
            NameFormula name => members.ContainsKey(name.Name) || locals?.ContainsKey(name.Name) == true,
            MemberFormula member => IsOwnName(member.Owner),
            _ => false,
        };

    private DataInfo? DataNamed(Formula name)
    {
        var text = name.ToString();
        foreach (var known in scope.Check.Data)
        {
            if (known.Name == text)
            {
                return known.Data;
            }
        }

        return null;
    }

    private static TraceValue Member(TraceValue owner, string name) =>
        owner switch
        {
            { Absence: not null } => owner,
            { Items.Count: > 0 } => ListTracer.Gather(owner, name, Member),
            { Role: TraceRole.Use } => ListTracer.Child(owner, name),
            _ => DataTracer.Cell(owner, name),
        };
}
