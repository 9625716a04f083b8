using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A spec as a product report: cover, contents, its sections, references, and for a replayed one the differences from the print.</summary>
internal sealed class ProductReport : Report
{
    private const int Level = 2;

    private readonly SpecInfo _spec;
    private readonly UnitSystem _units;
    private readonly Verification _verification;
    private readonly List<ReportCase> _cases;
    private readonly IReadOnlyList<SectionInfo> _sections;
    private readonly List<List<Block>> _prose;

    /// <param name="spec">The spec.</param>
    /// <param name="units">Those of its results.</param>
    /// <param name="findPicture">Gives the picture for an address and a caption.</param>
    /// <exception cref="CheckRefusedException">A live value is absent.</exception>
    /// <exception cref="InvalidDataException">A picture cannot be shown.</exception>
    public ProductReport(SpecInfo spec, UnitSystem units, Func<string, string, Picture?> findPicture)
    {
        (_spec, _units, _verification, _cases) = (spec, units.OrThatOf(spec), new(spec), ReportCase.AllOf(spec));
        _sections = spec.Sections.Count > 0 ? spec.Sections : DefaultOutline.Of(spec);
        _prose = [.. _sections.Select(section => SectionProse.Read(section, _units, LevelOf(section) + 1, findPicture))];
    }

    /// <summary>More for the cover, such as the engineer. A label that it has already is replaced.</summary>
    public IReadOnlyList<(string Label, string Text)> Facts { get; init; } = [];

    /// <summary>What keeps it from being issued.</summary>
    public IReadOnlyList<string> Faults =>
        field ??= [.. _cases.Select(worked => worked.Fault).OfType<string>(), .. new VerificationReport(_verification).Faults()];

    public Verification Verification => _verification;

    public override bool HasDetail => true;

    // The spec's own pages are compared. Examples from other documents do not make it a replay.
    private bool IsReplay => _verification.Values.Any(value => value.Cite.Source is null);

    public override Document ToDocument(Medium medium) => ToDocument(medium, Detail.Calc);

    public override Document ToDocument(Medium medium, Detail detail)
    {
        var exhibits = new Exhibits(_spec, _sections, _cases, _units, detail);
        List<Heading> headings = [.. Headings()];
        Block[] body = [.. headings.SelectMany((heading, at) => Section(at, heading, exhibits))];
        Block[] closing =
        [
            .. RunReport.Section("References", Level, new Bullets([.. References(exhibits)])),
            .. RunReport.Section("Appendix: differences from the print", Level, [.. Appendix(exhibits)]),
        ];
        Block[] faults = Faults.Count == 0 ? [] : [new Banner("Not ready to issue", Tone.Bad, Faults)];
        var facts = CoverFacts().ToList();
        return new(
            _spec.Title,
            IsReplay ? "Recomputation of a published report" : "Product report",
            [
                // A replay is not the publisher's work, so it does not stand under their name.
                new Cover(IsReplay ? null : _spec.Publisher, null),
                new Contents([.. headings, .. closing.OfType<Heading>().Where(heading => heading.Level == Level)]),
                .. faults,
                .. body,
                .. closing,
            ]
        )
        {
            Specs = [.. exhibits.Runs.SelectMany(RunReport.SpecsOf).Prepend(_spec).Distinct()],
            TitleBlock = facts,
            RunningHead = string.Join(
                " · ",
                new[] { _spec.Title, _spec.Revision is null ? null : $"Revision {_spec.Revision}" }.OfType<string>()
            ),
        };
    }

    public override JsonObject ToJson() =>
        new JsonObject
        {
            ["format"] = Json.Format,
            ["report"] = _spec.Id,
            ["title"] = _spec.Title,
            ["faults"] = Json.Array(Faults),
            ["sections"] = SectionsJson.Of(_sections, _units),
            ["cases"] = Json.Object(
                _cases,
                worked => worked.Name,
                worked => worked.Trace is { } trace ? RunJson.Of(trace.In(_units)) : null
            ),
            ["tables"] = Json.Object(_spec.Tables, table => table.Name, table => new TableReport(table, _units).ToJson()),
        }.With(("revision", _spec.Revision));

    private IEnumerable<Heading> Headings()
    {
        var (outer, inner) = (0, 0);
        foreach (var section in _sections)
        {
            if (section.IsInner)
            {
                inner++;
            }
            else
            {
                outer++;
                inner = 0;
            }

            yield return new($"{outer}{(section.IsInner ? $".{inner}" : "")} {section.Title}", LevelOf(section));
        }
    }

    private static int LevelOf(SectionInfo section) => section.IsInner ? Level + 1 : Level;

    private Block[] Section(int at, Heading heading, Exhibits exhibits) =>
        [heading, .. _prose[at], .. _sections[at].Shown.SelectMany(exhibit => exhibits.Blocks(exhibit, _sections[at], heading.Level + 1))];

    private IEnumerable<(string, string)> CoverFacts()
    {
        (string Label, string? Text)[] own =
        [
            ("Source", IsReplay ? Colophon.Origin(_spec) : null),
            ("Revision", _spec.Revision),
            ("Date", IsReplay ? null : _spec.Date),
            ("Printed values", IsReplay ? ComparedText.Counts(_verification.Values) : null),
            ("Status", Faults.Count == 0 ? null : "Not ready to issue"),
        ];
        return own.Where(fact => fact.Text is not null && !Facts.Any(stated => stated.Label == fact.Label))
            .Select(fact => (fact.Label, fact.Text ?? ""))
            .Concat(Facts)
            .Append(("Spec", $"{_spec.Id}; hash {Colophon.ShortHash(_spec)}"));
    }

    private IEnumerable<string> References(Exhibits exhibits)
    {
        var cites = exhibits.Runs.SelectMany(run => run.Values).Where(value => value.Absence is null).Select(value => value.Cite);
        var documents = cites
            .Concat(_spec.Data.Select(data => data.Cite))
            .Concat(_spec.Published.Select(block => block.Cite))
            .Select(cite => cite?.Source);
        string[] source = IsReplay ? [$"{Colophon.Source(_spec).TrimEnd('.')}. A page that is cited alone is a page of this source."] : [];
        return source.Concat(exhibits.Codes).Union(documents.OfType<string>().Order(StringComparer.Ordinal));
    }

    private IEnumerable<Block> Appendix(Exhibits exhibits) =>
        _verification.Values.Count == 0
            ? []
            :
            [
                .. new PrintDifferences(_verification).Blocks(Level + 1),
                .. exhibits.LeftOut.ToList() is [_, ..] left
                    ? new Block[]
                    {
                        new Heading("In the spec, and not shown above", Level + 1),
                        new Paragraph($"{string.Join("; ", left)}.", Tone.Quiet),
                    }
                    : [],
            ];
}
