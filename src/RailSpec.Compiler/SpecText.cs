namespace RailSpec.Compiler;

/// <summary>A spec file, with the path that its errors will name.</summary>
public sealed record SpecText(string Path, string Text);

/// <summary>Specs that do not compile. The message has one line for each error.</summary>
public sealed class BrokenSpecException(IReadOnlyList<string> errors) : Exception(string.Join("\n", errors))
{
    internal BrokenSpecException(IReadOnlyList<PlacedError> placed)
        : this([.. placed.Select(error => error.Message)]) => Placed = placed;

    public IReadOnlyList<string> Errors { get; } = errors;

    internal IReadOnlyList<PlacedError> Placed { get; } = [.. errors.Select(message => new PlacedError(message, "", 1, 1))];
}

/// <summary>An error as a build prints it, and where it is. Lines and columns count from 1.</summary>
internal sealed record PlacedError(string Message, string File, int Line, int Column);
