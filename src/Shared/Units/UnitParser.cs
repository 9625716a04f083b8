namespace RailSpec;

/// <summary>Reads unit names joined by <c>*</c>, <c>-</c>, a space or <c>/</c>, with powers and brackets.</summary>
internal sealed class UnitParser
{
    private const int LongestUnit = 80;

    private readonly string _text;
    private int _at;

    private UnitParser(string text) => _text = text;

    private char Next => _at < _text.Length ? _text[_at] : '\0';

    public static Unit Parse(string text)
    {
        var plain = Typography.Plain(text).Trim();
        if (plain is "" or "1")
        {
            return Unit.None;
        }

        if (plain.Length > LongestUnit)
        {
            throw new NotationException($"A unit has at most {LongestUnit} characters.", NotationProblem.TooLarge);
        }

        var parser = new UnitParser(plain);
        try
        {
            var unit = parser.Quotient();
            var size = unit.ToBase(1);
            return parser._at == plain.Length && size > 0 && !double.IsInfinity(size) ? unit.Named(plain) : throw parser.Malformed();
        }
        catch (OverflowException)
        {
            throw parser.Malformed();
        }
    }

    private Unit Quotient()
    {
        var unit = Take('1') ? Unit.None : Factor();
        var divided = false;
        while (SkipSpaces() is not ('\0' or ')'))
        {
            if (Take('/'))
            {
                divided = true;
                unit = unit.Multiply(Factor().Pow(-1));
            }
            else if (divided)
            {
                throw new NotationException(
                    $"The unit '{_text}' can be read two ways. Put brackets round all that stands below the '/', or multiply first.",
                    NotationProblem.Ambiguous
                );
            }
            else
            {
                // A space also multiplies, so the sign may be left out.
                if (Next is '*' or '-')
                {
                    _at++;
                }

                unit = unit.Multiply(Factor());
            }
        }

        return unit;
    }

    private Unit Factor()
    {
        SkipSpaces();
        if (!Take('('))
        {
            return Raised(Name());
        }

        var inner = Quotient();
        return Take(')') ? Raised(inner) : throw Malformed();
    }

    private Unit Name()
    {
        var name = UnitTable.IsSymbol(Next) ? _text[_at++].ToString() : While(char.IsLetter);
        if (name.Length == 0)
        {
            throw Malformed();
        }

        Take('.');
        return UnitTable.Lenient(name) ?? throw Unknown(name);
    }

    public static NotationException Unknown(string name) =>
        new($"'{name}' is not a unit.{UnitAdvice.For(name)}", NotationProblem.UnknownUnit);

    private Unit Raised(Unit unit) =>
        Take('^') ? unit.Pow(Exponent())
        : Typography.IsSuperscript(Next) ? unit.Pow(Decimal(Typography.Lower(While(Typography.IsSuperscript))))
        : Next is '2' or '3' or '4' or '6' && char.IsLetter(_text[_at - 1]) ? unit.Pow(_text[_at++] - '0')
        : unit;

    private Rational Exponent()
    {
        var bracketed = Take('(');
        var power = Take('-') ? -Decimal() : Decimal();
        if (bracketed && Take('/'))
        {
            power /= Decimal();
        }

        return !bracketed || Take(')') ? power : throw Malformed();
    }

    private Rational Decimal() => Decimal(While(c => Typography.IsDigit(c) || c == '.'));

    private static Rational Decimal(string digits) => Rational.FromDecimal(NumberText.Read(digits));

    private string While(Func<char, bool> belongs)
    {
        var start = _at;
        while (belongs(Next))
        {
            _at++;
        }

        return _text.Substring(start, _at - start);
    }

    private char SkipSpaces()
    {
        While(c => c == ' ');
        return Next;
    }

    private bool Take(char c)
    {
        if (Next != c)
        {
            return false;
        }

        _at++;
        return true;
    }

    private NotationException Malformed() =>
        new($"'{_text}' is not a unit. Write it like psi, in^3 or in*lbf/ft.", NotationProblem.UnknownUnit);
}
