using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>
/// Lines of working as a table without rules: the caption, the equation, and its outcome or source in the margin. An equation that is
/// too wide for its column goes under its caption.
/// </summary>
internal sealed class WordWorking(double width)
{
    private const double CaptionShare = 0.27;
    private const double MarginShare = 0.13;
    private const double IndentStep = 8;
    private const int DeepestIndent = 3;
    private const int MarkupInCaptionLine = 50;
    private const string Shaded = "F0F3F6";

    private readonly WordTable _table = new(
        "Working",
        [CaptionShare * width, (1 - CaptionShare - MarginShare) * width, MarginShare * width]
    );

    private double Beside => (1 - CaptionShare - MarginShare) * width - WordTable.Padding - IndentStep;

    private double Under => width - WordTable.Padding - (DeepestIndent + 2) * IndentStep;

    public static bool Takes(Block block) => block is Working or Calculation or HandedOn;

    public string Table(IEnumerable<Block> lines)
    {
        foreach (var line in lines)
        {
            switch (line)
            {
                case Working working:
                    Add(working);
                    break;
                case Calculation calculation:
                    Add(calculation.Value, IndentOf(calculation.Depth));
                    break;
                case HandedOn handedOn:
                    _table.Add(
                        new WordCell(Wml.Paragraph("Values", WordSteps.Listed(handedOn.Values), Wml.Indent(IndentOf(handedOn.Depth))), 3)
                    );
                    break;
            }
        }

        return _table.ToString();
    }

    private static double IndentOf(int depth) => Math.Min(depth, DeepestIndent) * IndentStep;

    private static List<MathRow> Pieces(Term term)
    {
        var pieces = MathLayout.ForPage.Pieces(term.Formula);
        return term.Relation.Length == 0
            ? pieces
            : MathLayout.Led(term.Relation.Any(char.IsLetter) ? new MathText($" {term.Relation} ") : new MathSign(term.Relation), pieces);
    }

    private static string Cite(string text) => text.Length == 0 ? "" : Wml.Paragraph("Source", Wml.Run(text));

    private void Add(Working working)
    {
        var outcome = working.Outcome is { } cell ? Wml.Paragraph("Outcome", Wml.Run(cell.Text, Wml.Coloured(cell.Tone))) : "";
        var caption = Wml.Run(Typeset.Unit(working.Caption), working.Outcome is null ? "" : Wml.Bold) + WordValues.Cite(working.Cite);
        Add(
            new Line(caption, Omml.OfSymbols, [.. working.Terms.Select(Pieces)], outcome) { Fill = working.Outcome is null ? null : Shaded }
        );
    }

    private void Add(TraceValue value, double indent)
    {
        var cite = value.IsStep() ? Cite(value.Cite?.ToString() ?? "") : "";
        var notes = WordSteps.Notes(value, Beside + MarginShare * width);
        if (value.Role == TraceRole.Use)
        {
            var title = Wml.Run(value.Name, Wml.Bold) + Wml.Run(" " + StepText.Caption(value));
            _table.Add(
                new(Wml.Paragraph("Step", title, Wml.KeepWithNext + Wml.Indent(indent)), 2) { Fill = Shaded },
                new(cite) { Fill = Shaded }
            );
        }
        else
        {
            var omml = value.Formula is { } formula ? Omml.Of(formula) : Omml.OfSymbols;
            Add(
                new Line(Wml.Run(StepText.Caption(value)), omml, WordSteps.Terms(value), cite)
                {
                    Indent = indent,
                    HasNotes = notes.Length > 0,
                }
            );
        }

        if (notes.Length > 0)
        {
            _table.Add(new(""), new(notes, 2));
        }
    }

    // A line breaks before a relation, and inside a term only if that is too wide by itself.
    private void Add(Line line)
    {
        WordCell Caption(int span, bool keepsWithNext) =>
            new(Wml.Paragraph("Step", line.Caption, (keepsWithNext ? Wml.KeepWithNext : "") + Wml.Indent(line.Indent)), span)
            {
                Fill = line.Fill,
            };

        WordCell Equations(int span, double room, double left)
        {
            var rows = line.Omml.Lines(line.Terms.SelectMany(term => line.Omml.Lines(term, room)), room);
            var paragraphs = rows.Select(
                (row, i) => Wml.Paragraph("Equation", line.Omml.Display(row), Wml.Indent(left + (i == 0 ? 0 : IndentStep)))
            );
            return new(string.Concat(paragraphs), span) { Fill = line.Fill };
        }

        // With nothing in the margin, the equation takes its room.
        var margin = new WordCell(line.Margin) { Fill = line.Fill };
        var beside = line.Margin.Length == 0 ? Beside + MarginShare * width : Beside;
        var widths = line.Terms.SelectMany(term => term).Select(line.Omml.Width).ToList();
        if (widths.TrueForAll(piece => piece <= beside))
        {
            WordCell[] rest = line.Margin.Length == 0 ? [Equations(2, beside, 0)] : [Equations(1, beside, 0), margin];
            _table.AddWhole(
                Math.Max(widths.Sum() / beside, line.Caption.Length / MarkupInCaptionLine),
                [Caption(1, line.HasNotes), .. rest]
            );
            return;
        }

        _table.Add(Caption(2, keepsWithNext: true), margin);
        _table.Add(Equations(3, Under, line.Indent + IndentStep));
    }

    /// <summary>The caption is runs, and the margin paragraphs. Each term is in pieces.</summary>
    private sealed record Line(string Caption, Omml Omml, List<List<MathRow>> Terms, string Margin)
    {
        public double Indent { get; init; }

        public bool HasNotes { get; init; }

        public string? Fill { get; init; }
    }
}
