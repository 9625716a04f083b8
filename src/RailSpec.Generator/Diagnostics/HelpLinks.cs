namespace RailSpec.Generator.Diagnostics;

/// <summary>Links the id of a diagnostic to its place in the page of diagnostics.</summary>
internal static class HelpLinks
{
    /// <summary>The build property that locates the page. The package sets it to the copy that it carries.</summary>
    public const string Property = "RailSpecDiagnosticsPage";

    public static string AnchorOf(Rule rule) => Problem.IdOf(rule).ToLowerInvariant();

    /// <param name="rule">The diagnostic.</param>
    /// <param name="page">A URL or a full path. Anything else gives no link.</param>
    public static string? For(Rule rule, string page) =>
        Uri.TryCreate(page, UriKind.Absolute, out var address) ? $"{address.AbsoluteUri.Split('#')[0]}#{AnchorOf(rule)}" : null;
}
