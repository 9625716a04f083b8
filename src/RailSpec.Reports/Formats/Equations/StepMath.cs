using RailSpec.Formulas;

namespace RailSpec.Reports.Formats;

/// <summary>The parts of a traced step that the page and Word typeset alike.</summary>
internal static class StepMath
{
    /// <summary>The symbol of a name in a formula, after the use or the row that it belongs to.</summary>
    public static MathNode Name(TracedFormula formula, Formula reference)
    {
        var operand = formula.Operand(reference);
        var hasOwnName = operand.Role == TraceRole.Data || operand.Absence is not null || operand.Key is not null;
        return reference switch
        {
            MemberFormula member => new MathRow([
                new MathText($"{member.Owner}.", TextRole.Owner),
                Typeset.Symbol(hasOwnName ? member.Name : operand.Symbol),
            ]),
            NameFormula => Typeset.Symbol(operand.Symbol),
            LookupFormula { Table: NameFormula list } lookup when operand.Info.Data is null => Typeset.Symbol(
                $"{list}[{lookup.Key.ToString().Trim('\'')}]"
            ),
            _ => Typeset.Symbol(reference.ToString()),
        };
    }

    /// <summary>Null for a list, which is left as text so that it can wrap.</summary>
    public static MathNode? Result(TraceValue value) =>
        value.Shape.IsDecimal() ? MathLayout.Quantity(value.ToString().Split(' ')[0], value.Shape.Unit)
        : value.Value.Items is null ? new MathText(value.ToString())
        : null;

    /// <summary>The formula with its numbers put in, or null where that says nothing more.</summary>
    public static Formula? Numbers(TracedFormula formula, int digits) =>
        formula.WithNumbers(digits) is var numbers
        && numbers.ToString() != formula.ToString()
        && formula.Operands.Any(operand => operand.Shape.IsNumber())
            ? numbers
            : null;
}
