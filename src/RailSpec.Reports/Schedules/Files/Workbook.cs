using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace RailSpec.Reports.Schedules;

/// <summary>Reads the visible sheets of an xlsx file, a row at a time.</summary>
internal sealed class Workbook
{
    private const int MostCellsKept = 100_000;
    private const int CharactersForACell = 100;

    private readonly string _path;
    private readonly ArraySegment<byte> _content;
    private readonly Dictionary<SheetSurvey, List<SourceRow>> _kept = [];

    private Workbook(string path, ArraySegment<byte> content) => (_path, _content) = (path, content);

    public static ScheduleFile Open(string path, ArraySegment<byte> content)
    {
        // The cell reader asks for Windows-1252 as it starts.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var book = new Workbook(path, content);
        using var zip = book.Guarded(() => new ZipArchive(book.Stream()));
        var package = book.Guarded(() => new WorkbookPackage(path, zip));
        var used = package.Sheets.Where(sheet => sheet.LastRow > 0).ToList();
        var visible = used.FindAll(sheet => !sheet.IsHidden);
        book.KeepShortSheets(visible);
        var sheets = visible.ConvertAll(sheet => new SourceSheet(path, visible.Count > 1 ? sheet.Name : null, _ => book.Rows(sheet))
        {
            ListSources = package.ListSources(sheet),
        });
        return new(sheets) { HiddenSheets = [.. used.Except(visible).Select(sheet => sheet.Name)] };
    }

    private MemoryStream Stream() => new(_content.Array ?? [], _content.Offset, _content.Count, writable: false);

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (!IsRefusal(error) && error is not OutOfMemoryException)
        {
            throw new InvalidDataException(
                $"{_path}: this is not a workbook that can be read. {error.Message.TrimEnd('.')}. "
                    + "Open it in a spreadsheet and save it again as .xlsx or CSV.",
                error
            );
        }
    }

    private bool IsRefusal(Exception error) => error is InvalidDataException && error.Message.StartsWith(_path, StringComparison.Ordinal);

    // The cell reader goes through every sheet before the one that is wanted, so short ones are read together, and once.
    private void KeepShortSheets(List<SheetSurvey> sheets)
    {
        var (wanted, cells) = (new List<SheetSurvey>(), 0L);
        foreach (var sheet in sheets)
        {
            var area = (long)sheet.LastRow * (sheet.Columns.Max + 1) + sheet.Characters / CharactersForACell;
            if (cells + area <= MostCellsKept)
            {
                wanted.Add(sheet);
                cells += area;
            }
        }

        using var reader = wanted.Count == 0 ? null : OpenReader();
        foreach (var sheet in wanted)
        {
            _kept[sheet] = reader is null ? [] : [.. Rows(reader, sheet)];
        }
    }

    private IExcelDataReader OpenReader() => Guarded(() => ExcelReaderFactory.CreateOpenXmlReader(Stream()));

    private IEnumerable<SourceRow> Rows(SheetSurvey sheet)
    {
        using var reader = _kept.ContainsKey(sheet) ? null : OpenReader();
        foreach (var row in reader is null ? _kept[sheet] : Rows(reader, sheet))
        {
            yield return row;
        }
    }

    private IEnumerable<SourceRow> Rows(IExcelDataReader reader, SheetSurvey sheet)
    {
        while (reader.Name != sheet.Name)
        {
            Guarded(() => reader.NextResult() ? true : throw new InvalidDataException($"The sheet '{sheet.Name}' is missing."));
        }

        var merges = new MergedCells(
            (reader.MergeCells ?? []).Select(range => new CellRange(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn))
        );
        var (columns, formats, filled) = (sheet.Columns.ToArray(), new CellFormat(), new List<(int Column, SourceCell Cell)>());
        for (var number = 1; number <= sheet.LastRow; number++)
        {
            var isStored = Guarded(reader.Read);
            filled.Clear();
            foreach (var column in columns)
            {
                var cell =
                    sheet.Unusable.TryGetValue((number, column), out var unusable) ? unusable
                    : isStored && column < reader.FieldCount ? formats.Read(reader, column)
                    : SourceCell.Blank;
                if (!cell.IsBlank)
                {
                    filled.Add((column, WithConditionalUnit(cell, sheet, number, column)));
                }
            }

            // One shared text may stand in every cell.
            if (filled.Sum(entry => (long)entry.Cell.Text.Length) > ScheduleLimits.LineBytes)
            {
                throw ScheduleLimits.PassedSize(RowPlace.InFile(_path, sheet.Name, number), "the row has", ScheduleLimits.LineBytes);
            }

            if (filled.Count > 0)
            {
                var cells = new SourceCell[filled[^1].Column + 1];
                Array.Fill(cells, SourceCell.Blank);
                filled.ForEach(entry => cells[entry.Column] = entry.Cell);
                // A merge may cover all that the row holds.
                var shown = merges.Spread(number, cells, columns[^1]);
                if (!Array.TrueForAll(shown, cell => cell.IsBlank))
                {
                    yield return new(number, shown);
                }
            }
        }
    }

    private static SourceCell WithConditionalUnit(SourceCell cell, SheetSurvey sheet, int row, int column) =>
        cell.Number is not null && sheet.ConditionalUnits.Exists(range => range.Contains(row, column))
            ? cell with
            {
                Fault = "a conditional format may show it in another unit. Type the unit in the cell",
            }
            : cell;
}
