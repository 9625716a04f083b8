using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

internal static class ErratumText
{
    public static string Kind(ErratumInfo erratum) => erratum.Kind.InLowerCase();

    public static string Effect(ErratumInfo erratum) => erratum.Effect.InLowerCase();

    public static string Full(ErratumInfo erratum) =>
        $"{erratum.Name} ({Effect(erratum)} {Kind(erratum)}{(erratum.Cite is null ? "" : $", {erratum.Cite}")}): {erratum.About.TrimEnd().TrimEnd('.')}.";

    public static JsonObject ToJson(ErratumInfo erratum) =>
        new JsonObject
        {
            ["spec"] = erratum.Spec.Id,
            ["name"] = erratum.Name,
            ["kind"] = Kind(erratum),
            ["effect"] = Effect(erratum),
            ["about"] = erratum.About,
        }.With(
            ("cite", erratum.Cite?.ToString()),
            ("as_printed", Json.Object(erratum.AsPrinted, recipe => recipe.Name, recipe => recipe.Formula))
        );
}
