using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>The links of a page that is served, where there are other pages to go to.</summary>
/// <param name="whyAddress">Gives the address that explains a dotted name.</param>
internal sealed class ServedLinks(Func<string, string>? whyAddress = null)
{
    /// <summary>A limit may have the name of an input or a step, as height does.</summary>
    public const string LimitPrefix = "limit:";

    /// <summary>A screen reader takes no name from MathML, so such a link is given a title.</summary>
    public string Linked(string? name, string html, string? label = null) =>
        name is null || whyAddress is null
            ? html
            : $"<a class=\"why\" href=\"{Html.Escape(whyAddress(name))}\"{(label is null ? "" : $" title=\"{Html.Escape(label)}\"")} data-panel>{html}</a>";

    public string Linked(Cell cell, string html) =>
        cell.Link is { } address ? $"<a href=\"{Html.Escape(address)}\">{html}</a>" : Linked(cell.Name, html);
}
