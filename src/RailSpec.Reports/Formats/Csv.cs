using System.Buffers;
using System.Globalization;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Formats;

public static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static void Write(Sheet sheet, TextWriter output)
    {
        foreach (var row in sheet.HeadersAndRows)
        {
            for (var i = 0; i < row.Count; i++)
            {
                output.Write(i == 0 ? "" : ",");
                Write(row[i].Number is { } number ? Number(number) : Inert(row[i].Text), output);
            }

            output.Write("\r\n");
        }
    }

    /// <summary>A number as a spreadsheet gets it.</summary>
    internal static string Number(double number) => number.ToString("G12", CultureInfo.InvariantCulture);

    private static void Write(string field, TextWriter output)
    {
        if (!field.AsSpan().ContainsAny(NeedQuotes))
        {
            output.Write(field);
            return;
        }

        output.Write('"');
        output.Write(field.Replace("\"", "\"\""));
        output.Write('"');
    }

    // A spreadsheet runs a cell that starts like a formula, unless an apostrophe leads it.
    private static string Inert(string text) =>
        text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', _, ..]
        && !double.TryParse(text, CultureInfo.InvariantCulture, out _)
            ? "'" + text
            : text;
}
