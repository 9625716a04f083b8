namespace RailSpec.Workbench;

internal static class ErrorPages
{
    private const int MostErrorsShown = 50;

    public static Page Of(Address asked, string title, string message) =>
        Page.Plain(
            title,
            $"""<h1>{title}</h1><div role="alert">{Page.Blocks([.. message.Split('\n').Select(line => new Paragraph(line))])}</div><p><a href="{asked.LeadingTo(new(""))}">To the start page</a></p>"""
        );

    public static Page OfSpecs(IReadOnlyList<SpecError> errors)
    {
        var title = errors.Count == 1 ? "A spec has an error" : $"The specs have {errors.Count} errors";
        return Page.Plain(
            title,
            $"""
            <div class="broken" role="alert"><h1>{title}</h1><p>Mend the file and save it. This page then comes back with your inputs.</p>
            {errors.Take(MostErrorsShown).Select(Quoted)}</div>
            """
        );
    }

    private static Markup Quoted(SpecError error)
    {
        var line = error.Line ?? "";
        var at = Math.Clamp(error.Column - 1, 0, line.Length);
        var end = line.IndexOfAny([' ', '"', '\''], Math.Min(at + 1, line.Length)) is >= 0 and var gap ? gap : line.Length;
        return $"""<p class="problem">{error.Message}</p>{Markup.If(line != "", $"<pre>{line[..at]}<mark>{line[at..end]}</mark>{line[end..]}</pre>")}""";
    }
}
