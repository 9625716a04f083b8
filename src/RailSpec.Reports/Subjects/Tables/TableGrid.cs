using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>The cells and headings of a regenerated table, under the names that its spec gives them.</summary>
internal sealed class TableGrid(PublishedBlock table, UnitSystem units)
{
    public PublishedBlock Table => table;

    public UnitSystem Units => units;

    private bool? _hasOneUnit;

    public IReadOnlyList<ComparedValue> Values { get; } = table.Regenerate();

    public TableNotes Notes => field ??= new(Values, units);

    public IEnumerable<ComparedValue[]> Rows => Values.Chunk(table.Columns.Count);

    public bool ShowsOneThing => Values.DistinctBy(value => (value.Cell.Name, value.Cell.Seeks, value.Cell.Multiple)).Count() == 1;

    public string BeyondScopeKey => Values.Any(IsBeyondScope) ? "† The case lies outside the source's scope." : "";

    public IEnumerable<ComparedValue> Column(int column) => Rows.Select(row => row[column]);

    /// <summary>A column's label without that of its group.</summary>
    public string OwnLabel(int column) =>
        table.ColumnGroups.ElementAtOrDefault(column) is { Length: > 0 } group
            ? table.Columns[column][group.Length..].TrimStart(',', ' ')
            : table.Columns[column];

    public Grid WithEveryPrint() =>
        new(
            [table.RowAxis ?? "", .. table.Columns.Select((_, column) => Header(OwnLabel(column), column))],
            [.. Rows.Select(row => (Cell[])[RowLabel(row), .. row.Select(Shown)])]
        )
        {
            Groups = table.ColumnGroups.Count == 0 ? [] : ["", .. table.ColumnGroups.Select(Named)],
        };

    public string Header(string label, int column) => $"{Named(label, column)}{UnitSuffix(Column(column))}".TrimStart();

    // A row names its unit only where the table has no single one.
    public string RowLabel(ComparedValue[] row) => Converted(row[0].Row ?? "") + UnitOfRow(row);

    public string UnitOfRow(ComparedValue[] row) => (_hasOneUnit ??= CommonUnit(Values) is not null) ? "" : UnitSuffix(row);

    /// <summary>The unit that some cells share, in brackets, to follow their heading.</summary>
    public string UnitSuffix(IEnumerable<ComparedValue> values) => CommonUnit(values) is { Length: > 0 } unit ? $" ({unit})" : "";

    /// <summary>What is given for the whole table, and what is left at its default.</summary>
    public string Conditions()
    {
        var given = string.Join(", ", table.Given.Select(input => $"{input.Name} = {Converted(input.Value)}"));
        var defaults = Values
            .Select(value => value.Cell)
            .Where(cell => cell.Seeks is null)
            .GroupBy(cell => cell.Run, cell => cell.Show)
            .SelectMany(shown => Defaults(shown.Key, [.. shown]));
        var assumed = string.Join(
            ", ",
            from input in defaults.Concat(Notes.Assumed)
            group input.Text by input.Name into same
            select same.Distinct().ToList() is [var only] ? $"{same.Key} = {only}" : $"{same.Key} as each case requires"
        );
        return (given.Length == 0 ? "" : $"Given, unless a row or column says otherwise: {given}. ")
            + (assumed.Length == 0 ? "" : $"Assumed: {assumed}.");
    }

    public string? CommonUnit(IEnumerable<ComparedValue> values) =>
        values
            .Where(value => value.Cell.Seeks is null || value.Solution?.Value is not null)
            .Select(value => value.Computed)
            .OfType<Recomputed>()
            .Select(computed => units.For(computed.Unit).Text)
            .Distinct()
            .ToList()
            is [var only]
            ? only
            : null;

    /// <summary>A label that is a quantity, in the units that the table is shown in.</summary>
    public string Converted(string text) =>
        units != UnitSystem.Declared
        && Reading.ParseOrNull(text) is { } reading
        && units.For(reading.Unit) is var unit
        && unit != reading.Unit
            ? unit.After(NumberText.AsGiven(unit.FromBase(reading.InBaseUnits)))
            : text;

    public double? PrintedNumber(ComparedValue value) =>
        ComparedText.PrintedNumber(value) is { } printed && value.Computed?.Unit is { } unit
            ? units.For(unit).FromBase(unit.ToBase(printed))
            : null;

    public Cell Shown(ComparedValue value)
    {
        var computed = value.In(units);
        var printed =
            computed?.Unit != value.Computed?.Unit && PrintedNumber(value) is { } converted
                ? NumberText.Significant(converted, NumberText.DefaultDigits)
                : value.Cell.Printed;
        return new((computed?.Text ?? "none") + (IsBeyondScope(value) ? "†" : ""), ComparedText.ToneOf(value.Status))
        {
            Number = computed?.Number,
            Notes = Notes.Letters(value),
            Detail = printed is null ? null : $"({printed}){ComparedText.Mark(value.Status)}",
        };
    }

    private static bool IsBeyondScope(ComparedValue value) => value is { Verdict: Verdict.Outside, Cell.Show: not null };

    // Only a run tells whether a default applies, and what one with a formula comes to.
    private IEnumerable<(string Name, string Text)> Defaults(PublishedRun run, List<string?> shown)
    {
        var open = run
            .Check.Inputs.Where(input => input.Default is not null)
            .ExceptBy(run.Given.Select(set => set.Name), input => input.Name)
            .ToList();
        if (open.TrueForAll(input => input is { When: null, DefaultCases: [] }))
        {
            return open.Select(input => (input.Name, Converted(input.Default ?? "")));
        }

        return run.Trace()?.In(units) is not { } trace
            ? []
            : TableNotes.AssumedAmong(
                shown.Contains(null)
                    ? CalcSheet.InputsOf(trace)
                    : trace.Inputs.Intersect(TraceValue.WithAncestors(trace.Values.Where(value => shown.Contains(value.Name))))
            );
    }

    // A bare number says which input it is.
    private string Named(string label, int column)
    {
        var inputs = Values[column]
            .Cell.Run.Given.Where(given => given.Value == label && Reading.ParseOrNull(label) is not null && given.Name != table.RowAxis);
        var axis = table.ColumnAxis ?? (inputs.ToList() is [var only] ? only.Name : null);
        return $"{(axis is null ? "" : $"{axis} = ")}{Converted(label)}";
    }
}
