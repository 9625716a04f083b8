namespace RailSpec.Reports;

/// <summary>A numbered section of a calc sheet: a part of the structure, or the loads.</summary>
/// <param name="Number">From 1. Null where nothing is worked.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Members">The steps and limits, of the check that was run, that stand under it.</param>
/// <param name="Limits">All of their limits that applied.</param>
internal sealed record Part(int? Number, string Title, IReadOnlyList<string> Members, IReadOnlyList<TraceLimit> Limits)
{
    /// <summary>What is first needed here, in the order of computing.</summary>
    public IReadOnlyList<TraceValue> Values { get; init; } = [];

    /// <summary>The title as far as its colon, to stand before another.</summary>
    public string ShortTitle => Title.Split(':')[0];
}

/// <summary>Divides a run into parts: those that its check names, and then one for each other use or limit.</summary>
internal static class Outline
{
    private const string SharedTitle = "Loads and shared values";

    /// <summary>The parts with their limits alone. They have no numbers, since nothing is worked.</summary>
    public static List<Part> OfLimits(Trace trace)
    {
        var limits = trace.Limits.ToLookup(limit => DottedNames.First(limit.Name));
        var named = trace.Check.Parts.Select(part => (Title: trace.Say(part.Title) ?? PlainWords.ShortTitle(part), part.Members)).ToList();
        var others = limits
            .Where(member => !named.Exists(part => part.Members.Contains(member.Key)))
            .Select(member =>
                (
                    Title: member.First().Name == member.Key ? PlainWords.Title(member.First().Info) : PlainWords.Title(trace[member.Key]),
                    Members: (IReadOnlyList<string>)[member.Key]
                )
            );
        return
        [
            .. named
                .Concat(others)
                .Select(part => new Part(null, part.Title, part.Members, [.. part.Members.SelectMany(member => limits[member])])),
        ];
    }

    /// <summary>The parts that have something to show, each with the values that no earlier one has shown.</summary>
    public static List<Part> Of(Trace trace, Derivation derivation, IReadOnlyList<TraceValue> results)
    {
        var parts = OfLimits(trace);
        var own = derivation.Needed.Where(value => value.Role != TraceRole.Data).ToLookup(value => DottedNames.First(value.Name));
        var sought = parts.ConvertAll(part =>
            Folded.Worst(part.Limits).SelectMany(limit => limit.Operands).Concat(part.Members.SelectMany(member => own[member]))
        );
        if (results.Count > 0)
        {
            parts.Add(new(null, trace.Limits.Count == 0 ? "Calculation" : "Other results", [], []));
            sought.Add(results);
        }
        else if (trace.Check.Parts.Count == 0)
        {
            var shared = derivation.Reach(derivation.ReachInTurn(sought).Shared);
            parts.Insert(0, new(null, SharedTitle, [], []));
            sought.Insert(0, shared.Where(value => derivation.Tree.Parent(value) is null && !Derivation.IsConstant(value)));
        }

        var reached = derivation.ReachInTurn(sought).Lists;
        return
        [
            .. parts
                .Select((part, i) => part with { Values = reached[i].FindAll(value => !Derivation.IsConstant(value)) })
                .Where(part => part.Values.Count + part.Limits.Count > 0)
                .Select((part, i) => part with { Number = i + 1 }),
        ];
    }
}
