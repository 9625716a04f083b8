using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>What a sheet that may be handed in says about itself.</summary>
public static class Colophon
{
    public const string Notice = "This is a recomputation for a qualified engineer to review. It is not a sealed document.";

    public static string Version { get; } = typeof(Colophon).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>The notices of the specs that a document rests on, each once.</summary>
    internal static IEnumerable<string> Cautions(IEnumerable<SpecInfo> specs) =>
        specs.Select(spec => spec.Notice).OfType<string>().Distinct();

    /// <summary>Those that the document has not said already, as a job does among its criteria.</summary>
    internal static IEnumerable<string> CautionsAtFoot(Document document) =>
        Cautions(document.Specs).Except(document.Blocks.OfType<Paragraph>().Select(paragraph => paragraph.Text));

    internal static string NoticeFor(string? engineer) =>
        string.IsNullOrWhiteSpace(engineer)
            ? Notice
            : $"This calculation is valid only when signed and sealed by {engineer.Trim().TrimEnd('.')}.";

    internal static string FooterFor(string? engineer) =>
        string.IsNullOrWhiteSpace(engineer)
            ? "Recomputation for review. Not a sealed document."
            : "Valid only when signed and sealed by the engineer.";

    /// <summary>The labelled facts of a title block: the document's own, what it was made from, and the program.</summary>
    internal static IEnumerable<(string Label, string Text)> Facts(Document document)
    {
        var source =
            document.Specs is [var spec, ..] && document.Subtitle?.Contains(spec.Id, StringComparison.Ordinal) == true
                ? [("Source", Source(spec)), ("Spec", $"{document.Subtitle}; hash {ShortHash(spec)}")]
            : document.Subtitle is { Length: > 0 } subtitle ? [("Subject", subtitle)]
            : Array.Empty<(string, string)>();
        return document.TitleBlock.Concat(source).Append(("Program", $"RailSpec {Version}"));
    }

    internal static string ShortHash(SpecInfo spec) => spec.Hash[..Math.Min(12, spec.Hash.Length)];

    /// <summary>Its publisher and date, where it has either.</summary>
    internal static string? Origin(SpecInfo spec) =>
        string.Join(", ", new[] { spec.Publisher, spec.Date }.OfType<string>()) is { Length: > 0 } origin ? origin : null;

    internal static string Source(SpecInfo spec) => spec.Title + (Origin(spec) is { } origin ? $", {origin}" : "");

    internal static string Name(SpecInfo spec) => $"{spec.Id}: {spec.Title}{(Origin(spec) is { } origin ? $" ({origin})" : "")}";

    internal static string Of(SpecInfo spec) => $"{Name(spec)}. SHA-256 {spec.Hash}";

    internal static string MadeWith(Document document) => $"Made with RailSpec {Version}. {document.Notice}";
}
