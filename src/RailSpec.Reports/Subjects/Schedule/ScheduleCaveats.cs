using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;
using RailSpec.Reports.Schedules;

namespace RailSpec.Reports;

/// <summary>What the rows of a schedule assume and leave to others, each said once: for all rows, or in a lettered note.</summary>
internal sealed class ScheduleCaveats(Schedule schedule)
{
    private const string Inside = "The checks that it uses have defaults of their own. The calculation of a single row lists them.";

    private readonly Dictionary<string, IReadOnlyList<Caveat>> _different = [];
    private readonly HashSet<ErratumInfo> _errata = [];
    private readonly HashSet<SpecInfo> _specs = [schedule.Check.Spec];
    private readonly Dictionary<string, string> _lettersOf = [];
    private List<string>? _commonGaps;
    private bool _assumesInside;

    /// <summary>The specs that any row rests on.</summary>
    public IReadOnlyList<SpecInfo> Specs => [.. _specs];

    /// <summary>What is not checked, or not used, in every row alike.</summary>
    public IReadOnlyList<string> CommonGaps => _commonGaps ?? [];

    /// <summary>The caveats that go together, under their letter. Those of all rows have none.</summary>
    private ILookup<string, Caveat> Notes => field ??= Group();

    /// <summary>Takes account of a row. All must be added before anything is asked.</summary>
    public ScheduleRow Add(ScheduleRow row)
    {
        if (row.Findings is { } findings)
        {
            _different.TryAdd(findings.CaveatKey, findings.Caveats);
            _commonGaps ??= [.. findings.Gaps];
            _commonGaps.RemoveAll(gap => !findings.Gaps.Contains(gap));
            _errata.UnionWith(findings.Errata);
            _specs.UnionWith(findings.Specs);
            _assumesInside |= findings.AssumesInside;
        }

        return row;
    }

    /// <summary>The letters of the notes that apply to a row.</summary>
    public string LettersOf(RowFindings findings)
    {
        if (!_lettersOf.TryGetValue(findings.CaveatKey, out var letters))
        {
            var notes = Notes.Where(note => note.Key.Length > 0 && findings.Caveats.Contains(note.First()));
            letters = string.Join(", ", notes.Select(note => note.Key));
            _lettersOf[findings.CaveatKey] = letters;
        }

        return letters;
    }

    public IEnumerable<Block> Blocks()
    {
        var assumed = Notes[""]
            .Where(caveat => caveat.Value is not null)
            .Select(caveat => new Cell[] { caveat.Name, caveat.Value, caveat.About });
        Block[] defaults = [.. assumed.Any() ? [new Grid([], [.. assumed])] : Array.Empty<Block>()];
        return
        [
            .. RunReport.Section(
                "Given for every row",
                2,
                new Grid([], [.. schedule.Given.Select(pair => new Cell[] { pair.Name, pair.Value })])
            ),
            .. RunReport.Section("Assumed in every row", 2, _assumesInside ? [.. defaults, new Paragraph(Inside, Tone.Quiet)] : defaults),
            .. RunReport.Section(
                "By others in every row",
                2,
                new Bullets([.. Notes[""].Where(caveat => caveat.Value is null).Select(Text)])
            ),
            .. RunReport.Section("Notes for some rows", 2, new Bullets([.. Notes.Where(note => note.Key.Length > 0).Select(Text)])),
            .. RunReport.Section("Errata behind the failures", 2, new Bullets([.. _errata.Select(ErratumText.Full)])),
        ];
    }

    /// <summary>The same in sentences, for a workbook, whose rows name their own caveats.</summary>
    public IEnumerable<string> Lines() =>
        [
            .. schedule.Given.Select(pair => $"Given for every row: {pair.Name} = {pair.Value}"),
            .. Notes
                .OrderBy(note => note.Key.Length > 0)
                .SelectMany(note =>
                    note.Select(caveat =>
                        $"{(caveat.Value is null ? "By others" : "Assumed")} in {(note.Key.Length == 0 ? "every row" : "some rows")}: {Text(caveat)}"
                    )
                ),
            .. _errata.Select(erratum => $"Erratum behind a failure: {ErratumText.Full(erratum)}"),
            .. _specs.Select(spec => $"Source: {Colophon.Of(spec)}"),
            .. Colophon.Cautions(_specs),
            Colophon.Notice,
        ];

    private static string Text(Caveat caveat) =>
        caveat.Value is not null ? $"{caveat.Name} = {caveat.Value}"
        : caveat.About is null ? caveat.Name
        : $"{caveat.Name}: {caveat.About.TrimEnd('.')}.";

    private static string Text(IGrouping<string, Caveat> note) =>
        Sentences.Join(
            $"Note {note.Key}.",
            Sentences.Listed("Assumed", note.Where(caveat => caveat.Value is not null).Select(Text), "; "),
            string.Join(' ', note.Where(caveat => caveat.Value is null).Select(caveat => $"By others, {Text(caveat)}"))
        );

    private ILookup<string, Caveat> Group()
    {
        var holders = _different.Values.Index().SelectMany(kind => kind.Item.Select(caveat => (Caveat: caveat, kind.Index)));
        var letters = new Dictionary<string, string>();
        return holders.GroupBy(holder => holder.Caveat, holder => holder.Index).ToLookup(LetterOf, caveat => caveat.Key);

        string LetterOf(IEnumerable<int> kinds)
        {
            if (kinds.Count() == _different.Count)
            {
                return "";
            }

            var key = string.Join(',', kinds);
            letters.TryAdd(key, CellRange.ColumnName(letters.Count));
            return letters[key];
        }
    }
}
