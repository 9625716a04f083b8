using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Typesets the steps of a document, and links each symbol to where it is defined.</summary>
internal sealed class StepHtml
{
    private const int DeepestIndent = 3;

    private readonly Dictionary<TraceValue, string> _anchors = [];
    private readonly Dictionary<string, string> _dataAnchors = [];
    private readonly bool _linksSymbols;

    public StepHtml(IEnumerable<Block> blocks, bool linksSymbols)
    {
        _linksSymbols = linksSymbols;
        var defined = blocks.SelectMany(block =>
            block switch
            {
                Calculation calculation => [calculation.Value],
                HandedOn handedOn => handedOn.Values,
                Grid { Rows: not StreamedRows } grid => grid.Rows.SelectMany(row => row).Select(cell => cell.Defines),
                _ => [],
            }
        );
        foreach (var value in defined.OfType<TraceValue>())
        {
            _anchors.TryAdd(value, $"v{_anchors.Count}");
        }
    }

    public string Definition(TraceValue value) =>
        $"<span id=\"{_anchors[value]}\">{MathMl.Element(Typeset.Symbol(value.Symbol, null))}</span>";

    public string Formula(TracedFormula formula, int? numbersTo = null) =>
        MathMl.Line(Math(formula).Pieces(formula.Tree)) + (numbersTo is { } digits ? Numbers(formula, digits) : "");

    public string Listed(IEnumerable<TraceValue> values, int depth) =>
        $"<div class=\"step arg d{System.Math.Min(depth, DeepestIndent)}\"><div>"
        + string.Concat(
            values.Select(value =>
                $"<span class=\"given\" id=\"{_anchors[value]}\" title=\"{Html.Escape(value.About ?? "")}\">{Equation(value)}{(value.Assumed ? " <span class=\"tag\">assumed</span>" : "")}</span> "
            )
        )
        + "</div></div>\n";

    public string Step(TraceValue value, int depth)
    {
        var isStep = value.IsStep();
        var notes = Notes(value);
        var (style, caption) = value.Role switch
        {
            TraceRole.Use => ("use", $"<b>{Html.Escape(value.Name)}</b> {Html.Escape(StepText.Caption(value))}"),
            TraceRole.Step => ("own", Html.Escape(StepText.Caption(value))),
            _ => ("arg", ""),
        };
        var cite = isStep ? Html.Escape(value.Cite?.ToString() ?? "") : "";
        return $"<div class=\"step {style} d{System.Math.Min(depth, DeepestIndent)}\" id=\"{_anchors[value]}\"><div>"
            + (caption.Length == 0 ? "" : $"<div class=\"about\">{caption}</div>")
            + (value.Role == TraceRole.Use ? "" : $"<div class=\"eq\">{Equation(value)}{(isStep ? "" : Aside(value))}</div>")
            + $"{notes}</div><div class=\"cite\">{cite}</div></div>\n";
    }

    private static string Aside(TraceValue value) =>
        value.About is { } about ? $" <span class=\"note aside\">{Html.Escape(about)}</span>" : "";

    private string Equation(TraceValue value)
    {
        var forms = StepText.Forms(value);

        // An argument that only hands a value on links back to it.
        var symbol = Typeset.Symbol(value.Symbol, forms.Count == 0 && value.Formula?.Operands is [var source] ? LinkTo(source) : null);
        var sides = value.Formula is { } formula
            ? forms.Select(form => Math(formula).Broken(form, StepText.IsCondition(value))).ToList()
            : [];
        var result = StepMath.Result(value) is { } typeset ? MathMl.Element(MathMl.Of(typeset)) : Html.Escape(value.ToString());
        return MathMl.Element(symbol)
            + string.Concat(
                sides.Select(pieces =>
                    $"<wbr><span class=\"side\">{MathMl.Line([MathMl.Operator("=") + pieces[0], .. pieces.Skip(1)])}</span>"
                )
            )
            + $"<wbr><span class=\"side\">{MathMl.Element(MathMl.Operator("="))}<span class=\"result\">{result}</span></span>";
    }

    private string Notes(TraceValue value)
    {
        var reasons = StepText
            .Reasons(value)
            .Select(reason => $"<div class=\"note\">{PlainWords.Capital(StepText.Since(reason))} {Formula(reason.Formula, 0)}</div>");
        var data = value.Formula?.Operands.Where(operand => operand is { Role: TraceRole.Data, Absence: null }).ToList() ?? [];
        var anchor = $"d{_anchors[value]}";
        data.ForEach(operand => _dataAnchors[operand.Name] = anchor);
        var notes = StepText.Notes(value).Select(note => Html.Printed(note)).ToList();
        return string.Concat(reasons)
            + Found(value)
            + (notes.Count == 0 ? "" : $"<div class=\"note\" id=\"{anchor}\">{string.Join("; ", notes)}</div>");
    }

    private string Found(TraceValue value) =>
        value is { Find: { } find, Formula: { } equation }
            ? $"<div class=\"note\">Found between {Formula(find.From)} and {Formula(find.To)}, so that {Formula(equation, 0)}: {Html.Printed(StepText.Sides(find))}</div>"
            : "";

    private string Numbers(TracedFormula formula, int digits) =>
        StepMath.Numbers(formula, digits) is { } numbers ? $", that is {MathMl.Line(Math(formula).Pieces(numbers))}" : "";

    private string? LinkTo(TraceValue value) =>
        !_linksSymbols
            ? null
            : _anchors.GetValueOrDefault(value)
                ?? _dataAnchors.GetValueOrDefault(value.Name)
                ?? (value.ChosenBy is { } key ? LinkTo(key) : null);

    private MathMl Math(TracedFormula formula) =>
        new(reference => MathMl.Of(StepMath.Name(formula, reference), LinkTo(formula.Operand(reference))));
}
