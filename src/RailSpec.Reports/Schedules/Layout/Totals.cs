namespace RailSpec.Reports.Schedules;

/// <summary>Tells the rows of a table that are plainly totals. A run may be named "Total Wine patio", so the word is not enough.</summary>
internal sealed class Totals(TableHeader header)
{
    private static readonly string[] Words = ["total", "totals", "subtotal", "subtotals", "sum"];
    private static readonly string[] Labels = [.. Words, "grand total", "sub total"];

    private readonly Sum[] _sums = new Sum[header.Columns.Count];
    private readonly Sum[] _sumsSinceTotal = new Sum[header.Columns.Count];

    public void Add(CellReading[] run)
    {
        for (var i = 0; i < run.Length; i++)
        {
            _sums[i] = _sums[i].Plus(run[i].Value.Number);
            _sumsSinceTotal[i] = _sumsSinceTotal[i].Plus(run[i].Value.Number);
        }
    }

    /// <summary>Whether this is a total. If so, the next subtotal starts after it.</summary>
    public bool Closes(SourceRow row)
    {
        var label = Array.FindIndex(row.Cells, cell => !cell.IsBlank && !(cell.Text.Length > 0 && char.IsAsciiDigit(cell.Text[0])));
        if (label < 0 || !MentionsTotal(row[label].Text) || !IsTotal(row, label))
        {
            return false;
        }

        Array.Clear(_sumsSinceTotal);
        return true;
    }

    private static bool MentionsTotal(string text) =>
        text.Contains("total", StringComparison.OrdinalIgnoreCase) || text.Contains("sum", StringComparison.OrdinalIgnoreCase);

    private bool IsTotal(SourceRow row, int label)
    {
        var words = row[label].Text.ToLowerInvariant().Split([' ', '-', ':', ','], StringSplitOptions.RemoveEmptyEntries);
        var filled = header.Columns.Index().Where(column => column.Item.Index != label && !row[column.Item.Index].IsBlank).ToList();
        var labelIsValue = header.ColumnAt(label) is { } under && CellValues.Suits(under.Input, row[label]);
        if (labelIsValue || !words.Intersect(Words).Any())
        {
            return false;
        }

        var isOnlyTheWord = Labels.Contains(string.Join(' ', words));
        var couldRun = header.Columns.TrueForAll(column => !column.Input.Required || filled.Exists(given => given.Item == column));
        var choices = filled.FindAll(column => column.Item.Input.Shape.IsChoiceOrBool());
        if (choices.Count > 0)
        {
            // A sum across all columns also adds up products that are named by number.
            return isOnlyTheWord && !couldRun && choices.TrueForAll(column => row[column.Item.Index].Text.Trim().All(char.IsAsciiDigit));
        }

        // The sum of one run cannot be told from a second run like it, and running it does no harm.
        var leastTerms = couldRun ? 2 : 0;
        var addsUp = filled.TrueForAll(column =>
            column.Item.Read(row[column.Item.Index]).Value.Number is var number
            && (_sums[column.Index].Is(number, leastTerms) || _sumsSinceTotal[column.Index].Is(number, leastTerms))
        );

        // With nothing to add up, only a brief label such as "Total length" tells.
        var isLikely = filled.Count > 0 ? addsUp : words.Length <= 2;
        return couldRun ? isOnlyTheWord && addsUp : isOnlyTheWord || isLikely;
    }

    private readonly record struct Sum(double Total, int Terms)
    {
        public Sum Plus(double number) => double.IsNaN(number) || number == 0 ? this : new(Total + number, Terms + 1);

        public bool Is(double number, int leastTerms) => Tolerance.Same(number, Total) && (Terms >= leastTerms || number == 0);
    }
}
