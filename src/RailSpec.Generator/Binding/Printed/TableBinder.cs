using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Binds one table: its axes, its printed grid and a cell at each crossing.</summary>
internal sealed class TableBinder(SpecSet specs, ErrataBinder errata, Entry entry, TableNode node)
{
    private readonly Reporter _reporter = specs.Reporter.ForPart();

    public BlockModel? Bind()
    {
        if (node.HasErrors || Axes() is not var (rows, columns) || !IsValid(rows, columns))
        {
            return null;
        }

        var grid = node.Scalar("published") is { } published
            ? PrintedGrid.Split(published, rows.Layers.Count, columns.Layers.Count, _reporter)
            : null;
        var cells = new CellBinder(specs, errata, _reporter);
        var check = node.Scalar("check") is { } name ? cells.CheckOf(name) : null;
        var cite = Fields.Cite(node, check?.Cite) ?? check?.Cite;
        var block = new Layer(
            node,
            Layer.GivenBy(node.Map("given"), node.Table("units")),
            node.List<ScalarNode>("show") is [var only] ? only : null
        );
        var singles = new SingleCells(node.List<TableNode>("cells"));
        List<CellModel?> bound = [];
        for (var r = 0; r < rows.Layers.Count; r++)
        {
            for (var c = 0; c < columns.Layers.Count; c++)
            {
                var (row, column) = (rows.Layers[r], columns.Layers[c]);
                bound.Add(cells.Bind([block, row, .. column.WithGroup, .. singles.At(row, column)], grid?[r][c], cite));
            }
        }

        cells.Finish();
        RefuseUnusedMultiples(Layers(rows, columns).Prepend(block), bound);
        return _reporter.Failed
            ? null
            : new(
                entry.Key,
                node.Text("title") ?? entry.Key,
                cite ?? bound[0]?.Check.Cite ?? new(),
                block.Given,
                [.. bound.OfType<CellModel>()]
            )
            {
                About = node.Text("about"),
                RowAxis = rows.Name,
                ColumnAxis = columns.Name,
                Rows = [.. rows.Layers.Select(row => row.Label)],
                Columns = [.. columns.Layers.Select(column => column.Label)],
                ColumnGroups = columns.UpperHeadings(),
            };
    }

    private void RefuseUnusedMultiples(IEnumerable<Layer> layers, List<CellModel?> cells)
    {
        if (
            cells.TrueForAll(cell => cell is { Seeks: null })
            && layers.Select(layer => layer.Node.Find("multiple")).FirstOrDefault(key => key is not null) is { } unused
        )
        {
            _reporter.Error(Rule.ConflictingKeys, unused.Place, "'multiple' rounds an allowable, so it needs 'largest' or 'smallest'.");
        }
    }

    private (TableAxis Rows, TableAxis Columns)? Axes()
    {
        var show = node.List<ScalarNode>("show");
        var (rows, columns) = (node["rows"], node["columns"]);
        if (rows is null && columns is null)
        {
            _reporter.Error(Rule.MissingKey, entry.Place, "A table needs 'rows' or 'columns'.");
            return null;
        }

        if (rows is not null && columns is not null && show.Count > 1)
        {
            _reporter.Error(
                Rule.TableShape,
                show[1].Place,
                "With both 'rows' and 'columns', 'show' names one step. A column can have a 'show' of its own."
            );
            return null;
        }

        TableAxis Axis(Node? axis) =>
            axis is null ? TableAxis.OfSteps(show, node.Place) : TableAxis.Of(axis, node.Table("units"), _reporter);
        return (Axis(rows), node["groups"] is { } groups ? Crossed(Axis(groups), Axis(columns)) : Axis(columns));
    }

    private TableAxis Crossed(TableAxis groups, TableAxis columns)
    {
        RefuseClashes(groups, columns, "a group and a column");
        if (columns.Layers.Select(column => column.Node.Find("group")).FirstOrDefault(key => key is not null) is { } own)
        {
            _reporter.Error(
                Rule.ConflictingKeys,
                own.Place,
                "'group' cannot stand with the table's 'groups': there are two levels at most."
            );
        }

        return IsWithinLimits(groups, columns) ? columns.Under(groups) : new(null, []);
    }

    private bool IsWithinLimits(TableAxis first, TableAxis second)
    {
        var most =
            Layers(first, second).Any(layer => layer.Sought is not null) || new Layer(node, GivenSet.Empty).Sought is not null
                ? Limits.AllowableCells
                : Limits.TableCells;
        var fits = (long)first.Layers.Count * second.Layers.Count <= most;
        if (!fits)
        {
            var kind = most == Limits.TableCells ? "A table" : "A table of allowables";
            _reporter.Error(Rule.LimitExceeded, entry.Place, $"{kind} has at most {most} cells.");
        }

        return fits;
    }

    private static IEnumerable<Layer> Layers(params TableAxis[] axes) =>
        axes.SelectMany(axis => axis.Layers).SelectMany(layer => layer.WithGroup);

    private void RefuseClashes(TableAxis first, TableAxis second, string both)
    {
        var taken = Layers(first).SelectMany(Settings).Select(setting => setting.Name).Distinct().ToList();
        foreach (
            var same in Layers(second).SelectMany(Settings).Where(setting => taken.Contains(setting.Name)).GroupBy(setting => setting.Name)
        )
        {
            _reporter.Error(Rule.TableShape, same.First().Place, $"Both {both} set '{same.Key}'.");
        }
    }

    private bool IsValid(TableAxis rows, TableAxis columns)
    {
        if (!IsWithinLimits(rows, columns))
        {
            return false;
        }

        RefuseClashes(rows, columns, "a row and a column");
        foreach (var part in Layers(rows, columns).Select(layer => layer.Node).Prepend(node).Distinct())
        {
            Fields.Conflict(part, _reporter, "a cell gives one thing.", "show", "largest", "smallest");
        }

        foreach (var cell in _reporter.Failed ? [] : node.List<TableNode>("cells"))
        {
            RequireLabel(cell, "row", rows);
            RequireLabel(cell, "column", columns);
        }

        return !_reporter.Failed;
    }

    private static IEnumerable<(string Name, Place Place)> Settings(Layer layer) =>
        layer
            .Given.Values.Select(value => value.Entry)
            .Concat(layer.Node.Entries.Where(setting => setting.Key is "check"))
            .Select(setting => (setting.Key, setting.Place))
            .Concat((layer.Show?.Place ?? layer.Sought?.Place) is { } shown ? [("show", shown)] : []);

    private void RequireLabel(TableNode cell, string key, TableAxis axis)
    {
        if (cell.Scalar(key) is { } label && !axis.Labels.Contains(label.Text))
        {
            _reporter.Error(
                Rule.UnknownName,
                label.Place,
                $"This table has no {key} '{label.Text}'. Choose from: {Spelling.List([.. axis.Layers.Select(layer => layer.Label)])}."
            );
        }
    }
}
