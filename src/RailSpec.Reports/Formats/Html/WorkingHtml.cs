using System.Globalization;
using System.Text;
using RailSpec.Formulas;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Typesets the lines of a hand calculation: the caption and its source on the left, and the equation beside them.</summary>
internal sealed class WorkingHtml(ServedLinks? links)
{
    private const int LongestUnbroken = 24;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly StringBuilder _html = new();
    private readonly Dictionary<string, string> _symbols = [];

    public string Write(Working line)
    {
        _html.Clear().Append(Invariant, $"<div class=\"line{(line.Outcome is null ? "" : " limit")}\"{Id(line.Id)}>");
        _html.Append(Invariant, $"<div>{Html.Printed(line.Caption)}{Cite(line.Cite)}</div><div>");

        // On a served page the result leads to all that the line reads.
        var math = new MathMl(name => Symbol(name.ToString(), links is null ? line.Links.GetValueOrDefault(name.ToString()) : null));
        for (var i = 0; i < line.Terms.Count; i++)
        {
            var term = line.Terms[i];
            var pieces = math.Pieces(term.Formula);
            pieces[0] = (term.Relation.Length == 0 ? "" : MathMl.Operator(term.Relation)) + pieces[0];
            var side = MathMl.Line(pieces);
            var isResult = line.Outcome is null && i == line.Terms.Count - 1 && term.Formula is not BinaryFormula;
            _html.Append(i == 0 ? "" : "<wbr>").Append(isResult ? "<span class=\"side answer\">" : "<span class=\"side\">");
            _html.Append(isResult ? Linked(line.Name, side, $"{line.Terms[0].Formula} = {term.Formula}") : side).Append("</span>");
        }

        if (line.Outcome is { } cell)
        {
            _html.Append(Invariant, $" <b class=\"outcome {cell.Tone.InLowerCase()}\">{Linked(line.Name, Html.Escape(cell.Text))}</b>");
        }

        return _html.Append("</div></div>\n").ToString();
    }

    public string Write(Statement statement)
    {
        var (style, tag) = statement.IsLead ? ("stated lead", "b") : ("stated", "i");
        var (hasGiven, hasResults) = (statement.Given.Count > 0, statement.Results.Count > 0);
        _html.Clear().Append(Invariant, $"<p class=\"{style}\"><{tag}>{Html.Printed(statement.Caption)}</{tag}>{Cite(statement.Cite)}");
        _html.Append(hasGiven || hasResults ? ": " : "");
        AppendAll(statement.Given, "");
        _html.Append(hasGiven && hasResults ? ". Gives " : "");
        AppendAll(statement.Results, "answer");
        return _html.Append(hasGiven || hasResults ? ".</p>\n" : "</p>\n").ToString();
    }

    public string Write(ValueTable table)
    {
        _html.Clear().Append("<div class=\"values\">\n");
        foreach (var value in table.Values)
        {
            _html.Append(Invariant, $"<div><span>{Html.Printed(value.Label)}</span><span>");
            Append(value, "").Append("</span></div>\n");
        }

        return _html.Append("</div>\n").ToString();
    }

    private void AppendAll(IReadOnlyList<Stated> values, string style)
    {
        for (var i = 0; i < values.Count; i++)
        {
            var label = Html.Printed(values[i].Label).TrimStart();
            _html.Append(i == 0 ? "" : "; ").Append(label).Append(label.Length == 0 ? "" : " ");
            Append(values[i], style);
        }
    }

    private StringBuilder Append(Stated value, string style) =>
        _html
            .Append(Invariant, $"<span class=\"{(value.Value.Length < LongestUnbroken ? "value whole" : "value")} {style}\"{Id(value.Id)}>")
            .Append(value.Symbol.Length == 0 ? "" : MathMl.Element(Symbol(value.Symbol, null)) + "&nbsp;=&nbsp;")
            .Append(Linked(value.Name, Html.Printed(value.Value)))
            .Append(value.Assumed ? "</span> <span class=\"tag\">assumed</span>" : "</span>");

    private string Symbol(string name, string? link)
    {
        if (link is not null)
        {
            return Typeset.Symbol(name, link);
        }

        if (!_symbols.TryGetValue(name, out var symbol))
        {
            symbol = Typeset.Symbol(name, null);
            _symbols[name] = symbol;
        }

        return symbol;
    }

    private string Linked(string? name, string html, string? label = null) => links?.Linked(name, html, label) ?? html;

    private static string Cite(string cite) => cite.Length == 0 ? "" : $" <span class=\"cite\">[{Html.Escape(cite)}]</span>";

    private static string Id(string? id) => id is null ? "" : $" id=\"{id}\"";
}
