namespace RailSpec.Formulas;

/// <summary>Parses operators, references and calls by precedence climbing.</summary>
internal sealed class FormulaParser
{
    public const int LongestFormula = 4000;
    public const int DeepestNesting = 64;

    // A long sum is as deep a tree as nested brackets, and every later stage recurses over it.
    public const int MostOperators = 300;

    private readonly TokenStream _tokens;
    private readonly bool _isLimited;
    private int _depth;
    private int _operators;

    private FormulaParser(string text, bool isLimited) => (_tokens, _isLimited) = (new(text), isLimited);

    /// <param name="text">The formula.</param>
    /// <param name="isLimited">False for the standard spelling of a sound formula, whose added spaces and brackets may pass a limit.</param>
    public static Formula Parse(string text, bool isLimited)
    {
        if (isLimited && text.Length > LongestFormula)
        {
            throw new NotationException(
                $"A formula has at most {LongestFormula} characters. Split it into steps.",
                NotationProblem.TooLarge
            );
        }

        var parser = new FormulaParser(text, isLimited);
        var formula = parser.Expression(Precedence.Or);
        return parser._tokens.Next.Kind == TokenKind.End ? formula : throw parser.Unexpected();
    }

    private Formula Expression(Precedence loosest)
    {
        var left = Prefixed();
        while (_tokens.Next.Kind == TokenKind.Symbol && Operators.OfBinary(_tokens.Next.Text) is var level && level >= loosest)
        {
            var op = TakeOperator();
            var right = Expression(level == Precedence.Power ? Precedence.Negation : level + 1);
            if (level == Precedence.Comparison && _tokens.Next.Kind == TokenKind.Symbol && Operators.OfBinary(_tokens.Next.Text) == level)
            {
                throw _tokens.Ambiguous(left.Start, _tokens.Peek(1).End, "Join two comparisons with 'and'.");
            }

            left = new BinaryFormula(left, op.Text, right)
            {
                Start = left.Start,
                End = _tokens.Previous.End,
                OperatorStart = op.Start,
            };
        }

        return left;
    }

    private Formula Bracketed()
    {
        if (++_depth > DeepestNesting && _isLimited)
        {
            throw TooLarge($"has at most {DeepestNesting} levels of brackets");
        }

        var inner = Expression(Precedence.Or);
        _depth--;
        return inner;
    }

    private Formula Prefixed()
    {
        if (!_tokens.Next.Is("-") && !_tokens.Next.Is("+") && !_tokens.Next.Is("not"))
        {
            return Superscripted(Primary());
        }

        var op = TakeOperator();
        var operand = Expression(op.Is("not") ? Precedence.Not : Precedence.Negation);
        return op.Is("+") ? operand : new UnaryFormula(op.Text, operand) { Start = op.Start, End = _tokens.Previous.End };
    }

    private Formula Superscripted(Formula operand)
    {
        if (_tokens.Next.Kind != TokenKind.Superscript)
        {
            return operand;
        }

        var token = TakeOperator();
        var digits = Typography.Lower(token.Text);
        var number = NumberText.Read(digits);
        if (double.IsNaN(number) || _tokens.Next.Is("^"))
        {
            throw TokenStream.Error("Write this power with '^' and brackets.", token);
        }

        Formula power = new NumberFormula(digits.TrimStart('-'), Math.Abs(number), Unit.None) { Start = token.Start, End = token.End };
        power = number < 0 ? new UnaryFormula("-", power) { Start = token.Start, End = token.End } : power;
        return new BinaryFormula(operand, "^", power)
        {
            Start = operand.Start,
            End = token.End,
            OperatorStart = token.Start,
        };
    }

    private Formula Primary()
    {
        var token = _tokens.Next;
        switch (token.Kind)
        {
            case TokenKind.Number:
                return NumberParser.Parse(_tokens);
            case TokenKind.Text:
                return new TextFormula(_tokens.Take().Text) { Start = token.Start, End = token.End };
            case TokenKind.Name when Operators.IsConstant(token.Text):
                return new ConstantFormula(_tokens.Take().Text.Replace("π", "pi")) { Start = token.Start, End = token.End };
            case TokenKind.Name:
                return _tokens.Peek(1).Is("(") ? Call() : Reference();
            case TokenKind.Symbol when _tokens.Take("("):
                var inner = Bracketed();
                Close(token, ")");
                return inner;
            default:
                throw TokenStream.Error(MissingOperand(token), token);
        }
    }

    private static string MissingOperand(Token token) =>
        token.Kind == TokenKind.End ? "The formula ends where a number, a name or a '(' should follow."
        : token.Is("[") ? "Square brackets hold a unit after a number, or a row after the name of data. Group with round brackets."
        : token.Is("#") ? "A '#' after a number means pounds. It starts a comment only in a formula of several lines."
        : token.Is("\"") ? "Text in a formula takes single quotes, as in 'commercial'."
        : $"A number, a name or a '(' should stand before '{token.Text}'.";

    private CallFormula Call()
    {
        var name = _tokens.Take();
        var open = _tokens.Take();
        var arguments = new List<Formula>();
        if (!_tokens.Next.Is(")"))
        {
            arguments.Add(Bracketed());
            while (_tokens.Next.Is(","))
            {
                TakeOperator();
                arguments.Add(Bracketed());
            }
        }

        Close(open, ")");
        return new CallFormula(name.Text, arguments) { Start = name.Start, End = _tokens.Previous.End };
    }

    private Formula Reference()
    {
        var first = _tokens.Take();
        Formula reference = new NameFormula(first.Text) { Start = first.Start, End = first.End };
        while (_tokens.Next.Is(".") || _tokens.Next.Is("["))
        {
            var opener = TakeOperator();
            reference = opener.Is(".") ? Member(reference) : Lookup(reference, opener);
        }

        return reference;
    }

    private MemberFormula Member(Formula owner) =>
        _tokens.Take() is { Kind: TokenKind.Name } name
            ? new(owner, name.Text) { Start = owner.Start, End = name.End }
            : throw TokenStream.Error("A name should follow the '.'.", _tokens.Previous);

    private LookupFormula Lookup(Formula table, Token open)
    {
        var key = Bracketed();
        if (key is not (TextFormula or NumberFormula { Unit.IsNone: true }) && !key.IsReference)
        {
            throw new NotationException(
                "Square brackets hold a key in single quotes, a number or a name, as in laminate['9/16'] or V[2]. A unit in brackets follows only a number.",
                offset: key.Start,
                length: key.End - key.Start
            );
        }

        Close(open, "]");
        return new(table, key) { Start = table.Start, End = _tokens.Previous.End };
    }

    private Token TakeOperator() =>
        ++_operators <= MostOperators ? _tokens.Take() : throw TooLarge($"has at most {MostOperators} operators");

    private void Close(Token open, string bracket)
    {
        if (!_tokens.Take(bracket))
        {
            throw _tokens.Next.Kind == TokenKind.End ? TokenStream.Error($"This '{open.Text}' is never closed.", open) : Unexpected();
        }
    }

    private NotationException TooLarge(string limit) =>
        TokenStream.Error($"A formula {limit}. Split it into steps.", _tokens.Next, NotationProblem.TooLarge);

    private NotationException Unexpected()
    {
        var token = _tokens.Next;
        var message = token switch
        {
            { Text: ")" or "]", Kind: TokenKind.Symbol } => $"This '{token.Text}' closes nothing.",
            { Text: ",", Kind: TokenKind.Symbol } => "A comma separates only the arguments of a function. Write decimals with a point.",
            { Text: "#", Kind: TokenKind.Symbol } => MissingOperand(token),
            _ when UnitTable.Exact(token.Text) is not null =>
                $"A unit stands only directly after a number. Write '* 1 {token.Text}' if '{token.Text}' is a unit here.",
            _ => $"An operator should stand before '{token.Text}'. Multiplication needs a '*'.",
        };
        return TokenStream.Error(message, token);
    }
}
