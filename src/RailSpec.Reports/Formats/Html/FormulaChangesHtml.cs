using RailSpec.Formulas;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

/// <summary>Typesets each changed formula beside its old form.</summary>
internal static class FormulaChangesHtml
{
    public static string Write(FormulaChanges changes)
    {
        var rows = changes.Rows.Select(row =>
            $"<tr><td>{Html.Escape(row.Name)}</td><td>{Cases(row.Old, row.New)}</td><td>{Cases(row.New, row.Old)}</td></tr>\n"
        );
        return "<div class=\"grid\"><table class=\"changes\">\n<thead><tr><th>Name</th><th>Old</th><th>New</th></tr></thead>\n"
            + $"<tbody>\n{string.Concat(rows)}</tbody></table></div>\n";
    }

    // Of a step with several cases, those that the other side lacks are marked.
    private static string Cases(string text, string other)
    {
        var (cases, others) = (text.Split("; "), other.Split("; "));
        return string.Concat(
            cases.Select(branch =>
                $"<div class=\"eq{(cases.Length > 1 && !others.Contains(branch) ? " changed" : "")}\">{string.Join(" when ", branch.Split(" when ").Select(Typeset))}</div>"
            )
        );
    }

    // What is no formula, such as the use of a check, stays text.
    private static string Typeset(string text)
    {
        try
        {
            var math = new MathMl(reference => Formats.Typeset.Symbol(reference.ToString(), null));
            return MathMl.Line(math.Pieces(Formula.Parse(text)));
        }
        catch (NotationException)
        {
            return Html.Escape(text);
        }
    }
}
