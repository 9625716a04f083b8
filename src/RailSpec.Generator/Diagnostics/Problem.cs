using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace RailSpec.Generator.Diagnostics;

/// <summary>A diagnostic as plain values, so that the pipeline can compare and cache it.</summary>
internal sealed record Problem(Rule Rule, string Path, TextSpan Span, LinePositionSpan Lines, string Message)
{
    public static Problem At(Rule rule, Place place, string message) =>
        new(
            rule,
            place.File.Path,
            place.Span,
            new(place.File.Position(place.Span.Start), place.File.Position(place.Span.End)),
            OneLine(message)
        );

    public static string IdOf(Rule rule) => "RAIL" + ((int)rule).ToString("000", CultureInfo.InvariantCulture);

    public Diagnostic ToDiagnostic(string helpPage = "")
    {
        // A spec with an error must not build, so no setting can lower one to a warning.
        var descriptor = new DiagnosticDescriptor(
            IdOf(Rule),
            Rule.ToString(),
            "{0}",
            "RailSpec",
            DiagnosticSeverity.Error,
            true,
            helpLinkUri: HelpLinks.For(Rule, helpPage),
            customTags: WellKnownDiagnosticTags.NotConfigurable
        );
        return Diagnostic.Create(descriptor, Location.Create(Path, Span, Lines), Message);
    }

    private static string OneLine(string message) => new([.. message.Select(c => char.IsControl(c) ? ' ' : c)]);
}
