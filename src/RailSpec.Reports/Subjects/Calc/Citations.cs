namespace RailSpec.Reports;

/// <summary>Cites only the editions of a code that a run's inputs select.</summary>
internal sealed class Citations
{
    private readonly Dictionary<Citation, string> _written = new(ReferenceEqualityComparer.Instance);
    private readonly List<string> _notInUse;

    public Citations(Trace trace)
    {
        var editions = trace
            .Values.Where(value => value is { Absence: null, Info: InputInfo { Editions.Count: > 0 } })
            .SelectMany(value =>
                ((value.Info as InputInfo)?.Editions ?? []).Select(option => (option.Edition, InUse: option.Choice == value.ToString()))
            )
            .ToLookup(option => option.InUse, option => option.Edition);
        _notInUse = [.. editions[false].Except(editions[true])];
    }

    /// <summary>The page and the clause. A heading on the page is left to the full sheet, unless there is nothing else.</summary>
    public string Of(Citation? cite)
    {
        if (cite is null)
        {
            return "";
        }

        if (!_written.TryGetValue(cite, out var text))
        {
            text = Write(cite);
            _written[cite] = text;
        }

        return text;
    }

    private string Write(Citation cite)
    {
        var parts = cite.Code?.Split("; ") ?? [];
        var kept = parts.Where(part => !_notInUse.Exists(edition => part.StartsWith(edition + " ", StringComparison.Ordinal))).ToList();
        var isLocated = cite.Page is not null || cite.Code is not null;
        return (cite with { At = isLocated ? null : cite.At, Code = kept.Count > 0 ? string.Join("; ", kept) : cite.Code }).ToString();
    }
}
