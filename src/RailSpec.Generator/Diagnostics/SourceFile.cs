using Microsoft.CodeAnalysis.Text;

namespace RailSpec.Generator.Diagnostics;

internal sealed record SourceFile(string Path, string Text)
{
    public const string JobEnding = ".job.toml";

    private SourceText? _lines;

    /// <summary>The name without its folder, which is the same on every machine.</summary>
    public string Name => Path.Substring(Path.LastIndexOfAny(['/', '\\']) + 1);

    public static bool IsSpec(string path) => path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) && !IsJob(path);

    public static bool IsJob(string path) => path.EndsWith(JobEnding, StringComparison.OrdinalIgnoreCase);

    public LinePosition Position(int offset) => (_lines ??= SourceText.From(Text)).Lines.GetLinePosition(offset);

    public bool Equals(SourceFile? other) => other is not null && Path == other.Path && Text == other.Text;

    public override int GetHashCode() => Path.GetHashCode();
}

internal readonly record struct Place(SourceFile File, int Start, int Length)
{
    // Tomlyn can return spans past the end of the file.
    public TextSpan Span => TextSpan.FromBounds(Clamp(Start), Clamp(Start + Math.Max(0, Length)));

    /// <summary>Counted from 1.</summary>
    public int Line => File.Position(Span.Start).Line + 1;

    public override string ToString() => FormattableString.Invariant($"{File.Name}, line {Line}");

    private int Clamp(int offset) => Math.Max(0, Math.Min(offset, File.Text.Length));
}
