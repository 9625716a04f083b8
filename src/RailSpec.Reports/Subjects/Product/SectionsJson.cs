using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>The outline of a report for programs, with each live value apart so that a diff can name it.</summary>
internal static class SectionsJson
{
    public static JsonArray Of(IEnumerable<SectionInfo> sections, UnitSystem units) => Json.Array(sections, section => Of(section, units));

    public static string Name(Exhibit exhibit) =>
        exhibit switch
        {
            { Figure: { } title } => $"figure “{title}” of case.{exhibit.Name}",
            { Kind: ExhibitKind.Codes } => "codes",
            _ => $"{exhibit.Kind.InLowerCase()}.{exhibit.Data?.Id ?? exhibit.Name}",
        };

    private static JsonObject Of(SectionInfo section, UnitSystem units)
    {
        var pieces = section.Say(units);
        var values = pieces.Where(piece => piece.Name is not null).Distinct();
        return new()
        {
            ["title"] = section.Title,
            ["level"] = section.IsInner ? 2 : 1,
            ["text"] = section.Text,
            ["prose"] = string.Concat(pieces.Select(piece => piece.Text)),
            ["values"] = Json.Object(values, piece => piece.Name ?? "", piece => piece.Text),
            ["show"] = Json.Array(section.Shown.Select(Name)),
        };
    }
}
