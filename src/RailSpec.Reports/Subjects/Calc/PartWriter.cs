using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>Writes the parts of one run in turn, each value once, and each constant before the first line that reads it.</summary>
internal sealed class PartWriter(Trace trace, Derivation derivation, Equations equations, Citations citations, SharedWork shared)
{
    private readonly RunTree _tree = derivation.Tree;
    private readonly Statements _statements = new(derivation, equations, citations, shared);
    private readonly HashSet<string> _lines = [];
    private string _lastCite = "";

    public List<Block> Blocks(Part part, int level)
    {
        List<Entry> entries =
        [
            .. part
                .Values.Select(value => new Entry(_tree.Order(value), GroupOf(value), value, null))
                .Concat(Folded.Worst(part.Limits).Select(limit => EntryOf(limit)))
                .OrderBy(entry => entry.Order),
        ];
        List<Block> blocks = [new Heading($"{part.Number}. {part.Title}", level)];
        var whole = entries.Select(entry => entry.Group).OfType<TraceValue>().Select(Outermost).Distinct().ToList() is [var only]
            ? only
            : null;
        HashSet<string> begun = [];
        foreach (var run in Runs(entries))
        {
            _lastCite = "";
            List<Block> lines = [.. run.SelectMany(Lines)];
            var operands = run.SelectMany(entry => entry.Value is { } value ? derivation.Needs(value) : entry.Limit?.Operands ?? []);
            var constants = _statements.Constants(derivation.ConstantsAmong(operands));
            var lead = Lead(run[0].Group, whole) ?? (blocks.Count > 1 ? part.ShortTitle : null);

            // A line or two between others, such as an argument, need no lead of their own.
            var isNew = run.Exists(entry => entry.Value?.Role != TraceRole.Argument) && run[0].Group is { } group && begun.Add(group.Name);
            if (constants.Count > 0 || (lead is not null && lines.Count > (isNew ? 0 : 2)))
            {
                blocks.Add(new Statement(lead ?? "Data", constants, []) { IsLead = lead is not null });
            }

            blocks.AddRange(lines);
        }

        return [.. blocks, .. RatiosByCase(part)];
    }

    // The use that the lines are in, and the one round that. The part's heading serves for the use that makes it up.
    private string? Lead(TraceValue? group, TraceValue? whole)
    {
        var uses = group is null
            ? []
            : OwnUses(group, isInside: true).Where(use => use != whole || use.Key is not null).TakeLast(2).ToList();
        var titles = uses.Select(use => PlainWords.Title(use) + (use.Key is { } key ? $" ({PlainWords.Of(key)})" : ""));
        return uses.Count == 0 ? null : string.Join(": ", titles.Select((title, i) => i == 0 ? title : PlainWords.Small(title)));
    }

    private IEnumerable<Block> Lines(Entry entry) =>
        entry.Value is { } value ? Value(value)
        : entry.Limit is { } limit ? [Limit(limit)]
        : [];

    private IEnumerable<Block> RatiosByCase(Part part) =>
        from limit in part.Limits
        where limit.Name.Contains('[')
        let item = _tree.Find(limit.Name[..(limit.Name.IndexOf("].", StringComparison.Ordinal) + 1)])
        group (Limit: limit, item?.Key) by item is null ? null : _tree.Parent(item) into cases
        where cases.Key is not null && cases.DistinctBy(one => one.Key).Count() > 1
        select Statements.ByCase(
            $"{PlainWords.Title(cases.Key)}. The highest ratio in each case",
            cases.GroupBy(one => one.Key ?? "", one => one.Limit).Select(same => (same.Key, same.MaxBy(Folded.Severity)?.RatioText ?? ""))
        );

    private TraceValue Outermost(TraceValue use) => Array.Find(_tree.Enclosing(use), outer => outer.Used is not null) ?? use;

    private static List<List<Entry>> Runs(List<Entry> entries)
    {
        List<List<Entry>> runs = [];
        foreach (var entry in entries)
        {
            if (runs.Count == 0 || entry.Group != runs[^1][0].Group)
            {
                runs.Add([]);
            }

            runs[^1].Add(entry);
        }

        return runs;
    }

    private Entry EntryOf(TraceLimit limit) =>
        _tree.OwnerOf(limit.Name) is { } owner
            ? new(_tree.Order(derivation.EnclosingStatedUse(owner) ?? owner), GroupOf(owner, isInside: true), null, limit)
            : new(int.MaxValue, null, null, limit);

    private TraceValue? GroupOf(TraceValue value, bool isInside = false) => OwnUses(value, isInside).LastOrDefault();

    // The uses round a value that are worked, other than short provisions.
    private IEnumerable<TraceValue> OwnUses(TraceValue value, bool isInside) =>
        _tree
            .Enclosing(value)
            .Concat(isInside ? [value] : [])
            .Where(use => use.Used is { } check && !derivation.IsStated(use) && !Derivation.IsProvision(check, trace.Check.Spec));

    private IEnumerable<Block> Value(TraceValue value)
    {
        if (value.Role == TraceRole.Use)
        {
            _lastCite = "";
            return _statements.Use(value);
        }

        if (value.Formula is not { } formula)
        {
            return _statements.Lists(PlainWords.Title(value), [value]);
        }

        var line = equations.Step(value, formula, Caption(value));
        return _lines.Add($"{line.Caption} {string.Join(' ', line.Terms.Select(term => term.Relation + term.Formula))}")
            ? [line with { Id = equations.Define(value), Cite = Cited(value.Role == TraceRole.Step ? value.Cite : null) }]
            : [];
    }

    // A short provision has no lead, so its lines say what it is for.
    private string Caption(TraceValue value) =>
        _tree.Parent(value) is { Used: { } check } use
        && Derivation.IsProvision(check, trace.Check.Spec)
        && use.Info.About is not null
        && _tree.Parent(use) is not null
            ? $"{PlainWords.Title(use)}: {PlainWords.Small(PlainWords.Caption(value))}"
            : PlainWords.Caption(value);

    private Working Limit(TraceLimit limit) =>
        equations.Limit(limit, PlainWords.Title(limit, trace, _tree, namesItsUse: false)) with
        {
            Cite = Cited(limit.Cite),
            Outcome = CalcFindings.Outcome(limit),
        };

    // A source is named where it changes.
    private string Cited(Citation? cite)
    {
        var text = citations.Of(cite);
        if (text.Length == 0 || text == _lastCite)
        {
            return "";
        }

        _lastCite = text;
        return text;
    }

    private sealed record Entry(int Order, TraceValue? Group, TraceValue? Value, TraceLimit? Limit);
}
