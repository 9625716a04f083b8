namespace RailSpec.Reports.Schedules;

/// <summary>A schedule as Excel and people save it.</summary>
internal sealed record ScheduleFile(IReadOnlyList<SourceSheet> Sheets)
{
    private const int RowsToTellDelimiter = 200;

    /// <summary>Whether the text is not Unicode, so that its letters beyond ASCII are a guess.</summary>
    public bool IsWindows1252 { get; init; }

    public IReadOnlyList<string> HiddenSheets { get; init; } = [];

    /// <param name="path">A file or a pipe.</param>
    /// <param name="inputsNamed">How many inputs a row names, by which the delimiter is told.</param>
    public static ScheduleFile Open(string path, Func<SourceRow, int> inputsNamed)
    {
        var content = Snapshot(path);
        return content.AsSpan() switch
        {
            [] => throw new InvalidDataException($"{path}: the file is empty."),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new InvalidDataException(
                $"{path}: this is an old or protected Excel file. Save it as .xlsx without a password, or as CSV."
            ),
            [(byte)'P', (byte)'K', 3, 4, ..] => Workbook.Open(path, content),
            _ => Delimited(path, new(path, content), inputsNamed),
        };
    }

    // The rows are read more than once. A pipe gives them only once, and a file may be saved again meanwhile.
    private static ArraySegment<byte> Snapshot(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException(Directory.Exists(path) ? $"'{path}' is a folder; name a file." : $"There is no file '{path}'.");
        }

        // Excel keeps a file open while it shows it.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var expected = file.CanSeek ? file.Length : 0;
        RequireWithinLimit(expected);
        using var copy = new MemoryStream((int)expected);
        var buffer = new byte[65_536];
        while (file.Read(buffer) is > 0 and var count)
        {
            RequireWithinLimit(copy.Length + count);
            copy.Write(buffer, 0, count);
        }

        return new(copy.GetBuffer(), 0, (int)copy.Length);

        void RequireWithinLimit(long bytes)
        {
            if (bytes > ScheduleLimits.FileBytes)
            {
                throw ScheduleLimits.PassedSize(path, "the file has", ScheduleLimits.FileBytes);
            }
        }
    }

    private static ScheduleFile Delimited(string path, EncodedText text, Func<SourceRow, int> inputsNamed)
    {
        using var start = text.Open();
        var declared = start.ReadLine()?.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var stated] ? stated.ToString() : "";
        var (best, most) = (Sheet(','), (0, 0));
        foreach (var sheet in (declared + DelimitedText.Delimiters).Select(Sheet))
        {
            var named = Named(sheet, inputsNamed);
            if (named.CompareTo(most) > 0)
            {
                (best, most) = (sheet, named);
            }
        }

        return new([best]) { IsWindows1252 = text.IsWindows1252 };

        SourceSheet Sheet(char delimiter) => new(path, null, sheet => DelimitedText.Rows(text, delimiter, sheet)) { Delimiter = delimiter };
    }

    private static (int InOneRow, int InAll) Named(SourceSheet sheet, Func<SourceRow, int> inputsNamed)
    {
        var (most, total, separates) = (0, 0, sheet.Delimiter == ',');
        try
        {
            foreach (var row in sheet.Rows.Take(RowsToTellDelimiter))
            {
                var count = inputsNamed(row);
                separates |= row.Cells.Length > 1;
                (most, total) = (Math.Max(most, count), total + count);
            }
        }
        catch (InvalidDataException)
        {
            // A wrong delimiter can pass a limit that the right one does not. The right one says so when it is read.
        }

        return separates ? (most, total) : (0, 0);
    }
}
