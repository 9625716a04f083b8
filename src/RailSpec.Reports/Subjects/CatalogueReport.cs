using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>What specs offer: their checks, tables and data.</summary>
public sealed class CatalogueReport(IReadOnlyList<SpecInfo> specs) : Report
{
    public override Document ToDocument(Medium medium) =>
        new(
            "Specs",
            null,
            [
                .. specs.SelectMany(spec =>
                    (Block[])
                        [
                            new Heading(Colophon.Name(spec)),
                            new Grid([], [.. Parts(spec).Select(part => new Cell[] { new(part.Kind, Tone.Quiet), part.Id, part.Title })]),
                        ]
                ),
            ]
        );

    public override JsonObject ToJson() => new()
    {
        ["format"] = Json.Format,
        ["specs"] = Json.Array(specs, spec => new JsonObject
        {
            ["id"] = spec.Id,
            ["title"] = spec.Title,
            ["hash"] = spec.Hash,
        }.With(
                    ("publisher", spec.Publisher),
                    ("date", spec.Date),
                    ("checks", Of(spec, "check")),
                    ("tables", Of(spec, "table")),
                    ("data", Of(spec, "data"))
                ))
    };

    public override Sheet ToSheet() =>
        new(["kind", "name", "title"], [.. specs.SelectMany(Parts).Select(part => new Cell[] { part.Kind, part.Id, part.Title })]);

    private static JsonArray Of(SpecInfo spec, string kind) =>
        Json.Array(Parts(spec).Where(part => part.Kind == kind), part => new JsonObject { ["id"] = part.Id, ["title"] = part.Title });

    private static IEnumerable<(string Kind, string Id, string? Title)> Parts(SpecInfo spec) =>
        [
            .. spec.Checks.Select(check => ("check", check.Id, check.Title)),
            .. spec.Tables.Select(table => ("table", table.Id, table.Title + (table.Cite.At is { } at ? $" ({at})" : ""))),
            .. spec.Data.Select(data => ("data", data.Id, data.Title)),
        ];
}
