using System.Globalization;
using ExcelDataReader;
using ExcelNumberFormat;

namespace RailSpec.Reports.Schedules;

/// <summary>Finds what a workbook's cell shows, and what that means.</summary>
internal sealed class CellFormat
{
    private const string General = "General";
    private const string UnitSigns = "\"'#°%′″”’";
    private const int RegionalDate = 14;
    private const int RegionalDateAndTime = 22;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    // A comma at the end of a format shows thousands, and two show millions.
    private static readonly double[] Scales = [1, 1e-3, 1e-6];

    private readonly Dictionary<string, NumberFormat> _formats = [];

    public static bool ShowsUnit(string format) => HasUnit(new NumberFormat(format).Format(1.0, Invariant));

    /// <summary>Whether a text has more than digits and the signs that go with them.</summary>
    public static bool HasUnit(string text) =>
        text.Any(c => char.IsLetter(c) || UnitSigns.Contains(c)) && !double.TryParse(text, NumberStyles.Float, Invariant, out _);

    public SourceCell Read(IExcelDataReader reader, int column)
    {
        var value = reader.GetValue(column);
        if (value is null)
        {
            return SourceCell.Blank;
        }

        var code = reader.GetNumberFormatIndex(column) switch
        {
            RegionalDate => "yyyy-mm-dd",
            RegionalDateAndTime => "yyyy-mm-dd hh:mm",
            _ => reader.GetNumberFormatString(column) ?? General,
        };
        return value switch
        {
            bool truth => new(truth ? "TRUE" : "FALSE"),
            double number => OfNumber(number, code),
            DateTime or DateTimeOffset or TimeSpan => new(Shown(value, code))
            {
                Fault = "the spreadsheet has turned this into a date. Format the cell as text and type it again",
            },
            string text when code.Contains('@') && code != "@" && Shown(text, code) is { Length: > 0 } shown => new(shown),
            _ => new(Convert.ToString(value, Invariant) ?? ""),
        };
    }

    // Fifteen digits are all that a spreadsheet keeps, and they hide binary noise.
    private static string Digits(double number) => number.ToString("G15", Invariant);

    private static bool ScalesToPerCent(string code)
    {
        var isQuoted = false;
        for (var at = 0; at < code.Length; at++)
        {
            isQuoted ^= code[at] == '"';
            if (!isQuoted && code[at] == '%')
            {
                return true;
            }

            // Each of these takes the next character for its own.
            if (!isQuoted && code[at] is '\\' or '_' or '*')
            {
                at++;
            }
        }

        return false;
    }

    /// <summary>The stored number with the scale and unit that are shown, or null when the format shows something else.</summary>
    private static string? Unrounded(double number, string code, string shown)
    {
        if (Reading.ParseOrNull(shown) is not { } reading)
        {
            // Accounts show zero as a dash and a negative in brackets. Words must be read, if only to be refused.
            return HasUnit(shown) ? shown : Digits(number);
        }

        var rounding = (shown.Contains('/') ? Math.Max(reading.LastDigit, 1) : reading.LastDigit) * 0.500001;
        foreach (var scale in ScalesToPerCent(code) && shown.Contains('%') ? [100] : Scales)
        {
            if (Math.Abs(number * scale - reading.Number) <= rounding)
            {
                return reading.Unit.After(Digits(number * scale));
            }
        }

        // A format such as 0'-00" lays whole digits out as another number.
        return double.IsInteger(number) ? shown : null;
    }

    private SourceCell OfNumber(double number, string code)
    {
        if (code is General or "@")
        {
            var digits = Digits(number);
            return new(digits) { Number = number, Exact = digits };
        }

        var shown = Shown(number, code);
        var exact = Unrounded(number, code, shown);
        return new(shown)
        {
            Number = number,
            Exact = exact,
            Fault = exact is null
                ? $"the cell holds {Digits(number)}, which is not what its format shows. Type the value with its unit"
                : null,
        };
    }

    private string Shown(object value, string code)
    {
        if (!_formats.TryGetValue(code, out var format))
        {
            format = new(code);
            _formats[code] = format;
        }

        var shown = format.Format(value is DateTimeOffset moment ? moment.DateTime : value, Invariant);
        return string.Join(' ', shown.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
