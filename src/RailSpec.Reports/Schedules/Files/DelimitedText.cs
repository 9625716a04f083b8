using System.Text;

namespace RailSpec.Reports.Schedules;

/// <summary>
/// Splits text into rows. A standard CSV parser takes every quote at the start of a cell as an opening one, and so joins the rows
/// between two ditto marks. Here a quote is also a ditto or an inch mark, and one that is never closed takes no row with it.
/// </summary>
internal sealed class DelimitedText
{
    public const string Delimiters = ",;\t|";

    private readonly TextReader _reader;
    private readonly char _delimiter;
    private readonly SourceSheet _sheet;
    private readonly List<string> _ahead = [];
    private int _consumed;
    private int _number;
    private int _widest;

    private DelimitedText(TextReader reader, char delimiter, SourceSheet sheet) =>
        (_reader, _delimiter, _sheet) = (reader, delimiter, sheet);

    public static IEnumerable<SourceRow> Rows(EncodedText text, char delimiter, SourceSheet sheet)
    {
        using var reader = text.Open();
        var rows = new DelimitedText(reader, delimiter, sheet);
        while (rows.Next() is { } row)
        {
            if (!Array.TrueForAll(row.Cells, cell => cell.IsBlank))
            {
                yield return row;
            }
        }
    }

    private SourceRow? Next()
    {
        if (Line(0) is not { } line)
        {
            return null;
        }

        _number++;
        if (_number > ScheduleLimits.Rows)
        {
            throw ScheduleLimits.Passed(_sheet.Place(_number), "the file has", ScheduleLimits.Rows, "rows");
        }

        var record = line.Contains('"') ? LikeliestRecord() : new(line.Split(_delimiter, ScheduleLimits.Columns + 1), 1);
        if (record.Cells.Length > ScheduleLimits.Columns)
        {
            throw ScheduleLimits.Passed(_sheet.Place(_number), "the row has", ScheduleLimits.Columns, "columns");
        }

        if (Array.Exists(record.Cells, cell => cell.Length > ScheduleLimits.CellCharacters))
        {
            throw ScheduleLimits.Passed(_sheet.Place(_number), "a cell has", ScheduleLimits.CellCharacters, "characters");
        }

        var row = SourceRow.OfTexts(_number, record.Cells);
        row = record.Lines == 1 ? row : row with { JoinedLines = _ahead.GetRange(_consumed, record.Lines) };
        _widest = Math.Max(_widest, record.Cells.Length);
        _consumed += record.Lines;
        if (_consumed * 2 >= _ahead.Count)
        {
            _ahead.RemoveRange(0, _consumed);
            _consumed = 0;
        }

        return row;
    }

    private string? Line(int offset)
    {
        while (_ahead.Count <= _consumed + offset && _reader.ReadLine() is { } line)
        {
            // Joined files have a byte order mark in the middle, and old programs pad the end.
            _ahead.Add(line.TrimStart('\uFEFF').TrimEnd('\0').TrimEnd('\u001A'));
        }

        return _consumed + offset < _ahead.Count ? _ahead[_consumed + offset] : null;
    }

    // A quote alone in its cell may also open a text that starts with the delimiter or a line break. The width of the rows tells which.
    private Record LikeliestRecord()
    {
        var standard = Split(loneQuoteIsDitto: false);
        if (!standard.OpensAlone)
        {
            return standard;
        }

        var withDittos = Split(loneQuoteIsDitto: true);
        var isWholeLine = withDittos.Cells.Length == _widest && withDittos.Cells[^1].Trim() != "\"";
        var standardFits = !standard.ClosesAlone && standard.Cells.Length == _widest && !(isWholeLine && standard.Lines > 1);
        return standardFits || withDittos.Cells.Length > _widest ? standard : withDittos;
    }

    private Record Split(bool loneQuoteIsDitto)
    {
        var cells = new List<string>();
        var (lineOffset, at, opensAlone, closesAlone, length) = (0, 0, false, false, 0L);
        for (var line = Line(0) ?? ""; at <= line.Length && cells.Count <= ScheduleLimits.Columns; at++)
        {
            var plain = line[at..EndOfCell(line, at)];
            var isAlone = plain.AsSpan().Trim(' ') is "\"";
            var opens = plain.AsSpan().TrimStart(' ').StartsWith('"') && !(isAlone && loneQuoteIsDitto);
            if (opens && Quoted(lineOffset, line.IndexOf('"', at) + 1) is var (text, lastLine, end))
            {
                (lineOffset, at, line) = (lastLine, end, Line(lastLine) ?? "");
                opensAlone |= isAlone;
                closesAlone |= isAlone && (text.TrimEnd(' ').EndsWith(_delimiter) || text.EndsWith('\n'));
                cells.Add(text);
            }
            else
            {
                at += plain.Length;
                cells.Add(plain);
            }

            length += cells[^1].Length;
            if (length > ScheduleLimits.LineBytes)
            {
                throw ScheduleLimits.PassedSize(_sheet.Place(_number), "the row has", ScheduleLimits.LineBytes);
            }
        }

        return new([.. cells], lineOffset + 1, opensAlone, closesAlone);
    }

    /// <summary>The text of a quoted cell and where the cell ends, or null when the quote is not closed as one should be.</summary>
    private (string Text, int LastLine, int End)? Quoted(int firstLine, int at)
    {
        var text = new StringBuilder();
        for (var offset = firstLine; text.Length <= ScheduleLimits.CellCharacters && Line(offset) is { } line; offset++, at = 0)
        {
            var quote = line.IndexOf('"', at);
            for (; quote >= 0 && line.AsSpan(quote + 1).StartsWith('"'); quote = line.IndexOf('"', at))
            {
                text.Append(line, at, quote + 1 - at);
                at = quote + 2;
            }

            if (quote >= 0)
            {
                var end = EndOfCell(line, quote + 1);
                var after = line.AsSpan((quote + 1)..end).TrimEnd(' ');
                return after.IsEmpty || offset == firstLine
                    ? (text.Append(line, at, quote - at).Append(after).ToString(), offset, end)
                    : null;
            }

            text.Append(line, at, line.Length - at).Append('\n');
        }

        return text.Length <= ScheduleLimits.CellCharacters
            ? null
            : throw ScheduleLimits.Passed(_sheet.Place(_number), "a quote opens a cell of", ScheduleLimits.CellCharacters, "characters");
    }

    private int EndOfCell(string line, int at) => line.IndexOf(_delimiter, at) is >= 0 and var end ? end : line.Length;

    private sealed record Record(string[] Cells, int Lines, bool OpensAlone = false, bool ClosesAlone = false);
}
