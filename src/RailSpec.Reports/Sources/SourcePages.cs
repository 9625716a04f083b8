using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace RailSpec.Reports;

/// <summary>Reads the text of a published report, page by page, from a PDF or a text file.</summary>
internal static class SourcePages
{
    private const int MostMegabytes = 200;

    // A stamp or a page number is all the text that many a scan has.
    private const int LeastCharactersOnPage = 40;

    /// <summary>A text file has pages where form feeds part them.</summary>
    /// <exception cref="InvalidDataException">It cannot be read, or holds no text.</exception>
    public static (List<string> Pages, bool IsPaged) Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException($"--source: there is no file '{path}'.");
        }

        var bytes = new FileInfo(AtomicFile.Target(path)).Length switch
        {
            0 => throw new InvalidDataException($"--source: '{path}' is empty."),
            > MostMegabytes << 20 => throw new InvalidDataException($"--source: '{path}' is over {MostMegabytes} MB."),
            _ => File.ReadAllBytes(path),
        };
        var isPdf = bytes.AsSpan(0, Math.Min(bytes.Length, 1024)).IndexOf("%PDF-"u8) >= 0;
        var pages = isPdf ? OfPdf(path, bytes) : OfText(path, bytes);
        return isPdf && !pages.Exists(HasText)
            ? throw new InvalidDataException(
                $"--source: '{path}' has no text, so it may be a scan. Run it through text recognition (OCR) first."
            )
            : (pages, isPdf || pages.Count > 1);
    }

    public static bool HasText(string page) => page.Count(char.IsLetterOrDigit) >= LeastCharactersOnPage;

    private static List<string> OfText(string path, byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8);
        var text = reader.ReadToEnd();
        if (text.Contains('\ufffd') && reader.CurrentEncoding == Encoding.UTF8 && !System.Text.Unicode.Utf8.IsValid(bytes))
        {
            text = Encoding.Latin1.GetString(bytes);
        }

        return text.Contains('\0') || path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase)
            ? throw new InvalidDataException($"--source: '{path}' is neither a PDF nor plain text. Save it as one.")
            : [.. text.TrimEnd().Split('\f')];
    }

    private static List<string> OfPdf(string path, byte[] bytes)
    {
        try
        {
            using var document = PdfDocument.Open(bytes);
            return [.. document.GetPages().Select(TextOf)];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library raises many kinds of exception for a damaged file.
            throw new InvalidDataException(
                $"--source: '{path}' cannot be read. It may be damaged, or need a password. {error.Message}",
                error
            );
        }
    }

    // Words stay in the order in which they are drawn, and a line ends where the next word leaves it.
    private static string TextOf(Page page)
    {
        var text = new StringBuilder();
        Word? last = null;
        foreach (var word in page.GetWords().OrderBy(word => word.Letters[0].TextSequence))
        {
            var letter = word.Letters[0];
            var staysOnLine =
                last is not null && Math.Abs(last.Letters[0].StartBaseLine.Y - letter.StartBaseLine.Y) < 0.8 * letter.PointSize;
            text.Append(staysOnLine ? ' ' : '\n').Append(word.Text);
            last = word;
        }

        return text.ToString();
    }
}
