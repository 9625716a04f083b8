namespace RailSpec.Reports.Schedules;

/// <summary>The ways in which people fill a cell, beyond what the command line takes.</summary>
internal static class CellValues
{
    private static readonly Unit Inch = Unit.Parse("in");

    public static bool IsLeftOut(SourceCell cell) => cell.IsBlank || ValueShape.IsNotAvailable(cell.Text);

    public static bool IsDitto(SourceCell cell) =>
        cell.Text.AsSpan().Trim() is "\"" or "''" or "”" or "“" or "″" or "〃" or "ditto" or "Ditto" or "DITTO";

    /// <summary>Whether a cell is the kind of thing that an input takes, whatever its unit or size.</summary>
    public static bool Suits(InputInfo input, SourceCell cell) =>
        input.Shape.IsChoiceOrBool()
            ? !cell.IsBlank && Chosen(input.Shape, cell, null) is not null
            : cell.Number is not null || Reading.ParseOrNull(FirstItem(cell.Text).Replace(',', '.')) is not null;

    /// <summary>The option that a cell means, in the spec's words, or null. <c>0.375</c> and <c>3/8"</c> both mean <c>3/8</c>.</summary>
    public static string? Chosen(ValueShape shape, SourceCell cell, string? headerUnit)
    {
        var text = cell.Text.Trim();
        if (shape.Kind == ValueKind.Bool)
        {
            return text.ToUpperInvariant() switch
            {
                "TRUE" or "YES" or "Y" or "1" => "true",
                "FALSE" or "NO" or "N" or "0" => "false",
                _ => null,
            };
        }

        // A format that rounds 9/16 to 5/8 must not choose the thicker glass.
        var unrounded = cell.Exact is { } exact && exact != text ? OfEqualSize(shape, exact, headerUnit) : null;
        return unrounded ?? OfSameName(shape, text) ?? OfEqualSize(shape, text, headerUnit);
    }

    private static string FirstItem(string text) => text.Trim().TrimStart('[').Split(';', ']')[0].Split(", ")[0];

    private static string? OfSameName(ValueShape shape, string text)
    {
        try
        {
            return shape.Format(shape.Parse(text));
        }
        catch (NotationException)
        {
            return null;
        }
    }

    private static string? OfEqualSize(ValueShape shape, string text, string? headerUnit)
    {
        var typed = Reading.ParseOrNull(text.StartsWith("0,", StringComparison.Ordinal) ? text.Replace(',', '.') : text);
        if (typed is { Unit.IsNone: true } && headerUnit is not null)
        {
            typed = Reading.ParseOrNull($"{text.Replace(',', '.')} {headerUnit}") ?? typed;
        }

        return typed is { } reading && shape.Options.Where(option => IsSize(option, reading)).ToList() is [var only] ? only : null;
    }

    // An option that is a bare fraction is a size in inches.
    private static bool IsSize(string option, Reading typed)
    {
        if (Reading.ParseOrNull(option) is not { } size)
        {
            return false;
        }

        var unit = size.Unit.IsNone && option.Contains('/') && !typed.Unit.IsNone ? Inch : size.Unit;
        var wanted = unit.ToBase(size.Number);
        return unit.Dimension == typed.Unit.Dimension && Tolerance.Same(wanted, typed.InBaseUnits);
    }
}
