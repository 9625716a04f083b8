using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>The equation and the notes of a traced step, as the full calculation shows them. Widths are points.</summary>
internal static class WordSteps
{
    private static readonly MathSign EqualsSign = new("=");
    private static readonly MathLayout NoteLayout = new(48);

    /// <summary>The symbol, the formula, its numbers and the result, each in pieces. A list follows as a note.</summary>
    public static List<List<MathRow>> Terms(TraceValue value)
    {
        var forms = StepText.Forms(value).Select(form => MathLayout.ForPage.Broken(form, StepText.IsCondition(value)));
        List<List<MathRow>> terms =
        [
            [new([Typeset.Symbol(value.Symbol)])],
            .. forms.Select(pieces => MathLayout.Led(EqualsSign, pieces)),
        ];
        if (StepMath.Result(value) is { } result)
        {
            terms.Add([new([EqualsSign, result])]);
        }

        return terms;
    }

    public static string Listed(IEnumerable<TraceValue> values) =>
        WordValues.Listed(values.Select(value => new Stated("", value.Symbol, value.ToString()) { Assumed = value.Assumed }));

    public static string Notes(TraceValue value, double width)
    {
        string Inline(TracedFormula formula, int? numbersTo = null) => Formula(formula, numbersTo, NoteLayout, width);

        var notes = StepText
            .Reasons(value)
            .Select(reason => Wml.Run($"{PlainWords.Capital(StepText.Since(reason))} ") + Inline(reason.Formula, 0))
            .ToList();
        if (value is { Find: { } find, Formula: { } equation })
        {
            notes.Add(
                $"{Wml.Run("Found between ")}{Inline(find.From)}{Wml.Run(" and ")}{Inline(find.To)}{Wml.Run(", so that ")}{Inline(equation, 0)}"
                    + Wml.Run($": {Typeset.Unit(StepText.Sides(find))}")
            );
        }

        notes.Add(Wml.Run(Typeset.Unit(string.Join("; ", StepText.Notes(value)))));
        var list = value.Role != TraceRole.Use && StepMath.Result(value) is null ? Wml.Run($"= {Typeset.Unit(value.ToString())}") : "";
        return (list.Length == 0 ? "" : Wml.Paragraph("Values", list))
            + string.Concat(notes.Where(runs => runs.Length > 0).Select(runs => Wml.Paragraph("Note", runs)));
    }

    /// <summary>A formula among words, and then its numbers if digits are asked for.</summary>
    public static string Formula(TracedFormula formula, int? numbersTo, MathLayout layout, double width)
    {
        var omml = Omml.Of(formula);
        var numbers = numbersTo is { } digits ? StepMath.Numbers(formula, digits) : null;
        return omml.Inline(layout.Pieces(formula.Tree), width)
            + (numbers is null ? "" : Wml.Run(", that is ") + omml.Inline(layout.Pieces(numbers), width));
    }
}
