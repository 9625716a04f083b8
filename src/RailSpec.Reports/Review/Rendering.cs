using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports.Review;

/// <summary>The files that reviewers diff, by relative path. They hold no date, path, hash or version, so only a change of meaning shows.</summary>
public static class Rendering
{
    // Maths libraries differ in the last bits from one system to the next, and at twelve digits that would sometimes show.
    private const int Digits = 8;

    public static SortedDictionary<string, string> Of(IReadOnlyList<SpecInfo> specs) => Of(specs, Detail.Full);

    /// <summary>The detail is that of the Markdown. JSON has everything.</summary>
    public static SortedDictionary<string, string> Of(IReadOnlyList<SpecInfo> specs, Detail detail)
    {
        var folders = new FileNames();
        var rendered = specs
            .Select(spec => (Spec: spec, Folder: folders.Claim(spec.Id)))
            .ToList()
            .AsParallel()
            .AsOrdered()
            .Select(part => (part.Spec, part.Folder, Pages: Pages(part.Spec, detail)))
            .ToList();
        var index = new Grid(
            ["Spec", "Title", "Printed values"],
            [
                .. rendered.Select(part =>
                    new Cell[]
                    {
                        new(part.Spec.Id) { Link = $"{part.Folder}/README.md" },
                        part.Spec.Title,
                        part.Pages.Counts,
                    }
                ),
            ]
        );
        var files = rendered
            .SelectMany(part => part.Pages.Files.Select(file => ($"{part.Folder}/{file.Name}", file.Text)))
            .Append(
                (
                    "README.md",
                    Markdown.Write(
                        new("Calculations", $"Written by railspec render from the specs; do not edit. {Colophon.Notice}", [index])
                    )
                )
            );
        return new(files.ToDictionary(), StringComparer.Ordinal);
    }

    private static (string Counts, List<(string Name, string Text)> Files) Pages(SpecInfo spec, Detail detail)
    {
        var (names, files, whole) = (new FileNames(), new List<(string, string)>(), new SpecReport(spec));
        Cell[] Page(string kind, string name, string title, Report report, IEnumerable<ComparedValue> values)
        {
            var stem = names.Claim($"{kind}.{name}");
            files.AddRange(Files(stem, stem, report.ToDocument(Medium.Page, detail), report.ToJson()));
            return [new(name) { Link = stem + ".md" }, title, ComparedText.Counts(values)];
        }

        var checks = CheckRecordReport
            .AllOf(spec)
            .ConvertAll(record => Page("check", record.Name, record.Check.Title, record, record.Values));
        var tables = spec
            .Tables.Select(table => (table, Report: new TableReport(table)))
            .Select(part => Page("table", part.table.Name, part.table.Title, part.Report, part.Report.Values))
            .ToList();
        Block[] blocks =
        [
            .. RunReport.Section("Checks", 2, new Grid(["Check", "Title", "Printed values"], checks)),
            .. RunReport.Section("Tables", 2, new Grid(["Table", "Title", "Printed values"], tables)),
        ];
        if (spec.Sections.Count > 0)
        {
            files.Add(
                ("sections.md", Markdown.Write(new(spec.Title, "The sections of its report", [.. spec.Sections.SelectMany(Section)])))
            );
            blocks =
            [
                new Grid(
                    [],
                    [
                        [new("The sections of its report") { Link = "sections.md" }],
                    ]
                ),
                .. blocks,
            ];
        }

        var front = whole.Front().ToList();
        files.AddRange(
            Files(
                "README",
                "spec",
                new(
                    spec.Title,
                    $"{spec.Id}{(Colophon.Origin(spec) is { } origin ? $", {origin}" : "")}",
                    [front[0], .. blocks, .. front.Skip(1)]
                ),
                whole.ToJson()
            )
        );
        return (whole.Counts, files);
    }

    // What a section shows has files of its own, and pictures are the author's files.
    private static IEnumerable<Block> Section(SectionInfo section) =>
        [
            new Heading(section.Title, section.IsInner ? 3 : 2),
            .. SectionProse.Read(section, UnitSystem.Declared, 4, (_, _) => null),
            new Bullets([.. section.Shown.Select(exhibit => $"Shows {SectionsJson.Name(exhibit)}")]),
        ];

    private static (string, string)[] Files(string page, string data, Document document, JsonObject json) =>
        [(page + ".md", Markdown.Write(document with { Specs = [] })), (data + ".json", Json.Write(json, Digits))];

    // Windows and macOS take names that differ only in case for one file.
    private sealed class FileNames
    {
        private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

        public string Claim(string name) => _taken.Add(name) ? name : Claim(name + "_");
    }
}
