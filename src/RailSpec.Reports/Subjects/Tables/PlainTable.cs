using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>A table as a report prints it: headings in words, and the source's print only where it differs.</summary>
/// <param name="grid">The table.</param>
/// <param name="said">The long notes that stand under earlier tables of the report.</param>
internal sealed class PlainTable(TableGrid grid, HashSet<string> said)
{
    private readonly PublishedBlock _table = grid.Table;

    public IEnumerable<Block> Blocks()
    {
        var differs = grid.Values.Any(ComparedText.Differs)
            ? "In brackets: the source's print, where it differs; the appendix gives the cause."
            : "";
        string?[] before = [_table.About, Typeset.Unit(Legend()), Typeset.Unit(grid.Conditions())];
        Block?[] blocks =
        [
            new Paragraph(string.Join(' ', before.OfType<string>()).Trim(), Tone.Quiet),
            Cells(),
            $"{differs} {grid.BeyondScopeKey}".Trim() is { Length: > 0 } key ? new Paragraph(key, Tone.Quiet) : null,
            .. grid.Notes.Paragraphs().Select(Once),
        ];
        return blocks.OfType<Block>();
    }

    private static ValueInfo? Member(CheckInfo check, string name)
    {
        var first = DottedNames.First(name);
        var found = check.Inputs.Concat<ValueInfo>(check.Steps).FirstOrDefault(member => member.Name == first);
        if (name.Split('.', 2) is not [_, var rest])
        {
            return found;
        }

        var branches = (found as StepInfo)?.Cases ?? [];
        return branches.Select(branch => branch.Use is { } used ? Member(used, rest) : null).FirstOrDefault(inner => inner is not null);
    }

    private static string Meaning(CheckInfo check, string name) =>
        !PlainWords.IsWord(name) && Member(check, name)?.About is { } about
            ? PlainWords.Small(PlainWords.Brief(about))
            : PlainWords.Of(name.Replace('.', ' '));

    private Paragraph Once(Paragraph note) =>
        note.Text.StartsWith(TableNotes.ByOthersLead, StringComparison.Ordinal) && !said.Add(note.Text)
            ? note with
            {
                Text = $"{TableNotes.ByOthersLead}: the same as under an earlier table.",
            }
            : note;

    private string Legend()
    {
        var meanings = grid
            .Values.Select(value => value.Cell)
            .Select(cell =>
                cell.Seeks is not null ? TableNotes.Sought(cell, Meaning(cell.Run.Check, cell.Name))
                : Member(cell.Run.Check, cell.Name)?.About is { } about ? $"{PlainWords.Small(PlainWords.Brief(about))} ({cell.Name})"
                : cell.Name
            );
        return $"Cells{grid.UnitSuffix(grid.Values)}: {string.Join("; ", meanings.Distinct())}.";
    }

    private Grid Cells()
    {
        var (columns, check) = (Enumerable.Range(0, _table.Columns.Count).ToList(), grid.Values[0].Cell.Run.Check);
        var hasOneUnit = grid.CommonUnit(grid.Values) is not null;
        string Header(int column)
        {
            var label = InWords(grid.OwnLabel(column), [.. grid.Column(column)], namesNumbers: _table.ColumnAxis is null);
            var unit = hasOneUnit ? "" : grid.UnitSuffix(grid.Column(column));
            return (label.Length > 0 ? label : PlainWords.Capital(Meaning(check, grid.Values[column].Cell.Name))) + unit;
        }

        var groups =
            _table.ColumnGroups.Count > 0
                ? columns.ConvertAll(column => InWords(_table.ColumnGroups[column], [.. grid.Column(column)], namesNumbers: true))
            : _table.ColumnAxis is { } axis ? columns.ConvertAll(_ => PlainWords.Capital(Meaning(check, axis)))
            : [];
        return new(
            [_table.RowAxis is null ? "" : PlainWords.Capital(Meaning(check, _table.RowAxis)), .. columns.Select(Header)],
            [.. grid.Rows.Select(Row)]
        )
        {
            Groups = groups.Count == 0 ? [] : ["", .. groups],
            Symbols = [.. grid.Values.Select(value => value.Cell.Name).Distinct()],
        };
    }

    private Cell[] Row(ComparedValue[] row) =>
        [InWords(row[0].Row ?? "", row, namesNumbers: _table.RowAxis is null) + grid.UnitOfRow(row), .. row.Select(Shown)];

    // The print stands without its mark, and only where it differs.
    private Cell Shown(ComparedValue value)
    {
        var cell = grid.Shown(value);
        return cell with { Detail = ComparedText.Differs(value) ? cell.Detail?[..^ComparedText.Mark(value.Status).Length] : null };
    }

    // A label that is made of the values which its cells share is put as a reader would say them.
    private string InWords(string label, ComparedValue[] cells, bool namesNumbers)
    {
        var check = cells[0].Cell.Run.Check;
        var shared = cells[0]
            .Cell.Run.Given.Where(given => cells.All(cell => cell.Cell.Run.Given.Contains(given)))
            .Except(_table.Given)
            .ToList();
        string Part(string text)
        {
            var at = shared.FindIndex(given => given.Value == text);
            if (at < 0 || Member(check, shared[at].Name) is not { } input)
            {
                return text;
            }

            shared.RemoveAt(at);
            var name = PlainWords.IsWord(input.Name) ? PlainWords.Of(input.Name) : input.Name;
            return input.Shape.Kind == ValueKind.Choice
                ? input.Data?.Invoke().TitleOf((int)input.Shape.Parse(text).Number) ?? PlainWords.Of(text)
                : $"{(namesNumbers ? $"{name} = " : "")}{grid.Converted(text)}";
        }

        return string.Join(", ", label.Split(", ").Select(Part));
    }
}
