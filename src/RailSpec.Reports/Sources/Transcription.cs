namespace RailSpec.Reports;

/// <summary>A number of a spec that its source does not have where the spec cites it.</summary>
/// <param name="Place">Where it stands in the spec.</param>
/// <param name="Text">As the spec has it.</param>
/// <param name="Nearest">The number there that is most like it, if there is any.</param>
/// <param name="Advice">Where else it is, or what is wrong with the page; may be empty.</param>
internal sealed record MissingNumber(string Place, string Text, string? Nearest, string Advice);

/// <summary>Holds the numbers that were copied into a spec against the text that they were copied from.</summary>
internal sealed class Transcription
{
    private const int FurthestOffset = 30;

    private readonly SourceText _source;
    private readonly List<Copied> _printed;

    public Transcription(SpecInfo spec, SourceText source)
    {
        _source = source;
        var cells = spec
            .Published.SelectMany(block => block.Cells.Select((cell, i) => new ComparedValue(block, cell, i)))
            .Where(value => value.Cell.Printed is not null)
            .ToList();
        _printed =
        [
            .. from value in cells
            where value.Cite.Source is null && value.Cell is { Show: not null, Printed: { } text } && Reading.ParseOrNull(text) is not null
            let text = value.Cell.Printed ?? ""
            select new Copied(value.Place, text, value.Cite, NumberScanner.In(NumberScanner.Plain(text)).ConvertAll(number => number.Size)),
        ];
        List<Copied> data =
        [
            .. spec
                .Data.SelectMany(Numbers)
                .Where(number => number.Cite is null or { Source: null, Page: not null } or { Source: null, Code: null }),
        ];
        (Checked, PassedOver, DataChecked) = (_printed.Count, cells.Count - _printed.Count, data.Count);
        Missing = [.. _printed.Where(number => !IsIn(number, source.At(number.Cite))).Select(Account)];
        DataMissing = [.. data.Where(number => !IsIn(number, source.At(number.Cite))).Select(Account)];
        var given = spec
            .Published.SelectMany(block => block.Cells)
            .SelectMany(cell => cell.Run.Given)
            .Select(input => input.Value)
            .Distinct();
        Uncompared = SourceResults.Besides(
            source,
            _printed
                .Concat(data)
                .SelectMany(number => number.Sizes)
                .Concat(given.SelectMany(text => NumberScanner.In(NumberScanner.Plain(text))).Select(number => number.Size))
        );
    }

    public int Checked { get; }

    /// <summary>The prints that are words, or that cite another document.</summary>
    public int PassedOver { get; }

    public int DataChecked { get; }

    public List<MissingNumber> Missing { get; }

    public List<MissingNumber> DataMissing { get; }

    public List<(SourceLine Line, List<Scanned> Results)> Uncompared { get; }

    /// <summary>How many pages later than cited the printed values lie, where that would find most of those that are missing.</summary>
    public int? LikelyShift =>
        Missing.Count > 0
        && _source.IsPaged
        && Shifts().MaxBy(shift => (shift.Found, -Math.Abs(shift.By))) is var best
        && Checked - best.Found <= Missing.Count / 2
        && best.By != 0
            ? best.By
            : null;

    private static IEnumerable<Copied> Numbers(DataInfo data) =>
        from cell in data
            .Values.Select(single => (Place: $"{data.Id}.{single.Info.Name}", single.Info, single.Value, data.Cite))
            .Concat(
                data.Columns.SelectMany(column =>
                    column.Cells.Select(
                        (value, row) =>
                            (Place: $"{data.Id}['{data.Keys[row]}'].{column.Info.Name}", column.Info, Value: value, Cite: data.CiteOf(row))
                    )
                )
            )
        where cell.Info.Shape.Kind is ValueKind.Number or ValueKind.Integer or ValueKind.List
        from number in cell.Value.Items ?? [cell.Value.Number]
        where number is not (0 or double.NaN)
        select new Copied(
            $"{cell.Place}{(cell.Cite is null ? "" : $" ({cell.Cite})")}",
            cell.Info.Shape.Format(number),
            cell.Cite,
            [Math.Abs(cell.Info.Shape.Unit.FromBase(number))]
        );

    private static bool IsIn(Copied number, IEnumerable<SourceLine> lines) =>
        number.Sizes.TrueForAll(size => lines.Any(line => line.Numbers.Exists(found => found.Reads(size))));

    // Swapped digits, then one wrong digit, are likelier slips than a number that is merely close.
    private static (int, double) Distance(Scanned found, double size)
    {
        var (typed, seen) = (NumberText.Full(size), NumberText.Full(found.Size));
        var differing =
            typed.Length == seen.Length && typed.Length > 2
                ? Enumerable.Range(0, typed.Length).Where(i => typed[i] != seen[i]).ToList()
                : [];
        var kind = differing switch
        {
            [var first, var second] when typed[first] == seen[second] && typed[second] == seen[first] && second - first <= 2 => 0,
            [_] when typed.Length > 3 => 1,
            _ => 2,
        };
        return (kind, Math.Abs(found.Size - size));
    }

    private IEnumerable<(int By, int Found)> Shifts()
    {
        var offsets = _printed
            .Where(number => _source.Narrows(number.Cite))
            .SelectMany(number =>
                _source
                    .Lines.Where(line => IsIn(number, [line]))
                    .SelectMany(line =>
                        Pages
                            .Of(number.Cite)
                            .SelectMany(range =>
                                Enumerable
                                    .Range(-FurthestOffset, 2 * FurthestOffset + 1)
                                    .Where(by => line.Page >= range.From + by && line.Page <= range.To + by)
                            )
                    )
                    .Distinct()
            );
        return offsets.CountBy(by => by).Select(count => (count.Key, count.Value)).DefaultIfEmpty();
    }

    private MissingNumber Account(Copied number)
    {
        var lines = _source.At(number.Cite);
        var size = number.Sizes.Find(part => !IsIn(number with { Sizes = [part] }, lines));
        var nearest = lines
            .SelectMany(line => line.Numbers.Select(found => (Line: line, Found: found)))
            .OrderBy(near => Distance(near.Found, size))
            .Take(1)
            .ToList();
        var elsewhere = _source.Lines.Where(line => IsIn(number, [line])).Select(_source.PlaceOf).Distinct().ToList();
        return new(
            number.Place,
            number.Text,
            nearest is [var (line, found)] ? $"{found.Text} ({_source.PlaceOf(line)})" : null,
            $"{_source.Blank(number.Cite)} {(elsewhere.Count == 0 ? "" : $"It is on {Spelling.List(elsewhere)}.")}".Trim()
        );
    }

    private sealed record Copied(string Place, string Text, Citation? Cite, List<double> Sizes);
}
