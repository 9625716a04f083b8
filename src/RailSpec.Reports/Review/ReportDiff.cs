using System.Text.Json.Nodes;
using static RailSpec.Reports.Review.Facts;

namespace RailSpec.Reports.Review;

/// <summary>Compares what a product report adds to a spec: allowables, sections and drawings.</summary>
internal static class ReportDiff
{
    /// <param name="place">The table.</param>
    /// <param name="name">The cell.</param>
    /// <param name="old">The cell before.</param>
    /// <param name="new">The cell after.</param>
    /// <param name="change">How its value changed, if it did.</param>
    public static IEnumerable<Change> Allowable(string place, string name, JsonObject old, JsonObject @new, Change? change)
    {
        var (before, after) = (Text(old["caveat"]), Text(@new["caveat"]));
        Change?[] changes =
        [
            change is null ? null : change with { Kind = AllowsMore(old, @new) ? ChangeKind.Allowable : ChangeKind.Value },
            before == after ? null : new(ChangeKind.Value, place, $"caveat of {name}", before, after),
            .. Leaves(ChangeKind.Value, place, $"what governs {name}", old["governing"], @new["governing"]),
        ];
        return changes.OfType<Change>();
    }

    public static IEnumerable<Change> Sections(string spec, JsonObject old, JsonObject @new)
    {
        var pairs = Pair(Items(old["sections"]), Items(@new["sections"]), "title text", "title", "text show");
        var kept = pairs.Where(pair => pair is { Old: not null, New: not null }).Select(pair => pair.Old).ToList();
        var before = Items(old["sections"]).Where(kept.Contains).ToList();
        static string Titles(IEnumerable<JsonObject?> sections) => string.Join("; ", sections.Select(section => Text(section?["title"])));

        return
        [
            .. Leaves(ChangeKind.Citation, spec, "revision", old["revision"], @new["revision"]),
            .. pairs.SelectMany(pair => Section($"{spec}, section “{Text((pair.New ?? pair.Old)?["title"])}”", pair.Old, pair.New)),
            .. before.SequenceEqual(kept)
                ? []
                : new Change[] { new(ChangeKind.Citation, spec, "order of sections", Titles(before), Titles(kept)) },
        ];
    }

    /// <summary>A result from before figures were recorded says nothing either way.</summary>
    public static IEnumerable<Change> Figures(string place, JsonNode? old, JsonNode? @new) =>
        from figure in old is null ? [] : Fields(old, @new)
        from change in Leaves(ChangeKind.Value, place, "", figure.Old, figure.New)
        select change with
        {
            Kind = ChangeKind.Value,
            IsFormula = false,
            Name = $"drawing “{figure.Name}”, {change.Name}".TrimEnd(',', ' '),
        };

    private static IEnumerable<Change> Section(string place, JsonObject? old, JsonObject? @new)
    {
        if (old is null || @new is null)
        {
            return [AddedOrRemoved(ChangeKind.Citation, place, old, @new)];
        }

        var values = Fields(old["values"], @new["values"]).Where(value => value is { Old: not null, New: not null });
        string[] wording = ["title", "level", "text", "show"];
        return values
            .SelectMany(value => Leaves(ChangeKind.Value, place, $"prose, {{{value.Name}}}", value.Old, value.New))
            .Concat(wording.SelectMany(field => Leaves(ChangeKind.Citation, place, field, old[field], @new[field])));
    }

    private static bool AllowsMore(JsonObject old, JsonObject @new) => Reach(@new) > Reach(old);

    // How far out a cell allows, on one scale for the largest and the smallest.
    private static double Reach(JsonObject cell)
    {
        var size = Number(cell["rank"]) ?? Unit.Parse(Text(cell["unit"]) ?? "").ToBase(Number(cell["computed"]) ?? double.NaN);
        return cell["computed"] is null ? double.NegativeInfinity
            : double.IsNaN(size) ? double.PositiveInfinity
            : Text(cell["allowable"]) == "smallest" ? -size
            : size;
    }
}
