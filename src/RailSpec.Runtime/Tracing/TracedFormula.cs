using RailSpec.Formulas;

namespace RailSpec;

/// <summary>A formula with the values that its names had in one run.</summary>
public sealed class TracedFormula
{
    // A longer formula is not searched for each of its references, which would cost their square.
    private const int MostRemembered = 64;

    private readonly ParsedFormula _parsed;
    private readonly TraceNames _names;
    private TraceValue?[]? _resolved;

    internal TracedFormula(string text, TraceNames names, IReadOnlyList<(string Name, string Unit)> empirical) =>
        (_parsed, _names, Empirical) = (ParsedFormula.Of(text), names, empirical);

    public Formula Tree => field ??= _names.Units == UnitSystem.Declared ? Written : Converted(Written, _names.Units);

    /// <summary>The tree before its numbers were converted, and so rounded, for showing.</summary>
    internal Formula Written => _parsed.Tree;

    /// <summary>The names that the formula takes as plain numbers, with their units.</summary>
    public IReadOnlyList<(string Name, string Unit)> Empirical { get; }

    /// <summary>The values that the formula reads, each once.</summary>
    public IReadOnlyList<TraceValue> Operands => field ??= TraceValue.EachOnce(EveryOperand);

    /// <summary>The value behind one of the tree's references.</summary>
    public TraceValue Operand(Formula reference)
    {
        var references = _parsed.References;
        var count = Math.Min(references.Length, MostRemembered);
        for (var i = 0; i < count; i++)
        {
            if (references[i] == reference)
            {
                return (_resolved ??= new TraceValue?[count])[i] ??= _names.Resolve(reference);
            }
        }

        return _names.Resolve(reference);
    }

    /// <summary>The formula with numbers in place of names. Lists and whatever is missing keep their names.</summary>
    /// <param name="leastDigits">Shows more significant digits than each value would by itself.</param>
    public Formula WithNumbers(int leastDigits = 0) => Tree.Substitute(leaf => leaf.IsReference ? Literal(leaf, leastDigits) : leaf);

    public override string ToString() => Tree.ToString();

    /// <summary>With each cell as often as it is read, since different inputs may have chosen it.</summary>
    internal List<TraceValue> EveryOperand => field ??= OperandsBehind(_parsed.References);

    internal List<TraceValue> OperandsOf(Formula part) => part == Written ? EveryOperand : OperandsBehind([.. part.References()]);

    private List<TraceValue> OperandsBehind(Formula[] references)
    {
        var operands = new List<TraceValue>(references.Length);
        foreach (var reference in references)
        {
            var operand = Operand(reference);
            operands.Add(operand);
            operands.AddRange(operand.Pickers);
        }

        return operands;
    }

    private static Formula Converted(Formula tree, UnitSystem units) =>
        tree.Substitute(leaf => leaf is NumberFormula number ? Converted(number, units) : leaf);

    private static NumberFormula Converted(NumberFormula number, UnitSystem units)
    {
        var unit = units.For(number.Unit);
        var digits = NumberText.Significant(unit.FromBase(number.Unit.ToBase(number.Number)), NumberText.ConvertedDigits);
        return unit == number.Unit ? number : new(digits, NumberText.Read(digits), unit);
    }

    private Formula Literal(Formula reference, int leastDigits)
    {
        var operand = Operand(reference);
        var number = operand.Value.Number;
        if (!double.IsFinite(number))
        {
            return reference;
        }

        if (operand.Shape.Kind is ValueKind.Bool or ValueKind.Choice)
        {
            return operand.Shape.Kind == ValueKind.Bool ? new ConstantFormula(operand.ToString()) : new TextFormula(operand.ToString());
        }

        var plainIn = Empirical.Count == 0 ? null : Empirical.FirstOrDefault(entry => entry.Name == reference.ToString()).Unit;
        var shape = plainIn is null ? operand.Shape : new ValueShape(ValueKind.Number, plainIn);
        var digits = shape.FormatNumber(Math.Abs(number), operand.DigitsFor(leastDigits));
        var literal = new NumberFormula(digits, NumberText.Read(digits), plainIn is null ? shape.Unit : Unit.None);
        return number < 0 ? new UnaryFormula("-", literal) : literal;
    }
}
