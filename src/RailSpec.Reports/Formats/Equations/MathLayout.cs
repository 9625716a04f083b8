using RailSpec.Formulas;

namespace RailSpec.Reports.Formats;

/// <summary>
/// Lays a formula out for every format that typesets. Neither browsers nor LibreOffice break a line of mathematics, so one
/// that is too wide comes as several pieces, with its outer fractions and roots written in line.
/// </summary>
/// <param name="widestPiece">In characters.</param>
internal sealed class MathLayout(int widestPiece)
{
    private static readonly MathSign Open = new("(", SignRole.LoneBracket);
    private static readonly MathSign Close = new(")", SignRole.LoneBracket);
    private static readonly MathSign Comma = new(",", SignRole.Separator);

    /// <summary>Its pieces fit the column of a printed page.</summary>
    public static MathLayout ForPage { get; } = new(68);

    public static MathNode Quantity(string digits, Unit unit)
    {
        MathNode[] number = digits.Split('e', 'E') is [var mantissa, var power]
            ? [Number(mantissa), new MathSign("×"), new MathPower(Number("10"), Number(power.TrimStart('+')))]
            : [Number(digits)];
        return new MathRow(unit.IsNone ? number : [.. number, new MathText("\u202f" + Typeset.Unit(unit.Text), TextRole.Unit)]);
    }

    /// <summary>The pieces, with something put before the first.</summary>
    public static List<MathRow> Led(MathNode lead, List<MathRow> pieces) => [new([lead, .. pieces[0].Items]), .. pieces.Skip(1)];

    /// <summary>The pieces between which a line may break.</summary>
    public List<MathRow> Pieces(Formula formula) =>
        Width(formula) <= widestPiece && formula is not BinaryFormula { Operator: "and" or "or" }
            ? [Row(Whole(formula))]
            : formula switch
            {
                BinaryFormula { Operator: "^" } power => Raised(power.Left, Whole(power.Right)),
                BinaryFormula binary =>
                [
                    .. Broken(binary.Left, IsLooser(binary.Left, binary, false)),
                    .. Led(Sign(binary.Operator), Broken(binary.Right, IsLooser(binary.Right, binary, true))),
                ],
                UnaryFormula unary => Led(Prefix(unary), Broken(unary.Operand, true)),
                CallFormula { Function: "sqrt" or "cbrt" } root => Raised(
                    root.Arguments[0],
                    Number(root.Function == "sqrt" ? "1/2" : "1/3")
                ),
                CallFormula call =>
                [
                    Row(new MathName(call.Function), Open),
                    .. call.Arguments.SelectMany((argument, i) => i == 0 ? Pieces(argument) : Led(Comma, Pieces(argument))),
                    Row(Close),
                ],
                _ => [Row(Whole(formula))],
            };

    public List<MathRow> Broken(Formula formula, bool bracketed) =>
        !bracketed ? Pieces(formula)
        : Width(formula) <= widestPiece ? [Row(Bracketed(formula))]
        : [Row(Open), .. Pieces(formula), Row(Close)];

    private List<MathRow> Raised(Formula operand, MathNode exponent) =>
        [Row(Open), .. Pieces(operand), Row(new MathPower(Close, exponent))];

    private static MathNode Whole(Formula formula) =>
        formula switch
        {
            NumberFormula number => Quantity(number.Digits, number.Unit),
            TextFormula text => new MathText($"‘{text.Text}’"),
            ConstantFormula constant => constant.Name == "pi" ? new MathName("π", IsItalic: true) : new MathText(constant.Name),
            UnaryFormula unary => Row(
                Prefix(unary),
                unary.Operand is BinaryFormula { Operator: not ("^" or "/") } or UnaryFormula
                    ? Bracketed(unary.Operand)
                    : Whole(unary.Operand)
            ),
            BinaryFormula { Operator: "/" } quotient => new MathFraction(Whole(quotient.Left), Whole(quotient.Right)),
            BinaryFormula { Operator: "^" } power => new MathPower(
                IsAtom(power.Left) ? Whole(power.Left) : Bracketed(power.Left),
                Whole(power.Right)
            ),
            BinaryFormula binary => Row(Operand(binary.Left, binary, false), Sign(binary.Operator), Operand(binary.Right, binary, true)),
            CallFormula { Function: "sqrt", Arguments: [var operand] } => new MathRoot(Whole(operand)),
            CallFormula { Function: "cbrt", Arguments: [var operand] } => new MathRoot(Whole(operand), Number("3")),
            CallFormula { Function: "abs", Arguments: [var operand] } => new MathBrackets("|", Whole(operand), "|"),
            CallFormula call => Row(
                new MathName(call.Function),
                new MathBrackets("(", Row([.. call.Arguments.SelectMany(argument => new[] { Comma, Whole(argument) }).Skip(1)]), ")")
            ),
            _ => new MathReference(formula),
        };

    // A stacked fraction needs no brackets beside another operator.
    private static MathNode Operand(Formula operand, BinaryFormula parent, bool isRight) =>
        operand is not BinaryFormula { Operator: "/" } && IsLooser(operand, parent, isRight) ? Bracketed(operand) : Whole(operand);

    private static MathBrackets Bracketed(Formula formula) => new("(", Whole(formula), ")");

    private static bool IsLooser(Formula operand, BinaryFormula parent, bool isRight)
    {
        var level = Operators.OfBinary(parent.Operator);
        return operand switch
        {
            BinaryFormula inner when Operators.OfBinary(inner.Operator) == level => isRight || level == Precedence.Comparison,
            BinaryFormula inner => Operators.OfBinary(inner.Operator) < level,
            UnaryFormula { Operator: "not" } => level > Precedence.Not,
            UnaryFormula => isRight && level > Precedence.Comparison,
            NumberFormula number => isRight && parent.Operator == "/" && !number.Unit.IsNone,
            _ => false,
        };
    }

    private static bool IsAtom(Formula formula) =>
        formula.IsReference
        || formula is ConstantFormula
        || (formula is NumberFormula { Unit.IsNone: true } number && !number.Digits.AsSpan().ContainsAny("eE/"));

    private static int Width(Formula formula) =>
        formula switch
        {
            BinaryFormula { Operator: "/" } quotient => Math.Max(Width(quotient.Left), Width(quotient.Right)) + 1,
            BinaryFormula binary => Width(binary.Left) + Width(binary.Right) + (binary.Operator == "^" ? 2 : binary.Operator.Length + 2),
            CallFormula call => call.Function.Length + call.Arguments.Sum(argument => Width(argument) + 2),
            UnaryFormula unary => Width(unary.Operand) + 3,
            _ => formula.ToString().Length,
        };

    private static MathNode Sign(string op) =>
        op is "and" or "or"
            ? new MathText($"\u2002{op}\u2002")
            : new MathSign(
                op switch
                {
                    "*" => "·",
                    "-" => "−",
                    "<=" => "≤",
                    ">=" => "≥",
                    "==" => "=",
                    "!=" => "≠",
                    _ => op,
                }
            );

    private static MathNode Prefix(UnaryFormula unary) =>
        unary.Operator == "not" ? new MathText("not\u00a0") : new MathSign("−", SignRole.Prefix);

    private static MathNumber Number(string digits) => new(digits.Replace('-', '−'));

    private static MathRow Row(params MathNode[] items) => new(items);
}
