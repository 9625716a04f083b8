namespace RailSpec.Reports.Schedules;

/// <summary>Puts together a header that takes more than one row: "Grab" over "rail", or "Wind" over "(psf)".</summary>
internal sealed class StackedHeader(InputNames names, IReadOnlyList<string> givenElsewhere, SourceRow row)
{
    private readonly List<string> _texts = [.. row.Cells.Select(cell => cell.Text.Trim())];

    public string[] Texts => [.. _texts];

    /// <summary>Takes from the row above what makes a column an input's, or nearly so. A title there is left alone.</summary>
    public void TakeFromAbove(SourceRow above, SourceRow? below)
    {
        var first = row.FirstFilled;
        foreach (var index in above.FilledColumns.Where(index => !NamesInput(index) && !names.IsLabel(above, index)))
        {
            var (upper, lower) = (above[index].Text.Trim(), TextAt(index));
            var whole = Join(upper, lower);
            var isTitle = index <= first && above.FirstFilled == index;
            var leansOnUpper = (lower.Length > 0 && UnitIn(lower) is not null) || names.Named(upper).Count > 0;
            var isTaken = isTitle
                ? IsNew(whole) && above.FilledColumns.Count() > 1
                : IsNew(whole) || (leansOnUpper && InputNames.Nearly(whole, Absent(), givenElsewhere) is not null);
            if (isTaken && (lower.Length > 0 || below?[index].IsBlank == false))
            {
                Set(index, whole);
            }
        }
    }

    /// <summary>Whether the row below holds units or the rest of the names, and so belongs to the header.</summary>
    public bool TakeFromBelow(SourceRow below)
    {
        var found = new List<(int Index, string Text)>();

        // A name that is merged down over both rows stands in the lower one too.
        foreach (var index in below.FilledColumns.Where(index => below[index].Text.Trim() != TextAt(index)))
        {
            var (upper, lower) = (TextAt(index), below[index].Text.Trim());
            if (names.Named(upper) is [var input, ..] && !IsNew(Join(upper, lower)))
            {
                if (UnitIn(lower) is null || InputNames.Split(upper).Unit is not null || CellValues.Suits(input, below[index]))
                {
                    return false;
                }

                found.Add((index, Join(upper, lower)));
            }
            else if (Array.Find([Join(upper, lower), lower], IsNew) is { } name)
            {
                found.Add((index, name));
            }
            else if (names.Named(lower).Count > 0)
            {
                // A name that is repeated starts another header.
                return false;
            }
        }

        found.ForEach(cell => Set(cell.Index, cell.Text));
        return found.Count > 0;
    }

    private static string? UnitIn(string cell)
    {
        var text = cell.TrimStart('(', '[').TrimEnd(')', ']');
        return text.Length > 0 && (char.IsLetter(text[0]) || text == "%") && Reading.ParseOrNull($"1 {text}") is not null ? text : null;
    }

    private static string Join(string upper, string lower) => $"{upper} {(UnitIn(lower) is { } unit ? $"({unit})" : lower)}".Trim();

    private string TextAt(int index) => index < _texts.Count ? _texts[index] : "";

    private bool NamesInput(int index) => names.Named(TextAt(index)).Count > 0;

    private List<InputInfo> Absent() => [.. names.Check.Inputs.Except(_texts.SelectMany(names.Named))];

    private bool IsNew(string text) => names.Named(text) is [var input, ..] && Absent().Contains(input);

    private void Set(int index, string text)
    {
        _texts.AddRange(Enumerable.Repeat("", Math.Max(0, index + 1 - _texts.Count)));
        _texts[index] = text;
    }
}
