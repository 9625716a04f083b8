namespace RailSpec.Reports;

/// <summary>What the calculations of one document have worked already, so that a repeated use is worked once.</summary>
internal sealed class SharedWork
{
    private readonly Dictionary<string, List<WorkedUse>> _uses = [];
    private int _ids;

    /// <summary>The name of the calculation in hand, by which later ones refer to it.</summary>
    public string? Subject { get; set; }

    public SharedWork For(string subject)
    {
        Subject = subject;
        return this;
    }

    public string NewId() => $"c{_ids++}";

    /// <summary>An earlier use of the same check on the same inputs, in which all of these values were worked.</summary>
    public WorkedUse? Earlier(TraceValue use, IReadOnlySet<string> needed) =>
        _uses.GetValueOrDefault(Signature(use))?.Find(worked => worked.Values.IsSupersetOf(needed));

    public WorkedUse Note(TraceValue use, IReadOnlySet<string> needed)
    {
        var (signature, worked) = (Signature(use), new WorkedUse(Subject, needed));
        _uses[signature] = [.. _uses.GetValueOrDefault(signature) ?? [], worked];
        return worked;
    }

    private static string Signature(TraceValue use) =>
        string.Join(
            '|',
            use.Children.Where(child => child.Info is InputInfo)
                .Select(input => string.Join(',', (input.Value.Items ?? [input.Value.Number]).Select(BitConverter.DoubleToInt64Bits)))
                .Prepend(use.Used?.Id)
        );
}

/// <param name="Subject">The calculation that worked it.</param>
/// <param name="Values">The names inside it that were worked.</param>
internal sealed record WorkedUse(string? Subject, IReadOnlySet<string> Values)
{
    /// <summary>The number of the section in which it was worked, once that is laid out. Null where sections have no numbers.</summary>
    public int? Section { get; set; }
}
