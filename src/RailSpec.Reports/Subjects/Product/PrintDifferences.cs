using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>The appendix of a replayed report: each place where the recomputation parts from the print, and why.</summary>
internal sealed class PrintDifferences(Verification verification)
{
    private readonly List<ErratumInfo> _causes =
    [
        .. verification.Errata.Select(account => account.Erratum).OrderBy(erratum => erratum.Effect),
    ];

    public IEnumerable<Block> Blocks(int level)
    {
        // The cells of a table that differ for one cause share a row, which gives the one that differs most.
        var rows = verification
            .Values.Where(ComparedText.Differs)
            .GroupBy(value => (value.Block, Cause: Cause(value), Own: value.Block.IsTable ? 0 : value.Position))
            .OrderBy(same => Pages.First(same.First().Cite))
            .Select(same => Row(same.MaxBy(ComparedText.Gap) ?? same.First(), same.Count()))
            .ToList();

        // A place is named once, on the first of its rows.
        rows = [.. rows.Select((row, i) => i > 0 && rows[i - 1][0] == row[0] ? ["", .. row[1..]] : row)];
        var causes = _causes.Select((erratum, i) => new Cell[] { $"E{i + 1}", ErratumText.Effect(erratum), Explained(erratum) }).ToList();
        return
        [
            new Paragraph($"Every value is recomputed from the source's own inputs. {ComparedText.Counts(verification.Values)}."),
            .. rows.Count == 0
                ? []
                : new Block[] { new Grid(["Where", "Value", "Printed", "Recomputed", "Cause"], rows) { IsFinePrint = true } },
            .. RunReport.Section("Causes", level, new Grid(["Cause", "The print is", "What differs"], causes) { IsFinePrint = true }),
        ];
    }

    private static string Explained(ErratumInfo erratum) =>
        $"{erratum.About.Trim().TrimEnd('.')}. (A {ErratumText.Kind(erratum)}{(erratum.Cite?.Page is { } page ? $", p. {page}" : "")}; {erratum.Name})";

    private Cell[] Row(ComparedValue value, int count)
    {
        var cell = ComparedText.NameOf(value.Row, value.Column, value.Cell.Name);
        return
        [
            $"{(value.Cite.Page is { } page ? $"p. {page}, " : "")}{value.Block.Title}",
            count == 1 ? cell : $"{cell} (the widest of {count} cells)",
            value.PrintedText,
            ComparedText.Computed(value),
            new(Cause(value), value.Status is ComparisonStatus.Mismatch or ComparisonStatus.Unsupported ? Tone.Bad : Tone.Plain),
        ];
    }

    private string Cause(ComparedValue value)
    {
        var numbers = value
            .Errata.Select(name => _causes.FindIndex(erratum => erratum.Name == name) + 1)
            .Order()
            .Select(number => $"E{number}");
        return string.Join(", ", value.Status == ComparisonStatus.Erratum ? numbers : numbers.Append(value.Status?.Word()));
    }
}
