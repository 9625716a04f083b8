using RailSpec.Reports.Documents;
using RailSpec.Reports.Schedules;

namespace RailSpec.Reports;

/// <summary>What stands under a table of allowables: what governs each cell, by a letter, and what the cells rest on.</summary>
internal sealed class TableNotes
{
    public const string ByOthersLead = "By others";

    private const string RestsOnAcceptance = "‡";

    private readonly Dictionary<int, Trace> _runs;
    private readonly List<string> _notes;

    public TableNotes(IReadOnlyList<ComparedValue> values, UnitSystem units)
    {
        _runs = values
            .Select(value => (value.Position, Run: RunOf(value)?.In(units)))
            .SelectMany(cell => cell.Run is { } run ? [(cell.Position, run)] : Array.Empty<(int, Trace)>())
            .ToDictionary();
        _notes = [.. values.SelectMany(NotesOf).Distinct()];
    }

    /// <summary>The run at each allowable, and that of each cell which accepts something.</summary>
    public IEnumerable<Trace> Runs => _runs.Values;

    public IEnumerable<(string Name, string Text)> Assumed => AssumedAmong(Runs.SelectMany(CalcSheet.InputsOf));

    public IEnumerable<string> ByOthers => LeftToOthers(Runs);

    public static IEnumerable<(string Name, string Text)> AssumedAmong(IEnumerable<TraceValue> inputs) =>
        inputs.Where(input => input.Assumed).Select(input => (input.Setter().LocalName, input.ToString()));

    /// <summary>Such as "the largest spacing that passes, rounded down to 1 in".</summary>
    public static string Sought(PublishedCell cell, string name) =>
        $"the {cell.Seeks?.InLowerCase()} {name} that passes"
        + (cell.Multiple is null ? "" : $", rounded {(cell.Seeks == Extreme.Largest ? "down" : "up")} to {cell.Multiple}");

    public string? Letters(ComparedValue value)
    {
        var letters = string.Join(',', NotesOf(value).Select(note => Letter(_notes.IndexOf(note))));
        var isLenient = _runs.GetValueOrDefault(value.Position)?.Accepted.Any(line => !line.Holds) == true;
        return letters + (isLenient ? RestsOnAcceptance : "") is { Length: > 0 } marks ? marks : null;
    }

    /// <summary>All that applies to one cell, for a sheet that has no room for notes below.</summary>
    public string InFull(ComparedValue value) =>
        string.Join(' ', NotesOf(value).Concat(_runs.TryGetValue(value.Position, out var run) ? Provisos([run]) : []));

    public IEnumerable<Paragraph> Paragraphs()
    {
        var lettered = string.Join(' ', _notes.Select((note, i) => $"({Letter(i)}) {note}"));
        var key = Runs.Any(run => run.Accepted.Any(line => !line.Holds)) ? $" {RestsOnAcceptance} It rests on what is accepted." : "";
        string[] lines = [$"{(lettered.Length == 0 ? "" : $"What governs: {lettered}")}{key}".Trim(), .. Provisos([.. Runs])];
        return lines.Where(line => line.Length > 0).Select(line => new Paragraph(line, Tone.Quiet));
    }

    private static IEnumerable<string> LeftToOthers(IEnumerable<Trace> runs) =>
        runs.SelectMany(run => run.ByOthers).Select(line => PlainWords.Small(PlainWords.Title(line.Info))).Distinct();

    private static Trace? RunOf(ComparedValue value) =>
        value.Cell.Seeks is not null ? value.Solution?.At?.Trace()
        : value.Cell.Run.Accepted.Count > 0 ? value.Cell.Run.Trace()
        : null;

    private static string Letter(int index) => CellRange.ColumnName(index).ToLowerInvariant();

    private static IEnumerable<string> NotesOf(ComparedValue value)
    {
        var note = value.Solution switch
        {
            _ when value.Cell.Seeks is null => null,
            null => $"The check refuses it: {PlainWords.WithoutId(value.Refusal ?? "", value.Cell.Run.Check)}",
            { At: null, Obstacle: { } line } solution when solution.Ranges.Count == 0 => $"Nothing passes. {Named(solution.Check, line)}",
            { Value: not null, Obstacle: { } line } solution => Named(solution.Check, line),
            var solution => PlainWords.Capital(PlainWords.WithoutId(solution.Reason, solution.Check)),
        };
        return new[] { note, value.Caveat }.OfType<string>().Select(text => text.TrimEnd('.') + ".");
    }

    private static string Named(CheckInfo check, NamedLine line)
    {
        var title = line.Line is ScopeInfo ? $"Scope: {PlainWords.Small(PlainWords.Title(line.Line))}" : InPart(check, line);
        return line.Line.Judgement ? $"{title} (a judgement)" : title;
    }

    private static string InPart(CheckInfo check, NamedLine line)
    {
        var title = PlainWords.Title(line.Line);
        return PartTitle(check, line) is { } part ? PlainWords.InPart(PlainWords.Capital(part), title) : title;
    }

    private static string? PartTitle(CheckInfo check, NamedLine line)
    {
        var member = DottedNames.First(line.Name);
        var part = check.Parts.FirstOrDefault(known => known.Members.Contains(member));
        var members = part?.Members ?? [member];
        var uses = check.Steps.Where(step => members.Contains(step.Name) && step.Cases.Any(branch => branch.Used is not null)).ToList();

        // A part that has several uses does not say which of them is meant.
        if (member != line.Name && (part is null || uses.Count > 1) && uses.Find(step => step.Name == member) is { } use)
        {
            return PlainWords.Brief(use.About ?? PlainWords.Of(member)).Split(',')[0];
        }

        return part is null ? null : PlainWords.ShortTitle(part);
    }

    private static IEnumerable<string> Provisos(List<Trace> runs)
    {
        foreach (var same in runs.SelectMany(Exceeded).GroupBy(line => line.Reason))
        {
            var lines = same.GroupBy(line => line.Title, line => line.Ratio)
                .Select(line =>
                    line.Key
                    + (
                        line.Max() is { } ratio
                            ? $", ratio up to {NumberText.Fixed(Math.Ceiling(ratio * 100) / 100, 2)}"
                            : ", which does not hold"
                    )
                );
            yield return $"Accepted: {string.Join("; ", lines)}. Reason: {same.Key.TrimEnd('.')}.";
        }

        foreach (var line in CalcFindings.NotChecked(runs.SelectMany(run => run.Unchecked)))
        {
            yield return line;
        }

        if (LeftToOthers(runs).ToList() is [_, ..] left)
        {
            yield return $"{ByOthersLead}: {string.Join("; ", left)}.";
        }

        var unused = runs.SelectMany(run => run.Unused)
            .CountBy(input => input.Name)
            .Where(input => input.Value == runs.Count)
            .Select(input => input.Key);
        foreach (var line in RunCaveats.NotUsed(unused))
        {
            yield return line;
        }
    }

    // An accepted line that holds anyway changes no cell.
    private static IEnumerable<(string Title, double? Ratio, string Reason)> Exceeded(Trace run) =>
        run
            .Limits.Where(limit => !limit.Passed)
            .Select(limit => (Line: new NamedLine(limit.Name, limit.Info), limit.Ratio, limit.AcceptedBy))
            .Concat(
                run.Scope.Where(line => !line.Holds)
                    .Select(line => (Line: new NamedLine(line.Name, line.Info), Ratio: (double?)null, line.AcceptedBy))
            )
            .Where(line => line.AcceptedBy is not null)
            .Select(line => (PlainWords.Small(InPart(run.Check, line.Line)), line.Ratio, line.AcceptedBy?.Reason ?? ""));
}
