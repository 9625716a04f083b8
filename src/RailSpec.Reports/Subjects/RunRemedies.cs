using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>What would pass, where one nearby change is enough.</summary>
internal static class RunRemedies
{
    private const int MostNamed = 4;

    public static IEnumerable<string> Of(Trace trace) =>
        trace.Remedies.Count == 0 ? [] : [$"One change is enough: it passes {string.Join(", or ", Named(trace).Select(Phrase))}."];

    public static IEnumerable<Remedy> Named(Trace trace) => trace.Remedies.Take(MostNamed);

    public static JsonObject ToJson(Trace trace) =>
        Json.Object(
            trace.Remedies,
            remedy => remedy.Input.Name,
            remedy => new JsonObject
            {
                ["value"] = remedy.Value.IsMissing ? null : Json.Value(remedy.Input.Shape, remedy.Value),
                ["unit"] = remedy.Input.Shape.Unit.Text,
            }
        );

    private static string Phrase(Remedy remedy)
    {
        var (name, shape) = (remedy.Input.Name, remedy.Input.Shape);
        var isWord = name.Length > 3 && name.All(char.IsAsciiLetterLower);
        return remedy.Value.IsMissing ? $"without {name}"
            : isWord && shape.Kind == ValueKind.Number
                ? $"at {("aeio".Contains(name[0]) ? "an" : "a")} {name} of {shape.Format(remedy.Value)}"
            : $"with {name} = {shape.Format(remedy.Value)}";
    }
}
