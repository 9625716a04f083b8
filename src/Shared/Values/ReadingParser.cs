using System.Globalization;

namespace RailSpec;

/// <summary>Reads one number and the unit after it. It is hand-written because a regular expression costs more to start than a run takes.</summary>
internal sealed class ReadingParser
{
    private const int LongestValue = 200;

    // A printed 1/2 in means 8/16, not anything from 1/4 to 3/4.
    private const double CoarsestFraction = 16;

    private const string FractionGlyphs = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

    private readonly string _typed;
    private readonly string _text;
    private int _at;

    private ReadingParser(string typed)
    {
        _typed = typed;
        _text = Typography.Plain(typed).Replace("''", "\"");
    }

    private char Next => Peek(_at);

    private string Rest => _text.Substring(_at).Trim();

    public static Reading Parse(string text) =>
        text.Length <= LongestValue
            ? new ReadingParser(text.Trim()).Signed()
            : throw new NotationException($"A value has at most {LongestValue} characters.", NotationProblem.TooLarge);

    private Reading Signed()
    {
        var sign = Next == '-' ? -1 : 1;
        SkipOne("-+");
        var (number, lastDigit) = Number();
        var reading = InchesAfterFeet(number) ?? new Reading(number, UnitAfterNumber(), lastDigit);
        return double.IsNaN(reading.Number) || double.IsInfinity(reading.InBaseUnits)
            ? throw new NotationException($"'{_typed}' is too large.")
            : reading with
            {
                Number = sign * reading.Number,
            };
    }

    private Unit UnitAfterNumber() =>
        Rest.Length > 0
        && !char.IsLetter(Rest[0])
        && !UnitTable.IsSymbol(Rest[0])
        && Rest[0] != '('
        && !Rest.StartsWith("1/", StringComparison.Ordinal)
            ? throw NotANumber()
            : Unit.Parse(Rest);

    private Reading? InchesAfterFeet(double feet)
    {
        var start = _at;
        Skip(" ");
        var name = Next == '\'' ? _text[_at++].ToString() : While(char.IsLetter);
        Skip(".");
        var separator = While(c => c is ' ' or '-');
        var isFeet = name.Length > 0 && UnitTable.Lenient(name) is { Times: 12, Over: 1 };
        if (!isFeet || !StartsNumber(Next) || (separator.Length == 0 && name != "'"))
        {
            _at = start;
            return null;
        }

        var (inches, lastDigit) = Number();
        var inch = Unit.Parse("in");
        return Unit.Parse(Rest) is { Times: 1, Over: 1 } unit && unit.Dimension == inch.Dimension
            ? new Reading(feet * 12 + inches, inch, lastDigit)
            : throw new NotationException($"'{_typed}' needs an inch mark after the inches, as in 3'-6\" or 3 ft 6 in.");
    }

    private (double Number, double LastDigit) Number()
    {
        if (Fraction() is { } fraction)
        {
            return fraction;
        }

        var whole = WholePart();
        if (whole.Length > 0 && FractionAfterWhole() is { } part)
        {
            return part.Number < 1
                ? (NumberText.Read(whole) + part.Number, part.LastDigit)
                : throw new NotationException($"'{_typed}' has a whole number and then a fraction that is not below one.");
        }

        var decimals = "";
        if (Next == '.')
        {
            _at++;
            decimals = While(Typography.IsDigit);
        }

        if (whole.Length + decimals.Length == 0 || Next is '.' or ',')
        {
            throw Next == ',' ? BadComma() : NotANumber();
        }

        var exponent = Exponent();
        return (NumberText.Read($"0{whole}.{decimals}0e{exponent}"), Math.Pow(10, NumberText.Read(exponent) - decimals.Length));
    }

    private string WholePart()
    {
        var digits = While(Typography.IsDigit);
        var mayGroup = digits.Length is >= 1 and <= 3 && digits[0] != '0';
        while (Next == ',')
        {
            _at++;
            var group = While(Typography.IsDigit);
            digits += mayGroup && group.Length == 3 ? group : throw BadComma();
        }

        return digits;
    }

    private string Exponent()
    {
        var signed = Peek(_at + 1) is '+' or '-';
        if (Next is not ('e' or 'E') || !Typography.IsDigit(Peek(_at + (signed ? 2 : 1))))
        {
            return "0";
        }

        _at++;
        return (signed ? _text[_at++].ToString() : "") + While(Typography.IsDigit);
    }

    private (double Number, double LastDigit)? FractionAfterWhole()
    {
        var start = _at;
        Skip(" ");
        SkipOne("-");
        Skip(" ");
        var fraction = Fraction();
        if (fraction is null)
        {
            _at = start;
        }

        return fraction;
    }

    private (double Number, double LastDigit)? Fraction()
    {
        if (FractionGlyphs.Contains(Next))
        {
            return (CharUnicodeInfo.GetNumericValue(_text[_at++]), 1 / CoarsestFraction);
        }

        var start = _at;
        var above = While(Typography.IsDigit);
        if (above.Length == 0 || Next != '/' || !Typography.IsDigit(Peek(_at + 1)))
        {
            _at = start;
            return null;
        }

        _at++;
        var below = NumberText.Read(While(Typography.IsDigit));
        return below > 0
            ? (NumberText.Read(above) / below, 1 / Math.Max(below, CoarsestFraction))
            : throw new NotationException($"'{_typed}' divides by zero.");
    }

    private static bool StartsNumber(char c) => Typography.IsDigit(c) || c == '.' || FractionGlyphs.Contains(c);

    private char Peek(int index) => index < _text.Length ? _text[index] : '\0';

    private void Skip(string characters) => While(characters.Contains);

    private void SkipOne(string characters)
    {
        if (characters.Contains(Next))
        {
            _at++;
        }
    }

    private string While(Func<char, bool> belongs)
    {
        var start = _at;
        while (_at < _text.Length && belongs(Next))
        {
            _at++;
        }

        return _text.Substring(start, _at - start);
    }

    private NotationException NotANumber() => new($"'{_typed}' is not a number. Write it like 42, 1.5 in, 3-3/16 in or 3'-6\".");

    private NotationException BadComma() =>
        new($"The comma in '{_typed}' does not separate thousands. Write decimals with a point.", NotationProblem.Ambiguous);
}
