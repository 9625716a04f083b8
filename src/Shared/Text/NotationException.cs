namespace RailSpec;

public enum NotationProblem
{
    Malformed,
    Ambiguous,
    UnknownUnit,
    TooLarge,
}

/// <summary>A unit, value or formula that cannot be read. The message names the cause and the fix.</summary>
public sealed class NotationException(string message, NotationProblem problem = NotationProblem.Malformed, int offset = 0, int length = 0)
    : FormatException(message)
{
    public NotationProblem Problem { get; } = problem;

    /// <summary>Where the trouble starts in the text that was read.</summary>
    public int Offset { get; } = offset;

    public int Length { get; } = length;
}
