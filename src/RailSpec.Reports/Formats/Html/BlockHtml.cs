using System.Globalization;
using RailSpec.Reports.Documents;
using static RailSpec.Reports.Formats.Html;

namespace RailSpec.Reports.Formats;

/// <summary>Writes the blocks of a document, with no inline style, so that a strict content security policy allows them.</summary>
/// <param name="document">Whose blocks they are.</param>
/// <param name="links">Null for a page that stands alone, and so links only within itself.</param>
internal sealed class BlockHtml(Document document, ServedLinks? links = null)
{
    private readonly StepHtml _steps = new(document.Blocks, linksSymbols: links is null);
    private readonly PackageHtml _package = new(document);
    private readonly WorkingHtml _working = new(links);

    public IEnumerable<string> Parts() =>
        document.Blocks.SelectMany(block => block is Grid grid ? Table(grid) : [_package.Write(block) ?? Write(block)]);

    private string Write(Block block) =>
        block switch
        {
            Heading heading => $"<h{heading.Level}>{Escape(heading.Text)}</h{heading.Level}>\n",
            Paragraph paragraph => $"<p{Class(paragraph.Tone)}>{Escape(paragraph.Text)}</p>\n",
            Banner banner =>
                $"<section class=\"banner {banner.Tone.InLowerCase()}\"><strong>{Escape(banner.Word)}</strong>{string.Concat(banner.Reasons.Select(reason => $"<p>{Escape(reason)}</p>"))}</section>\n",
            Bullets bullets => List(bullets.Items),
            Listing listing => $"<pre>{string.Join("\n", listing.Lines.Select(Escape))}</pre>\n",
            Calculation calculation => _steps.Step(calculation.Value, calculation.Depth),
            HandedOn handedOn => _steps.Listed(handedOn.Values, handedOn.Depth),
            Working working => _working.Write(working),
            Statement statement => _working.Write(statement),
            ValueTable values => _working.Write(values),
            FormulaChanges changes => FormulaChangesHtml.Write(changes),
            Chart chart => SvgChart.Write(chart),
            Drawings drawings => SvgDrawings.Write(drawings),
            _ => "",
        };

    private IEnumerable<string> Table(Grid grid)
    {
        var isAsTyped = grid.IsAsTyped;
        var style =
            isAsTyped ? " class=\"rows\""
            : grid.Headers.Count > 9 || grid.IsFinePrint ? " class=\"wide\""
            : "";
        var headers = grid.Headers.Select(header => $"<th>{(isAsTyped ? Escape(header) : Header(header, grid))}</th>");

        // A table that may scroll sideways must be within reach of the keyboard.
        var focus = links is not null && grid.Headers.Count > 2 ? " tabindex=\"0\"" : "";
        yield return $"<div class=\"grid\"{focus}><table{style}>\n{(grid.Headers.Count == 0 ? "" : $"<thead>{Groups(grid)}<tr>{string.Concat(headers)}</tr></thead>\n")}<tbody>\n";
        foreach (var row in grid.Rows)
        {
            var cells = row.Select(cell => $"<td{Class(cell.Tone)}>{(isAsTyped ? Escape(cell.Text) : Content(cell))}</td>");
            yield return $"<tr>{string.Concat(cells)}</tr>\n";
        }

        yield return "</tbody></table></div>\n";
    }

    private static string Header(string text, Grid grid)
    {
        var name = text.Split(' ')[0];
        if (!grid.Symbols.Contains(name))
        {
            return Breakable(text);
        }

        var symbol = DottedNames.Last(name);
        return Breakable(PlainWords.Of(name[..^symbol.Length]).Replace('.', ' '))
            + MathMl.Element(Typeset.Symbol(symbol, null))
            + Breakable(text[name.Length..]);
    }

    private static string Groups(Grid grid)
    {
        var cells = grid.Spans(Enumerable.Range(0, grid.Groups.Count))
            .Select(group => FormattableString.Invariant($"<th colspan=\"{group.Span}\">{Breakable(group.Text)}</th>"));
        return grid.Groups.Count == 0 ? "" : $"<tr class=\"groups\">{string.Concat(cells)}</tr>";
    }

    private string Content(Cell cell)
    {
        var text =
            cell.Defines is { } value ? _steps.Definition(value)
            : cell.Number is null ? Breakable(cell.Text)
            : $"<span class=\"number\">{Printed(cell.Text)}</span>";
        var bar = cell.Utilisation is { } ratio
            ? $"<span class=\"bar\" role=\"img\" aria-label=\"utilisation {Escape(cell.Text)}\"><svg width=\"{(100 * BarScale.Filled(ratio)).ToString("F1", CultureInfo.InvariantCulture)}%\"></svg></span>"
            : "";
        var detail =
            cell.Formula is { } formula ? _steps.Formula(formula, cell.NumbersTo)
            : cell.Detail is null ? null
            : Breakable(cell.Detail);
        return bar
            + (links?.Linked(cell, text) ?? text)
            + (cell.Notes is null ? "" : $"<sup>{cell.Notes}</sup>")
            + (detail is null ? "" : $"<div class=\"note\">{detail}</div>");
    }

    // Dotted names are long, and break best after a dot.
    private static string Breakable(string text) =>
        string.Concat(
            Printed(text)
                .Split('.')
                .Select(
                    (part, i) =>
                        i == 0 ? part
                        : part is [>= 'A', ..] ? ".<wbr>" + part
                        : "." + part
                )
        );

    private static string Class(Tone tone) => tone == Tone.Plain ? "" : $" class=\"{tone.InLowerCase()}\"";
}
