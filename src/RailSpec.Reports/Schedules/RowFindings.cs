namespace RailSpec.Reports.Schedules;

/// <summary>
/// What a reader must know of a row beside its verdict. It comes from a trace, which is slow, so rows that differ only in their
/// numbers share it, and it must hold none of those.
/// </summary>
internal sealed class RowFindings
{
    private readonly Dictionary<string, string> _limitWords = [];
    private readonly List<NamedLine> _exceeded;
    private readonly string _outsideInWords;

    public RowFindings(Assessment run, Trace trace)
    {
        foreach (var limit in trace.Limits)
        {
            _limitWords[limit.Name] = Words(limit.Name, limit.Info);
        }

        _exceeded = [.. run.Exceeded];
        _outsideInWords = OutsideInWords(run.Outside);
        Errata = [.. trace.ErrataBehind(trace.ExceededLimits()).Select(behind => behind.Erratum)];
        NotChecked = [.. trace.Unchecked.Select(limit => (limit.Name, limit.Missing.Name))];
        Unused = [.. trace.Unused.Select(input => input.Name)];
        Gaps = [.. RunCaveats.Gaps(trace)];
        Specs = [.. RunReport.SpecsOf(trace)];
        Caveats = Caveat.AllOf(trace);
        CaveatKey = string.Join('\n', Caveats);
        AssumesInside = trace.Assumed.Any(input => !input.CanBeSet());
        (Assumed, AssumedInLibrary) = (run.Assumed, run.AssumedInLibrary);
        var inLibrary = run.AssumedInLibrary.Count == 0 ? "" : $" (+{run.AssumedInLibrary.Count} in other specs)";
        AssumedText = (string.Join(' ', run.Assumed) + inLibrary).TrimStart();
        Message = Sentences.Join([
            Sentences.Listed("Exceeded", _exceeded.Select(line => line.Name)),
            ErrataText,
            Sentences.Listed("Outside", run.Outside.Select(line => line.ToString()), "; "),
            .. Gaps,
            Sentences.Listed("By others", run.Conditional ? run.ByOthers.Select(line => line.Name) : []),
        ]);
    }

    /// <summary>The errata behind the limits that are exceeded.</summary>
    public IReadOnlyList<ErratumInfo> Errata { get; }

    public IReadOnlyList<(string Name, string Missing)> NotChecked { get; }

    public IReadOnlyList<string> Unused { get; }

    /// <summary>What was not checked and not used, in the sentences of a single run.</summary>
    public IReadOnlyList<string> Gaps { get; }

    public IReadOnlyList<string> Assumed { get; }

    public IReadOnlyList<string> AssumedInLibrary { get; }

    /// <summary>The specs that it draws on.</summary>
    public IReadOnlyList<SpecInfo> Specs { get; }

    public IReadOnlyList<Caveat> Caveats { get; }

    /// <summary>Equal for rows with the same caveats.</summary>
    public string CaveatKey { get; }

    /// <summary>Whether the checks that it uses have defaults that no input reaches.</summary>
    public bool AssumesInside { get; }

    /// <summary>The <c>assumed</c> column, for programs.</summary>
    public string AssumedText { get; }

    /// <summary>The <c>message</c> column and field, for programs.</summary>
    public string Message { get; }

    private string? ErrataText => Sentences.Listed("Errata behind it", Errata.Select(erratum => erratum.Name));

    /// <summary>A limit in the words of its spec.</summary>
    public string InWords(string? limit) => limit is null ? "" : _limitWords.GetValueOrDefault(limit, limit);

    /// <summary>What else keeps the row from passing, for a person.</summary>
    public string Obstacles(string? governing)
    {
        var others = _exceeded.Where(line => line.Name != governing).Select(line => InWords(line.Name));
        return Sentences.Join(Sentences.Listed("Also exceeded", others.Distinct(), "; "), _outsideInWords, ErrataText);
    }

    // The words are the same for every item of an each, so the item is named.
    private static string Words(string name, LineInfo line)
    {
        var items = DottedNames.Keys(name).ConvertAll(PlainWords.Of);
        return PlainWords.Title(line) + (items.Count == 0 ? "" : $" ({string.Join(", ", items)})");
    }

    private static string OutsideInWords(IReadOnlyList<NamedLine> outside)
    {
        var byInput = outside.ToLookup(line => line.Line is ScopeInfo { Input: not null });
        return Sentences.Join(
            Sentences.Listed("Given but does not apply", byInput[true].Select(line => ((ScopeInfo)line.Line).Input ?? "").Distinct()),
            Sentences.Listed("Outside the source", byInput[false].Select(line => Words(line.Name, line.Line)).Distinct(), "; ")
        );
    }
}
