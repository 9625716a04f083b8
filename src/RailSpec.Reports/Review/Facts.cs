using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailSpec.Reports.Review;

/// <summary>Reads and compares the parts of a JSON result, whatever their order.</summary>
internal static class Facts
{
    // Only a change of unit needs an allowance: the two sides were then rounded differently.
    private const double AcrossUnits = 2e-7;

    public static string? Text(JsonNode? node) =>
        node switch
        {
            null => null,
            JsonArray items when items.All(item => item?.GetValueKind() == JsonValueKind.String) => string.Join(
                ", ",
                items.Select(Text).Order(StringComparer.Ordinal)
            ),
            JsonArray items => $"[{string.Join(", ", items.Select(item => Text(item) ?? "NA"))}]",
            _ => Number(node) is { } number ? NumberText.Full(number) : node.ToString(),
        };

    public static double? Number(JsonNode? node) => node?.GetValueKind() == JsonValueKind.Number ? node.GetValue<double>() : null;

    public static bool IsTrue(JsonNode? node) => Text(node) == "true";

    /// <summary>A word for a side that has the part, and null for one that lacks it.</summary>
    public static string? IfPresent(JsonNode? part, string word) => part is null ? null : word;

    public static IEnumerable<JsonObject> Items(JsonNode? list) => (list as JsonArray)?.OfType<JsonObject>() ?? [];

    public static IEnumerable<(string Name, JsonNode? Old, JsonNode? New)> Fields(JsonNode? old, JsonNode? @new) =>
        new[] { @new, old }
            .OfType<JsonObject>()
            .SelectMany(side => side.Select(field => field.Key))
            .Distinct()
            .Select(name => (name, (old as JsonObject)?[name], (@new as JsonObject)?[name]));

    /// <summary>Pairs items by the first key on which they agree, and leaves the rest single.</summary>
    public static List<(JsonObject? Old, JsonObject? New)> Pair(
        IEnumerable<JsonObject> old,
        IEnumerable<JsonObject> @new,
        params string[] keys
    )
    {
        var (unpaired, news) = (old.ToList(), @new.ToList());
        var partners = new JsonObject?[news.Count];
        foreach (var fields in keys.Select(key => key.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        {
            string KeyOf(JsonObject item) => string.Join('\n', fields.Select(field => Text(item[field])));

            var waiting = unpaired.GroupBy(KeyOf).ToDictionary(same => same.Key, same => new Queue<JsonObject>(same));
            for (var i = 0; i < news.Count; i++)
            {
                if (partners[i] is null && waiting.TryGetValue(KeyOf(news[i]), out var queue) && queue.TryDequeue(out var partner))
                {
                    partners[i] = partner;
                }
            }

            unpaired = [.. unpaired.Except(partners.OfType<JsonObject>())];
        }

        return
        [
            .. news.Select((item, i) => (partners[i], (JsonObject?)item)),
            .. unpaired.Select(item => ((JsonObject?)item, (JsonObject?)null)),
        ];
    }

    /// <summary>The change of one field of two objects that may have a <c>unit</c>, or null when it means the same.</summary>
    public static Change? Quantity(string place, string name, JsonNode old, JsonNode @new, string field, bool isCapacity = false)
    {
        var (unitBefore, unitAfter) =
            field == "ratio" ? (Unit.None, Unit.None) : (Unit.Parse(Text(old["unit"]) ?? ""), Unit.Parse(Text(@new["unit"]) ?? ""));
        if ((Number(old[field]), Number(@new[field])) is not ({ } before, { } after) || unitBefore.Dimension != unitAfter.Dimension)
        {
            var (was, now) = (unitBefore.After(Text(old[field]) ?? "nothing"), unitAfter.After(Text(@new[field]) ?? "nothing"));
            return was == now ? null : new(ChangeKind.Value, place, name, was, now);
        }

        var converted = unitBefore == unitAfter ? before : unitAfter.FromBase(unitBefore.ToBase(before));
        var digits = NumberText.DigitsToTellApart(converted, after, NumberText.DefaultDigits);
        return Math.Abs(after - converted) <= (unitBefore == unitAfter ? 0 : AcrossUnits * Math.Abs(after))
            ? null
            : new(
                isCapacity && after > converted ? ChangeKind.Capacity : ChangeKind.Value,
                place,
                name,
                unitAfter.After(NumberText.Significant(converted, digits)),
                unitAfter.After(NumberText.Significant(after, digits))
            )
            {
                Percent = converted == 0 ? null : 100 * (after - converted) / Math.Abs(converted),
            };
    }

    /// <summary>The change of a part that only one side has.</summary>
    public static Change AddedOrRemoved(ChangeKind kind, string place, JsonNode? old, JsonNode? @new) =>
        new(kind, place, "the whole of it", IfPresent(old, "present"), IfPresent(@new, "present"));

    public static IEnumerable<Change> Errata(string place, JsonObject old, JsonObject @new) =>
        Pair(Items(old["errata"]), Items(@new["errata"]), "spec name")
            .SelectMany(pair => Leaves(ChangeKind.Erratum, place, Text((pair.New ?? pair.Old)?["name"]) ?? "", pair.Old, pair.New));

    /// <summary>The acceptances whose reasons differ. One that is new lets more pass, so the caller gives its kind.</summary>
    public static IEnumerable<Change> Accepted(ChangeKind kindIfNew, string place, JsonObject old, JsonObject @new) =>
        from line in Fields(old["accepted"], @new["accepted"])
        let before = Text(line.Old?["reason"])
        let after = Text(line.New?["reason"])
        where before != after
        select new Change(before is null ? kindIfNew : ChangeKind.Value, place, $"accepted: {line.Name}", before, after);

    /// <summary>Every leaf that differs. A citation or a description counts as such wherever it stands.</summary>
    public static IEnumerable<Change> Leaves(ChangeKind kind, string place, string name, JsonNode? old, JsonNode? @new)
    {
        if (old is JsonObject before && @new is JsonObject after)
        {
            var isQuantity = before.ContainsKey("value") && before.ContainsKey("unit") && before.Count == 2;
            if (isQuantity)
            {
                return Quantity(place, name, before, after, "value") is { } change ? [change with { Kind = kind }] : [];
            }

            return Fields(old, @new).SelectMany(field => LeavesOfField(kind, place, name, field));
        }

        static string? Brief(JsonNode? node) =>
            node is JsonObject part ? Text(part["formula"] ?? part["holds"] ?? part["about"]) ?? "present" : Text(node);
        return Brief(old) == Brief(@new) ? [] : [new(kind, place, name, Brief(old), Brief(@new))];
    }

    private static IEnumerable<Change> LeavesOfField(
        ChangeKind kind,
        string place,
        string owner,
        (string Name, JsonNode? Old, JsonNode? New) field
    )
    {
        var isWording = kind != ChangeKind.Erratum && field is { Name: "cite" or "about" or "title", Old: not JsonObject };
        var isFormula = field is { Name: "formula" or "demand" or "capacity" or "holds" or "when", New: JsonValue };
        var changes = Leaves(isWording ? ChangeKind.Citation : kind, place, $"{owner}.{field.Name}".TrimStart('.'), field.Old, field.New);
        return isFormula ? changes.Select(change => change with { IsFormula = true }) : changes;
    }
}
