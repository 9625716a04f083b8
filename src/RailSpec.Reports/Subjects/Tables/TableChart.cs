using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>Finds the curves in a table that has a numeric axis.</summary>
internal static class TableChart
{
    private const int MostSeries = 12;

    public static Chart? Of(PublishedBlock table, IReadOnlyList<ComparedValue> values, UnitSystem units) =>
        Along(table.RowAxis, table.Rows, table.ColumnAxis, values, value => (value.Position / table.Columns.Count, value.Column), units)
        ?? Along(table.ColumnAxis, table.Columns, table.RowAxis, values, value => (value.Position % table.Columns.Count, value.Row), units);

    private static Chart? Along(
        string? axis,
        IReadOnlyList<string> labels,
        string? across,
        IReadOnlyList<ComparedValue> values,
        Func<ComparedValue, (int Index, string? Series)> place,
        UnitSystem units
    )
    {
        var input = values[0].Cell.Run.Check.Inputs.FirstOrDefault(known => known.Name == axis);
        var xs = labels.Select(Reading.ParseOrNull).OfType<Reading>().ToList();

        // Columns may hold different quantities; the last is usually the one that the table is for.
        if (
            input is null
            || !input.Shape.IsNumber()
            || xs.Count < labels.Count
            || xs.DistinctBy(x => x.InBaseUnits).Count() < 2
            || values.LastOrDefault(value => value.Computed?.Number is not null) is not { Computed.Unit: var unit } last
        )
        {
            return null;
        }

        var (xUnit, yUnit) = (units.For(xs[0].Unit), units.For(unit));
        double? Y(double? number) => number is { } known ? yUnit.FromBase(unit.ToBase(known)) : null;

        var plotted = values
            .Where(value =>
                value.Computed is { Number: not null } computed
                && computed.Unit.Text == unit.Text
                && (!unit.IsNone || value.Cell.Name == last.Cell.Name)
            )
            .ToList();
        var series = plotted
            .GroupBy(value => place(value).Series ?? "")
            .Select(curve => new Series(
                curve.Key,
                [
                    .. curve
                        .Select(value =>
                            (
                                xUnit.FromBase(xs[place(value).Index].InBaseUnits),
                                Y(value.Computed?.Number),
                                Y(ComparedText.PrintedNumber(value))
                            )
                        )
                        .OrderBy(point => point.Item1),
                ]
            ))
            .ToList();
        var names = string.Join(", ", plotted.Select(value => value.Cell.Name).Distinct().Take(3));
        var stride = (series.Count + MostSeries - 1) / MostSeries;
        return new(
            Sentences.WithUnit(input.Name, xUnit),
            Sentences.WithUnit(names, yUnit),
            across,
            [.. series.Where((_, i) => i % stride == 0)]
        );
    }
}
