using System.Text.Json;
using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;
using static RailSpec.Reports.Review.Facts;

namespace RailSpec.Reports.Review;

/// <summary>Compares two rendered folders, or two JSON results, by meaning.</summary>
public static class Diff
{
    /// <exception cref="InvalidDataException">A side is not a rendered folder or a JSON result, or the two are not alike.</exception>
    public static List<Change> Between(string old, string @new)
    {
        try
        {
            var (before, after) = (Load(old), Load(@new));
            var areFolders = Directory.Exists(old);
            var areAlike = areFolders ? Directory.Exists(@new) : !Directory.Exists(@new) && KindOf(before[0]) == KindOf(after[0]);
            if (!areAlike)
            {
                throw new InvalidDataException(
                    $"'{old}' and '{@new}' are different kinds of result. Compare two rendered folders, or two results of one command."
                );
            }

            var changes = areFolders
                ? Pair(before, after, "spec check table").SelectMany(pair => Of(pair.Old, pair.New))
                : Of(before[0], after[0]);
            return
            [
                .. changes
                    .Distinct()
                    .OrderBy(change => change.Kind != ChangeKind.Verdict)
                    .ThenBy(change => change.Kind != ChangeKind.Allowable)
                    .ThenBy(change => change.Kind),
            ];
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or NotationException)
        {
            throw new InvalidDataException($"'{old}' or '{@new}' is not as railspec wrote it: {error.Message}", error);
        }
    }

    private static List<JsonObject> Load(string path)
    {
        if (File.Exists(path))
        {
            return [Read(path)];
        }

        if (!Directory.Exists(path))
        {
            throw new InvalidDataException($"There is no file or folder '{path}'.");
        }

        var folder = new RenderedFolder(path);
        return folder.HasIndex
            ? [.. folder.Listed().Where(name => name.EndsWith(".json", StringComparison.Ordinal)).Select(name => Read(folder.At(name)))]
            : throw new InvalidDataException($"'{path}' has no {RenderedFolder.IndexName}, so railspec render did not write it.");
    }

    private static JsonObject Read(string path)
    {
        try
        {
            var parsed = JsonNode.Parse(File.ReadAllText(path), documentOptions: new() { MaxDepth = 1000 });
            if (parsed is not JsonObject result || Number(result["format"]) is not { } format)
            {
                throw new InvalidDataException($"{path} is not a result that railspec wrote with --format json.");
            }

            return format <= Json.Format
                ? result
                : throw new InvalidDataException($"{path} is in format {format}, which a later RailSpec wrote.");
        }
        catch (JsonException error)
        {
            throw new InvalidDataException(
                $"{path}({error.LineNumber + 1},{error.BytePositionInLine + 1}): this is not JSON. To compare two specs, render each into a folder and compare those.",
                error
            );
        }
    }

    private static string KindOf(JsonObject result) =>
        result["runs"] is not null ? "check"
        : result["verdict"] is not null ? "run"
        : result["values"] is JsonArray ? "values"
        : result["spec"] is not null ? "spec"
        : result["report"] is not null ? "report"
        : "other";

    private static IEnumerable<Change> Of(JsonObject? old, JsonObject? @new)
    {
        var either = @new ?? old;
        var place = Text(either?["table"] ?? either?["check"] ?? either?["spec"] ?? either?["report"]) ?? "";
        return old is null || @new is null
            ? [AddedOrRemoved(ChangeKind.Definition, place, old, @new)]
            : KindOf(@new) switch
            {
                "run" => new RunDiff(place, old, @new).Changes(withDefinitions: true),
                "check" => Leaves(ChangeKind.Definition, place, "", old["definition"], @new["definition"])
                    .Concat(
                        Pair(Items(old["runs"]), Items(@new["runs"]), "case given", "given", "case")
                            .SelectMany(pair => Case(place, pair.Old, pair.New))
                    ),
                "values" => Table(place, old, @new),
                "spec" => Leaves(ChangeKind.Definition, place, "", old["data"], @new["data"])
                    .Concat(Leaves(ChangeKind.Citation, place, "title", old["title"], @new["title"]))
                    .Concat(Leaves(ChangeKind.Erratum, place, "", old["errata"], @new["errata"]))
                    .Concat(ReportDiff.Sections(place, old, @new)),
                "report" => Parts(place, "cases", old, @new)
                    .Concat(Parts(place, "tables", old, @new))
                    .Concat(ReportDiff.Sections(place, old, @new)),
                _ => Leaves(ChangeKind.Value, place, "", old, @new),
            };
    }

    private static IEnumerable<Change> Parts(string report, string kind, JsonObject old, JsonObject @new) =>
        from part in Fields(old[kind], @new[kind])
        from change in Of(part.Old as JsonObject, part.New as JsonObject)
        select change with
        {
            Place = $"{report}.{part.Name}",
        };

    private static IEnumerable<Change> Case(string check, JsonObject? old, JsonObject? @new)
    {
        var place = $"{check} ({Text((@new ?? old)?["case"])})";
        if (old?["run"] is not JsonObject before || @new?["run"] is not JsonObject after)
        {
            static string? State(JsonObject? worked) =>
                worked is null ? null : $"{Text(worked["run"]?["verdict"]) ?? "refused"} for {Text(worked["given"])}";
            return State(old) == State(@new)
                ? []
                : [new(old is null || @new is null ? ChangeKind.Definition : ChangeKind.Verdict, place, "case", State(old), State(@new))];
        }

        var values = Pair(Items(old["values"]), Items(@new["values"]), "name cite printed", "name printed", "name");
        return new RunDiff(place, before, after)
            .Changes(withDefinitions: false)
            .Concat(values.SelectMany(pair => Print(place, pair.Old, pair.New)))
            .Concat(ReportDiff.Figures(place, old["figures"], @new["figures"]));
    }

    private static IEnumerable<Change> Table(string table, JsonObject old, JsonObject @new)
    {
        var moved = Fields(old["sources"], @new["sources"])
            .Where(source => source is { Old: not null, New: not null } && Text(source.Old) != Text(source.New))
            .ToList();
        var cause =
            moved.Count == 0 ? null : string.Join("; ", moved.Select(source => $"{source.Name} ({Text(source.Old)} → {Text(source.New)})"));
        var cells = Pair(
            Items(old["values"]),
            Items(@new["values"]),
            "spec check table row column name cite printed computed",
            "spec check table row column name cite printed",
            "spec check table row column name"
        );
        return cells
            .SelectMany(pair => Cell(table, pair.Old, pair.New, cause))
            .Concat(Leaves(ChangeKind.Definition, table, "given", old["given"], @new["given"]))
            .Concat(Leaves(ChangeKind.Value, table, "by others", old["by_others"], @new["by_others"]))
            .Concat(Leaves(ChangeKind.Citation, table, "about", old["about"], @new["about"]))
            .Concat(Leaves(ChangeKind.Citation, table, "title", old["title"], @new["title"]))
            .Concat(Errata(table, old, @new));
    }

    private static IEnumerable<Change> Cell(string table, JsonObject? old, JsonObject? @new, string? cause)
    {
        var cell = @new ?? old;
        var place = table.Length > 0 ? table : $"{Text(cell?["spec"])}.{Text(cell?["table"] ?? cell?["check"])}";
        if (old is null || @new is null)
        {
            return Print(place, old, @new);
        }

        var change = Quantity(place, NameOf(cell), old, @new, "computed", IsTrue(@new["capacity"]));
        IEnumerable<Change> changes =
            @new["allowable"] is not null ? ReportDiff.Allowable(place, NameOf(cell), old, @new, change)
            : change is null ? []
            : [change with { Kind = Text(@new["name"]) == "verdict" ? ChangeKind.Verdict : change.Kind }];
        return Print(place, old, @new)
            .Concat(changes.Select(found => found with { Cause = cause }))
            .Concat(Accepted(ChangeKind.Allowable, place, old, @new));
    }

    private static string NameOf(JsonObject? cell) => ComparedText.NameOf(Text(cell?["row"]), Text(cell?["column"]), Text(cell?["name"]));

    // How a value stands to the print, apart from the value itself.
    private static IEnumerable<Change> Print(string place, JsonObject? old, JsonObject? @new)
    {
        static string? Standing(JsonObject? cell) => $"{Text(cell?["status"])} {Text(cell?["errata"])}".Trim();

        var name = NameOf(@new ?? old);
        return old is null || @new is null
            ?
            [
                new(
                    ChangeKind.Definition,
                    place,
                    $"print of {name}",
                    Text(old?["printed"] ?? old?["computed"]),
                    Text(@new?["printed"] ?? @new?["computed"])
                ),
            ]
            :
            [
                .. Leaves(ChangeKind.Definition, place, $"print of {name}", old["printed"], @new["printed"]),
                .. Leaves(ChangeKind.Citation, place, "cite", old["cite"], @new["cite"]),
                .. Standing(old) == Standing(@new)
                    ? []
                    : new Change[] { new(ChangeKind.Erratum, place, $"status of {name}", Standing(old), Standing(@new)) },
            ];
    }
}
