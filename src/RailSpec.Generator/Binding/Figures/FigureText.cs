using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Figures;

/// <summary>Binds the strings of a figure that hold several formulas: a point, and a label with values in braces.</summary>
internal sealed class FigureText(FormulaScope scope)
{
    private static readonly SpecType Inches = SpecType.Number(Unit.Parse("in"));

    public BoundFormula? Length(ScalarNode node, string receiver) => FormulaBinder.BindAs(scope, node, Inches, receiver);

    /// <summary>Null after an error.</summary>
    public PointModel? Point(ScalarNode node)
    {
        if (OuterCommas(node.Text) is not [var comma])
        {
            scope.Reporter.Error(Rule.InvalidValue, node.Place, "A point is two lengths with one comma between them, as in \"0, height\".");
            return null;
        }

        var x = Length(Slice(node, 0, comma), "the x of a point");
        var y = Length(Slice(node, comma + 1, node.Text.Length), "the y of a point");
        return x is null || y is null ? null : new(x, y);
    }

    public List<LabelPiece> Label(ScalarNode node)
    {
        if (node.Text.Length > Limits.LabelCharacters)
        {
            scope.Reporter.Error(Rule.LimitExceeded, node.Place, $"A label has at most {Limits.LabelCharacters} characters.");
            return [];
        }

        var pieces = NamedValue.Pieces(node, scope.Reporter);
        return pieces.ConvertAll(piece =>
            piece.IsName ? new LabelPiece(null, Shown(Slice(node, piece.Start, piece.Start + piece.Text.Length))) : new(piece.Text, null)
        );
    }

    private static List<int> OuterCommas(string text)
    {
        List<int> commas = [];
        var (depth, isQuoted) = (0, false);
        for (var at = 0; at < text.Length; at++)
        {
            switch (text[at])
            {
                case '\'':
                    isQuoted = !isQuoted;
                    break;
                case '(' or '[' when !isQuoted:
                    depth++;
                    break;
                case ')' or ']' when !isQuoted:
                    depth--;
                    break;
                case ',' when depth == 0 && !isQuoted:
                    commas.Add(at);
                    break;
            }
        }

        return commas;
    }

    private static ScalarNode Slice(ScalarNode node, int start, int end)
    {
        var text = node.Text.Substring(start, end - start);
        return NamedValue.At(node.Part(end - text.TrimStart().Length, end), text.Trim());
    }

    private BoundFormula? Shown(ScalarNode node)
    {
        var formula = FormulaBinder.Bind(scope, node);
        if (formula?.Value is WholeColumn { IsGrid: true })
        {
            scope.Reporter.Error(
                Rule.TypeMismatch,
                node.Place,
                $"A label cannot show '{node.Text}', which is a grid. Name one of its rows."
            );
        }

        return formula;
    }
}
