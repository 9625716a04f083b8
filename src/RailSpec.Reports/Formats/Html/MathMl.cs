using System.Text;
using RailSpec.Formulas;

namespace RailSpec.Reports.Formats;

/// <summary>Writes what <see cref="MathLayout"/> has laid out as MathML.</summary>
/// <param name="reference">Typesets a name.</param>
/// <param name="link">The id that every letter links to.</param>
internal sealed class MathMl(Func<Formula, string> reference, string? link = null)
{
    private const string Upright = " mathvariant=\"normal\"";

    private readonly StringBuilder _text = new();

    public static string Element(string content) => $"<math displaystyle=\"true\">{content}</math>";

    /// <summary>Pieces as elements of their own, between which the line may break.</summary>
    public static string Line(IEnumerable<string> pieces) => string.Join("<wbr>", pieces.Select(Element));

    public static string Operator(string symbol) => Of(new MathSign(symbol));

    public static string Quantity(string digits, Unit unit) => Of(MathLayout.Quantity(digits, unit));

    public static string Text(string text) => Of(new MathText(text));

    /// <summary>A symbol or a value, in which any name stands for itself.</summary>
    public static string Of(MathNode node, string? link = null) => new MathMl(name => Text(name.ToString()), link).Written([node]);

    /// <summary>The pieces between which a line may break.</summary>
    public List<string> Pieces(Formula formula) => Broken(formula, bracketed: false);

    public List<string> Broken(Formula formula, bool bracketed) =>
        MathLayout.ForPage.Broken(formula, bracketed).ConvertAll(row => Written(row.Items));

    private string Written(IReadOnlyList<MathNode> nodes)
    {
        AppendAll(nodes);
        var written = _text.ToString();
        _text.Clear();
        return written;
    }

    private StringBuilder AppendAll(IReadOnlyList<MathNode> nodes)
    {
        for (var i = 0; i < nodes.Count; i++)
        {
            Append(nodes[i]);
        }

        return _text;
    }

    private StringBuilder Append(MathNode node) =>
        node switch
        {
            MathRow row => Tagged("mrow", row.Items),
            MathNumber number => Leaf("mn", "", number.Digits),
            MathName name => Leaf("mi", name.IsItalic ? Upright + " class=\"var\"" : Upright, name.Text, link),
            MathText text => Leaf("mtext", Class(text.Role), text.Text),
            MathSign sign => Leaf("mo", Form(sign.Role), sign.Symbol),
            MathFraction fraction => Tagged("mfrac", [fraction.Above, fraction.Below]),
            MathPower power => Tagged("msup", [power.Base, power.Exponent]),
            MathSubscript symbol => Tagged("msub", [symbol.Base, symbol.Subscript]),
            MathRoot { Degree: { } degree } root => Tagged("mroot", [root.Operand, degree]),
            MathRoot root => Tagged("msqrt", [root.Operand]),
            MathBrackets brackets => Tagged("mrow", [Bracket(brackets.Open), brackets.Content, Bracket(brackets.Close)]),
            MathReference name => _text.Append(reference(name.Formula)),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    private StringBuilder Tagged(string tag, IReadOnlyList<MathNode> nodes)
    {
        _text.Append('<').Append(tag).Append('>');
        return AppendAll(nodes).Append("</").Append(tag).Append('>');
    }

    private StringBuilder Leaf(string tag, string attributes, string text, string? linkTo = null) =>
        _text
            .Append('<')
            .Append(tag)
            .Append(attributes)
            .Append('>')
            .Append(linkTo is null ? Html.Escape(text) : $"<a href=\"#{linkTo}\">{Html.Escape(text)}</a>")
            .Append("</")
            .Append(tag)
            .Append('>');

    // Like a comma, a bracket of a pair needs no attribute.
    private static MathSign Bracket(string symbol) => new(symbol, SignRole.Separator);

    private static string Class(TextRole role) =>
        role switch
        {
            TextRole.Unit => " class=\"unit\"",
            TextRole.Owner => " class=\"owner\"",
            _ => "",
        };

    private static string Form(SignRole role) =>
        role switch
        {
            SignRole.Infix => " form=\"infix\"",
            SignRole.Prefix => " form=\"prefix\"",
            SignRole.LoneBracket => " stretchy=\"false\"",
            _ => "",
        };
}
