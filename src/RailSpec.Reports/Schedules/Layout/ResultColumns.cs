using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Schedules;

/// <summary>The columns of all the tables of a file as one, so that the result is a single table that reads back.</summary>
internal sealed class ResultColumns
{
    private static readonly Cell Blank = new("");
    private static readonly Cell LeftOut = new(ValueShape.NotAvailable);

    private readonly List<(string Header, InputColumn? Input)> _columns = [];
    private readonly Dictionary<TableHeader, Dictionary<int, int>> _sources = [];

    public ResultColumns(IEnumerable<Table> tables)
    {
        var positions = new Dictionary<(InputInfo?, string, int), int>();
        foreach (var table in tables.DistinctBy(table => table.Header))
        {
            var (header, repeats) = (table.Header, new Dictionary<(InputInfo?, string), int>());
            _sources[header] = [];
            foreach (var (index, text) in header.Texts.Index().Where(cell => !header.IsEarlierResult(cell.Index)))
            {
                var column = header.ColumnAt(index);
                var (input, name) = (column?.Input, column is null ? text.ToUpperInvariant() : "");
                var repeat = repeats.GetValueOrDefault((input, name)) + 1;
                repeats[(input, name)] = repeat;
                if (positions.TryAdd((input, name, repeat), _columns.Count))
                {
                    _columns.Add((text, column));
                }

                _sources[header][positions[(input, name, repeat)]] = index;
            }

            if (_columns.Count > ScheduleLimits.Columns)
            {
                throw ScheduleLimits.Passed(
                    table.Sheet.Place(table.HeaderRow),
                    "the tables have",
                    ScheduleLimits.Columns,
                    "columns in all"
                );
            }
        }

        Headers = _columns.ConvertAll(column => column.Header);
    }

    public IReadOnlyList<string> Headers { get; }

    public IEnumerable<string> CarriedThrough =>
        _columns.Where(column => column is { Input: null, Header.Length: > 0 }).Select(column => column.Header);

    /// <summary>A row's cells under these columns: as they are shown, as a spreadsheet gets them, and as a workbook stored them.</summary>
    public (string[] Shown, Cell[] Written, double?[] Numbers) Arrange(SortedRow row)
    {
        var (shown, written) = (new string[_columns.Count], new Cell[_columns.Count]);
        var numbers = row.Sheet.Delimiter is null ? new double?[_columns.Count] : [];
        var sources = row.Header is null ? null : _sources.GetValueOrDefault(row.Header);
        for (var position = 0; position < _columns.Count; position++)
        {
            if (row.Header is null || sources is null || !sources.TryGetValue(position, out var index))
            {
                var isLeftOut = sources is not null && _columns[position].Input is { RefusesBlank: true, Input.Required: false };
                written[position] = isLeftOut ? LeftOut : Blank;
                shown[position] = written[position].Text;
                continue;
            }

            var cell = row.Source[index];
            (shown[position], written[position]) =
                row.Header.ColumnAt(index) is { } column && row.Readings.Length > 0
                    ? UnderUnitOf(_columns[position].Input, column, row.Readings[row.Header.Columns.IndexOf(column)])
                    : (cell.Text, cell.Number is null ? new(cell.Text) : InputColumn.NumberOrText(cell.Text));
            if (numbers.Length > 0)
            {
                numbers[position] = cell.Number;
            }
        }

        return (shown, written, numbers);
    }

    // A later table may have another unit in its header, and its bare numbers must then bring that along.
    private static (string, Cell) UnderUnitOf(InputColumn? first, InputColumn column, CellReading reading)
    {
        if (first?.Unit == column.Unit || column.Unit is null || column.Input.Shape.IsChoiceOrBool() || reading.Value.IsMissing)
        {
            return (reading.Shown, reading.Written);
        }

        var unit = Unit.Parse(column.Unit);
        var items = reading.Value.Items ?? [reading.Value.Number];
        var text = string.Join(
            "; ",
            items.Select(item => double.IsNaN(item) ? LeftOut.Text : unit.After(NumberText.Full(unit.FromBase(item))))
        );
        return (text, new(text));
    }
}
