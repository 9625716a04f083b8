using System.Collections.Concurrent;
using System.Globalization;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports.Schedules;

/// <summary>What a cell gives its input.</summary>
/// <param name="Value">Missing for a cell that is left out or cannot be used.</param>
/// <param name="Shown">The cell as the sheet shows it, or the value used where the sheet rounds it.</param>
/// <param name="Written">The same for a spreadsheet, from which it must read back.</param>
/// <param name="Problem">Why the cell cannot be used.</param>
internal sealed record CellReading(Value Value, string Shown, Cell Written, string? Problem = null);

/// <summary>Reads the cells under one header as values of an input.</summary>
internal sealed class InputColumn(int index, string header, InputInfo input, string? unit, DecimalMarks marks)
{
    private const int MostRemembered = 4096;

    private readonly ValueShape _shape =
        unit is null || input.Shape.IsChoiceOrBool() ? input.Shape : input.Shape with { Unit = RailSpec.Unit.Parse(unit) };

    // Schedules repeat themselves, and a refusal costs an exception.
    private readonly ConcurrentDictionary<SourceCell, CellReading> _remembered = new();
    private int _count;

    public int Index { get; } = index;

    public InputInfo Input { get; } = input;

    /// <summary>The unit in the header.</summary>
    public string? Unit { get; } = unit;

    /// <summary>Where the input stands among the check's.</summary>
    public required int Position { get; init; }

    /// <summary>A load has no default, and one that was forgotten must never be taken as none.</summary>
    public bool RefusesBlank => Input.Required || (Input.Optional && !Input.Shape.IsChoiceOrBool());

    /// <summary>A text for a spreadsheet: a number, where that changes nothing of how it looks.</summary>
    public static Cell NumberOrText(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
        && Csv.Number(number) == text
            ? new(text) { Number = number }
            : new(text);

    public CellReading Read(SourceCell cell)
    {
        if (_remembered.TryGetValue(cell, out var reading))
        {
            return reading;
        }

        try
        {
            reading = Parse(cell);
        }
        catch (NotationException error)
        {
            var shown = Refused(cell);
            reading = new(Value.Missing, shown, new(shown), $"{header}: {error.Message}");
        }

        if (Interlocked.Increment(ref _count) <= MostRemembered)
        {
            _remembered[cell] = reading;
        }

        return reading;
    }

    // A date shown as 3/8 must not read back as a fraction.
    private static string Refused(SourceCell cell) =>
        cell.Fault is null ? cell.Exact ?? cell.Text
        : cell.Text.StartsWith('#') ? cell.Text
        : $"#{cell.Text}";

    private CellReading Parse(SourceCell cell)
    {
        // A CSV result guards a text that starts like a formula with an apostrophe.
        var text = cell.Text.Trim() is ['\'', '-' or '+', ..] guarded ? guarded[1..] : cell.Text.Trim();
        if (cell.Fault is { } fault)
        {
            throw new NotationException($"'{text}' cannot be used: {fault}.");
        }

        if (cell.IsBlank || (CellValues.IsLeftOut(cell) && !_shape.Options.Contains(text)))
        {
            return LeftOut(cell, text);
        }

        return Input.Shape.IsChoiceOrBool() ? ParseChoice(cell, text)
            : cell.Exact is { } exact ? ParseStored(cell.Text, exact)
            : ParseTyped(cell.Text, text);
    }

    private CellReading LeftOut(SourceCell cell, string text)
    {
        if (Input.Required)
        {
            throw new NotationException($"The cell is {(cell.IsBlank ? "blank" : text)}, and '{Input.Name}' is required.");
        }

        if (cell.IsBlank && RefusesBlank)
        {
            throw new NotationException("The cell is blank. Give a value, or write NA to leave it out.");
        }

        return new(Value.Missing, cell.Text, new(cell.Text));
    }

    private CellReading ParseChoice(SourceCell cell, string text)
    {
        var option = CellValues.Chosen(_shape, cell, Unit);
        var value = _shape.Parse(option ?? text);
        var shown = option is null || CellValues.Chosen(_shape, new(text), Unit) == option ? cell.Text : option;
        return new(value, shown, cell.Number is null ? new(shown) : NumberOrText(shown));
    }

    private CellReading ParseStored(string shown, string exact)
    {
        var value = _shape.Parse(exact, unitImplied: Unit is not null);
        var isUnrounded = shown == exact || Reading.ParseOrNull(shown)?.InBaseUnits == Reading.Parse(exact).InBaseUnits;
        var used = isUnrounded ? shown : exact;
        return new(value, used, NumberOrText(CellFormat.HasUnit(used) && !used.Contains(',') ? used : exact));
    }

    private CellReading ParseTyped(string shown, string text)
    {
        var isList = _shape.Kind == ValueKind.List;
        var typed = isList ? DecimalText.ListWithPoints(text, marks) : DecimalText.WithPoint(text, marks);
        var value = _shape.Parse(typed, unitImplied: Unit is not null);
        return new(
            value,
            shown,
            NumberOrText(
                !text.Contains(',') ? shown
                : isList ? typed
                : typed.Replace(",", "")
            )
        );
    }
}
