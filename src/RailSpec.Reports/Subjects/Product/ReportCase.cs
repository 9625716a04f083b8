namespace RailSpec.Reports;

/// <summary>A case that a report can work: a named one, or a published one under the name of its block.</summary>
internal sealed class ReportCase(SpecInfo spec, WorkedCase worked)
{
    private readonly Lazy<Trace?> _trace = new(worked.Run.Trace);

    public string Name => worked.Name;

    public string Title => worked.Title;

    public PublishedRun Run => worked.Run;

    public PublishedBlock? Published { get; } = spec.Published.FirstOrDefault(block => block.Name == worked.Published);

    /// <summary>Null when the check refuses it.</summary>
    public Trace? Trace => _trace.Value;

    /// <summary>How it falls short of what it is meant to show. A published case answers only to its print.</summary>
    public string? Fault => Published is null ? FaultOfVerdict() : null;

    public static List<ReportCase> AllOf(SpecInfo spec)
    {
        var unnamed = spec
            .Published.Where(block => !block.IsTable && !spec.Cases.Any(worked => worked.Published == block.Name))
            .Select(block => new WorkedCase(block.Name, block.Title, block.Cells[0].Run) { Published = block.Name });
        return [.. spec.Cases.Concat(unnamed).Select(worked => new ReportCase(spec, worked))];
    }

    private string? FaultOfVerdict()
    {
        if (Trace?.Verdict is not { } verdict)
        {
            return $"The check refuses the case '{Name}'. {Run.Refusal}";
        }

        var isAsMeant = worked.Expected is { } expected ? verdict == expected : !verdict.IsFailOrOutside();
        if (isAsMeant)
        {
            return null;
        }

        var advice = worked.Expected is null ? $" If it is meant to show that, give it verdict = \"{verdict.Word()}\"." : "";
        return $"The verdict of the case '{Name}' is {verdict.Word()}, and not {(worked.Expected ?? Verdict.Pass).Word()}.{advice}";
    }
}
