namespace RailSpec.Reports.Schedules;

/// <summary>Looks, on one sheet, for runs where no header reads them. They are refused, or they would pass for notes.</summary>
/// <param name="sheet">The sheet.</param>
/// <param name="names">The check's inputs.</param>
/// <param name="headers">The sound headers of the whole file.</param>
internal sealed class StrayValues(SourceSheet sheet, InputNames names, IReadOnlyList<TableHeader> headers)
{
    private const int LongestNearName = 40;
    private const string OpenQuote =
        $"A quote opens here and runs on into the rows below, which were not checked. Close or remove it. {EarlierResults.CheckTheCells}";

    private readonly List<InputInfo> _inputs = [.. headers.SelectMany(header => header.Columns).Select(column => column.Input).Distinct()];
    private readonly Dictionary<int, (InputInfo Input, string Text, int Row)> _namesAbove = [];

    /// <summary>Remembers the names of inputs in these cells, for the cells below them.</summary>
    public void NoteNames(SourceRow row, IEnumerable<int> columns)
    {
        foreach (var column in columns)
        {
            var text = row[column].Text.Trim();
            if (InputLike(text) is { } input)
            {
                _namesAbove[column] = (input, text, row.Number);
            }
        }
    }

    /// <summary>Why one of these cells, which no header reads, is likely to be an input all the same.</summary>
    public string? ValueUnderName(SourceRow row, IEnumerable<int> columns)
    {
        foreach (var column in columns)
        {
            if (_namesAbove.TryGetValue(column, out var name) && CellValues.Suits(name.Input, row[column]))
            {
                return $"'{row[column].Text}' stands under '{name.Text}' of row {name.Row}, but in no table. "
                    + $"Each table needs a header row of its own, with '{name.Input.Name}' in it, and goes under the one before.";
            }
        }

        return null;
    }

    /// <summary>Why a row among the runs of a table is likely to start a column that the header lacks.</summary>
    public string? NameWithoutHeader(SourceRow row, TableHeader header)
    {
        var first = header.Texts.Index().First(text => text.Item.Length > 0).Index;
        var absent = row
            .FilledColumns.Where(column => column > first && header.Heads(column))
            .SelectMany(column => names.Named(row[column].Text))
            .FirstOrDefault(input => !header.HasColumnFor(input));
        return absent is null
            ? null
            : $"'{absent.Name}' is not in the header above, so what stands under it is not read. Repeat the whole header in this row.";
    }

    /// <summary>Why a row with nothing under an input is likely to be a run all the same.</summary>
    public string? RunOutOfPlace(SourceRow row)
    {
        if (ResemblesRun(row))
        {
            return "The row looks like a run, but does not stand under a header that names its inputs.";
        }

        var line = string.Join(sheet.Delimiter ?? ' ', row.Cells.Select(cell => cell.Text));
        foreach (var delimiter in (DelimitedText.Delimiters + " ").Where(other => other != sheet.Delimiter && line.Contains(other)))
        {
            var split = Split(line, delimiter);
            if (
                ResemblesRun(split)
                || (
                    delimiter != ' '
                    && (LooksLikeHeader(split, delimiter) || headers.Any(header => IsCopy(split, header) || Fills(split, header)))
                )
            )
            {
                return "The row looks like part of a table, but its cells are separated in another way than those of the header.";
            }
        }

        return null;
    }

    /// <summary>Why the line breaks in a quoted cell of a run are likely to be the ends of rows.</summary>
    public string? QuotedInRun(SourceRow row) =>
        row.JoinedLines.Count > 0 && LinesOf(row) is var lines && (lines.Count(IsRun) > 1 || lines[1..^1].Exists(NamesInput))
            ? OpenQuote
            : null;

    /// <summary>The same for a header, whose cells often have line breaks.</summary>
    public string? QuotedInHeader(SourceRow row) => LinesOf(row).Exists(IsRun) ? OpenQuote : null;

    /// <summary>The same for a row that would be skipped, where less doubt is enough.</summary>
    public string? QuotedInNote(SourceRow row) =>
        LinesOf(row).Exists(line => IsRun(line) || NamesInput(line) || (line.Cells.Length > 1 && Array.Exists(line.Cells, IsNumber)))
            ? OpenQuote
            : null;

    private InputInfo? InputLike(string text)
    {
        if (names.Named(text) is [var named, ..])
        {
            return named;
        }

        var mayBeNear = text.Length is > 0 and <= LongestNearName && char.IsLetter(text[0]);
        return mayBeNear ? InputNames.Nearly(text, _inputs, []) : null;
    }

    private static bool IsNumber(SourceCell cell) => cell.Text.Trim() is [>= '0' and <= '9', ..];

    private List<SourceRow> LinesOf(SourceRow row) => [.. row.JoinedLines.Select(line => Split(line, sheet.Delimiter ?? ','))];

    private bool IsRun(SourceRow line) => headers.Any(header => header.IsMetBy(line));

    private bool NamesInput(SourceRow line) => names.ColumnsThatName(line).Count > 0;

    private static SourceRow Split(string line, char delimiter) =>
        SourceRow.OfTexts(0, Array.ConvertAll(line.Split(delimiter, ScheduleLimits.Columns), Unquoted));

    // After feet, the last quote is an inch mark.
    private static string Unquoted(string text) => text.Trim('"') + (text.EndsWith('"') && text.Contains('\'') ? "\"" : "");

    private static bool IsCopy(SourceRow row, TableHeader header) =>
        header.Texts.Count > 1 && header.Columns.TrueForAll(column => row[column.Index].Text.Trim() == header.Texts[column.Index]);

    // Prose has commas, so there one name is not enough.
    private bool LooksLikeHeader(SourceRow row, char delimiter) =>
        sheet.Delimiter is not null && names.ColumnsThatName(row).Count > (delimiter == ',' ? 1 : 0);

    private bool Fills(SourceRow row, TableHeader header) =>
        sheet.Delimiter is not null && row.Cells.Length > 1 && row.Cells.Length == header.Texts.Count && header.IsMetBy(row);

    private bool ResemblesRun(SourceRow row)
    {
        var filled = row.FilledColumns.ToList();
        return filled.Count > 1
            && headers.Any(header => filled.Any(column => ResemblesRun(row, header, column - header.Columns[0].Index, filled.Count)));
    }

    // Two numbers side by side are found on any sheet, so they count only in the very place and width of a table.
    private static bool ResemblesRun(SourceRow row, TableHeader header, int shift, int width)
    {
        var given = header.Columns.FindAll(column => !row[column.Index + shift].IsBlank);
        var isDistinctive =
            given.Exists(column => column.Input.Shape.Kind == ValueKind.Choice && row[column.Index + shift].Text.Any(char.IsLetter))
            || (shift == 0 && width == header.Texts.Count(text => text.Length > 0));
        return given.Count > 1 && isDistinctive && header.IsMetBy(row, shift);
    }
}
