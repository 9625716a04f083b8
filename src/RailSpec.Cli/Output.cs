using System.Text;
using RailSpec.Compiler;
using RailSpec.Reports;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Cli;

/// <summary>Writes a report in the format, and to the place, that the options ask for.</summary>
internal sealed class Output(Session session)
{
    private const int MostRowsPrinted = 10_000;
    private const int LinesOnScreen = 60;

    private static readonly UTF8Encoding Plain = new(false);

    private readonly string? _path = session.Parsed.GetValue(session.Options.Out);

    private string Format => session.Parsed.GetValue(session.Options.Format) ?? OutputFormat.Of(_path);

    /// <param name="report">What to write.</param>
    /// <param name="sources">The files that it was made from, which it must not replace.</param>
    public void Write(Report report, IEnumerable<string> sources)
    {
        if (_path is null)
        {
            if (Format is "pdf" or "docx" or "xlsx")
            {
                throw new UsageException($"--format {Format} needs --out FILE.");
            }

            Write(report, session.Terminal.Output);
            return;
        }

        RequireSafe(_path, sources);
        using var interruptions = new Interruptions();
        AtomicFile.Write(_path, stream => Write(report, stream));
    }

    private static void RequireSafe(string path, IEnumerable<string> sources)
    {
        var problem =
            path.Trim().Length == 0 ? "needs the name of a file"
            : Directory.Exists(path) ? "is a folder; name a file"
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "lies in a folder that does not exist"
            : SpecFolder.IsJob(AtomicFile.Target(path)) ? "is the name of a job; choose another"
            : AtomicFile.Target(path).EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? "is the name of a spec; choose another"
            : sources.Any(source => AtomicFile.Target(source).Equals(AtomicFile.Target(path), StringComparison.OrdinalIgnoreCase))
                ? "is a file that this command reads; choose another"
            : null;
        if (problem is not null)
        {
            throw new UsageException($"--out '{path}' {problem}.");
        }
    }

    // A browser or a word processor lays the whole document out at once.
    private static Document Printable(Document document, string kind = "A PDF") =>
        document.Blocks.OfType<Grid>().Any(grid => grid.Rows.Count > MostRowsPrinted)
            ? throw new UsageException($"{kind} holds a table of at most {MostRowsPrinted:N0} rows. Write this one as html, xlsx or csv.")
            : document;

    private void Write(Report report, Stream stream)
    {
        // Excel reads a CSV file as UTF-8 only after a byte order mark.
        using var text = new StreamWriter(stream, Format == "csv" && _path is not null ? Encoding.UTF8 : Plain, 65_536, leaveOpen: true);
        switch (Format)
        {
            case "json" when report is ScheduleReport schedule:
                schedule.WriteJson(text, session.Notice);
                break;
            case "json":
                text.Write(Json.Write(report.ToJson().With(("notice", session.Notice))));
                break;
            case "csv":
                Csv.Write(SheetOf(report), text);
                break;
            case "xlsx":
                Xlsx.Write(SheetOf(report), stream);
                break;
            case "pdf":
                stream.Write(PagedPdf.Print(Printable(DocumentOf(report, Medium.Page))));
                break;
            case "docx":
                Docx.Write(Printable(DocumentOf(report, Medium.Page), "A Word file"), stream);
                break;
            case "text":
                PlainText.Write(DocumentOf(report, Medium.Terminal), text);
                break;
            case "md":
                Markdown.Write(DocumentOf(report, Medium.Page), text);
                break;
            default:
                Html.Write(DocumentOf(report, Medium.Page), text);
                break;
        }
    }

    private Sheet SheetOf(Report report)
    {
        session.WriteNotice();
        return report.ToSheet()
            ?? throw new UsageException(
                $"This result is not a table, so it cannot be written as {Format}. Choose text, md, json, html, pdf or docx."
            );
    }

    private Detail DefaultDetail(Report report)
    {
        if (Format is not ("text" or "md") || report is ProductReport)
        {
            return Detail.Calc;
        }

        // Programs read Markdown and redirected text, so those keep every value.
        if (Format == "md" || _path is not null || !report.HasDetail || !session.Terminal.IsScreen())
        {
            return Detail.Full;
        }

        var lines = PlainText.Write(report.ToDocument(Medium.Terminal, Detail.Calc)).Count('\n');
        return lines > LinesOnScreen ? Detail.Summary : Detail.Calc;
    }

    private Document DocumentOf(Report report, Medium medium) =>
        session.PageOptions.AppliedTo(report.ToDocument(medium, session.Detail ?? DefaultDetail(report)));
}
