using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds one data table. The keys come first, so that the cells of two tables can name each other's rows.</summary>
internal sealed class DataBinder
{
    private const string CiteKey = "cite";
    private static readonly string[] Declarations = ["units", "from", "types"];

    private readonly SpecSet _specs;
    private readonly TableNode _node;
    private readonly Reporter _reporter;

    public DataBinder(SpecSet specs, SpecModel spec, Entry entry, Reporter reporter)
    {
        (_specs, _node, _reporter) = (specs, entry.Table, reporter);
        Data = new(spec, entry.Key, [.. _node.Map("rows").Select(row => row.Key)])
        {
            Title = _node.Text("title"),
            About = _node.Text("about"),
            Cite = Fields.Cite(_node),
            Failed = _node.HasErrors,
        };
    }

    public DataModel Data { get; }

    public void BindCells()
    {
        var rows = _node.Tables("rows").ToList();
        var columns = ColumnNames(rows);
        foreach (var (key, row) in rows)
        {
            if (Fields.Cite(row, Data.Cite) is { } cite)
            {
                Data.RowCites.Add((key.Key, cite));
            }
        }

        columns.ForEach(name => Add(Data.Columns, name, [.. rows.Select(row => row.Table[name] ?? TableNode.Dropped(row.Entry.Place))]));
        foreach (var value in _node.Map("values"))
        {
            if (columns.Contains(value.Key))
            {
                _reporter.Error(Rule.Duplicate, value.Place, $"'{value.Key}' is already a column of '{Data.Name}'.");
                continue;
            }

            Add(Data.Values, value.Key, [value.Value]);
        }

        if (!_node.HasErrors && !_reporter.Failed)
        {
            CheckDeclarations([.. columns, .. _node.Map("values").Select(value => value.Key)]);
        }

        Data.Failed |= _reporter.Failed;
    }

    private void CheckDeclarations(List<string> names)
    {
        if (Data.Keys.Count + names.Count == 0)
        {
            _reporter.Error(Rule.DataShape, _node.Place, $"'{Data.Name}' needs 'rows' or 'values'.");
            return;
        }

        foreach (var entry in Declarations.SelectMany(_node.Map).Where(entry => !names.Contains(entry.Key)))
        {
            _reporter.Error(
                Rule.UnknownName,
                entry.Place,
                $"'{Data.Name}' has no column '{entry.Key}'.{Spelling.SuggestOrList(entry.Key, names)}"
            );
        }
    }

    // The first row sets the columns, so that a misspelt cell in a later row is one error there.
    private List<string> ColumnNames(List<(Entry Entry, TableNode Table)> rows)
    {
        static List<string> CellsOf(TableNode row) =>
            [.. row.Entries.Where(cell => cell.Key != CiteKey || cell.Value is not TableNode).Select(cell => cell.Key)];

        var columns = rows.Where(row => !row.Table.Incomplete).Select(row => CellsOf(row.Table)).FirstOrDefault() ?? [];
        foreach (var (entry, row) in rows.Where(row => !row.Table.Incomplete))
        {
            var (extra, missing) = (CellsOf(row).Except(columns).FirstOrDefault(), columns.Except(row.Keys).ToList());
            if (extra is not null)
            {
                _reporter.Error(
                    Rule.DataShape,
                    row.Find(extra)?.Place ?? entry.Place,
                    $"The first row has no '{extra}', and every row has the same columns.{Spelling.Suggest(extra, missing)}"
                );
            }
            else if (missing.Count > 0)
            {
                _reporter.Error(
                    Rule.DataShape,
                    entry.Place,
                    $"Row '{entry.Key}' lacks {Spelling.List(missing)}. Write \"NA\" where the source gives no value, and 0 where it means none."
                );
            }
        }

        return columns;
    }

    private void Add(List<DataColumn> columns, string name, List<Node> cells)
    {
        if (cells.Find(cell => cell is TableNode { HasErrors: false }) is { } table)
        {
            _reporter.Error(Rule.WrongKindOfValue, table.Place, $"'{name}' is a table, but must be a value or a list of values.");
            return;
        }

        var present = cells.Where(cell => !cell.HasErrors && !IsNotAvailable(cell)).ToList();
        if (TypeOf(name, present) is not { } type)
        {
            _reporter.Fail();
            return;
        }

        var unitImplied = _node.Table("units")?[name] is not null;
        Value Read(Node cell)
        {
            if (IsNotAvailable(cell))
            {
                return Value.Missing;
            }

            // Parsing a choice goes through its options, and a column of text has one for each row.
            if (cell is ScalarNode { HasErrors: false } text && type.PositionOf(text.Text.Trim()) is { } position)
            {
                return position;
            }

            return Fields.Value(cell, type.Shape, name, _reporter, unitImplied) ?? Value.Missing;
        }

        var written = cells is [ScalarNode only] && !unitImplied ? only.Text : null;
        columns.Add(new(Data, name, type, [.. cells.Select(Read)]) { Written = written });
    }

    private SpecType? TypeOf(string name, List<Node> cells)
    {
        var declared = Declarations.Select(key => _node.Table(key)?.Find(name)).OfType<Entry>().ToList();
        var (unit, from, type) = (_node.Table("units")?.Scalar(name), _node.Table("from")?.Scalar(name), _node.Table("types")?.Text(name));
        if (declared.Exists(entry => entry.Value.HasErrors) || (_node.Incomplete && declared.Count == 0))
        {
            return null;
        }

        if (declared.Count > 1 && (from is not null || type == "text"))
        {
            _reporter.Error(Rule.ConflictingKeys, declared[1].Place, $"'{name}' stands under only one of 'units', 'from' and 'types'.");
            return null;
        }

        var scalars = cells
            .SelectMany(cell => cell is ListNode list ? list.Items : [cell])
            .OfType<ScalarNode>()
            .Where(cell => !IsNotAvailable(cell))
            .ToList();
        var isList = cells.Exists(cell => cell is ListNode);
        if (from is not null)
        {
            return _specs.Data(Data.Spec, from.Text, from.Place, _reporter)?.RowType;
        }

        if (unit is not null)
        {
            return Fields.Unit(unit, _reporter) is { } declaredUnit ? Numbers(declaredUnit, isList) : null;
        }

        return type == "text" ? Text(scalars) : Inferred(scalars, isList, isDeclaredNumber: type == "number");
    }

    private static SpecType Inferred(List<ScalarNode> cells, bool isList, bool isDeclaredNumber)
    {
        if (cells is [{ Kind: ScalarKind.Bool }, ..])
        {
            return SpecType.Bool;
        }

        var readings = cells.ConvertAll(cell => RailSpec.Reading.ParseOrNull(cell.Text));
        if (readings.Find(reading => reading is { Unit.IsNone: false }) is { } quantity)
        {
            return Numbers(quantity.Unit, isList);
        }

        var looksNumeric = !readings.Contains(null) || cells.Exists(cell => cell.Kind == ScalarKind.Number);
        return isDeclaredNumber || isList || looksNumeric ? Numbers(Unit.None, isList) : Text(cells);
    }

    private static SpecType Numbers(Unit unit, bool isList) => isList ? SpecType.List(unit) : SpecType.Number(unit);

    private static SpecType Text(List<ScalarNode> cells) => SpecType.Choice(cells.Select(cell => cell.Text.Trim()));

    private static bool IsNotAvailable(Node cell) => cell is ScalarNode scalar && ValueShape.IsNotAvailable(scalar.Text);
}
