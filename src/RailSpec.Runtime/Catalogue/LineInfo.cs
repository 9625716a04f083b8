namespace RailSpec;

/// <summary>A line that bears on the verdict: a limit, a scope line or something left to others.</summary>
public abstract record LineInfo(string Name)
{
    public string? About { get; init; }

    public Citation? Cite { get; init; }

    /// <summary>The condition without which the line does not apply.</summary>
    public string? When { get; init; }

    /// <summary>Whether it goes beyond the source's own method or is disputed, so that an engineer may accept it.</summary>
    public bool Judgement { get; init; }
}

public sealed record LimitInfo(string Name, string Demand, string Capacity, ValueShape Shape) : LineInfo(Name)
{
    public int? Digits { get; init; }

    /// <summary>False for a limit that is often met exactly, such as a minimum height, and would otherwise hide the strength ratio.</summary>
    public bool Governs { get; init; } = true;
}

public sealed record ScopeInfo(string Name, string Holds) : LineInfo(Name)
{
    /// <summary>Set on the line that comes of an input's <c>when</c>. It applies only if that input is given out of place.</summary>
    public string? Input { get; init; }
}

/// <summary>Something that the source does not cover, with the values that whoever designs it will need.</summary>
public sealed record ByOthersInfo(string Name, IReadOnlyList<string> Show) : LineInfo(Name)
{
    /// <summary>Whether the values are loads on the supporting structure.</summary>
    public bool IsReaction { get; init; }
}

/// <summary>A line under its dotted name from the check that was run.</summary>
public sealed record NamedLine(string Name, LineInfo Line)
{
    public override string ToString() => Line.About is { } about ? $"{Name} ({about.TrimEnd('.')})" : Name;
}

/// <summary>A heading of a calc sheet, with the names of the steps and limits that stand under it.</summary>
public sealed record PartInfo(string Title, IReadOnlyList<string> Members);
