using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>What a result rests on besides its working: what is left to others, the scope, and the errata.</summary>
internal sealed class Provisos(Trace trace, Citations citations)
{
    private const int MostScopeLinesNamed = 8;

    public Block[] ByOthers(int level, bool isBrief) =>
        RunReport.Section(
            "By others",
            level,
            new Bullets([.. trace.ByOthers.Select(line => isBrief ? InBrief(line) : InFull(line)).Distinct()])
        );

    public Block[] Basis(int level)
    {
        var errata = trace
            .Errata.Select(touch => touch.Erratum)
            .OrderByDescending(erratum => erratum.Effect == ErratumEffect.Unconservative);
        string?[] scope = [trace.Check.Says.Count > 0 ? trace.Check.About : null, ScopeThatHolds()];
        return
        [
            .. RunReport.Section("Scope", level, scope is [null, null] ? [] : [new Paragraph(string.Join(' ', scope).Trim())]),
            .. RunReport.Section("Errata: where this departs from the source's print", level, new Bullets([.. errata.Select(Erratum)])),
        ];
    }

    private static List<TraceValue> Shown(TraceByOthers line) => [.. line.Shown.Where(value => value.Absence is null)];

    private static string InBrief(TraceByOthers line) =>
        PlainWords.Brief(line.Info.About ?? "")
        + (
            Shown(line) is [_, ..] shown ? $" ({string.Join(", ", shown.Select(value => $"{Equations.SymbolOf(value)} = {value}"))})." : "."
        );

    private string InFull(TraceByOthers line)
    {
        var values = Shown(line).ConvertAll(value => $"{PlainWords.Small(PlainWords.Title(value))}, {value.InWords()}");
        return $"{line.Info.About?.TrimEnd('.')}.{(values.Count == 0 ? "" : $" Design for: {string.Join("; ", values)}.")} ({citations.Of(line.Cite)})";
    }

    private string? ScopeThatHolds()
    {
        var holding = trace.Scope.Where(line => line.Holds).DistinctBy(line => ItemNames.WithoutItems(line.Name)).ToList();
        var named = holding
            .Where(line => line.Info.About is not null && (holding.Count <= MostScopeLinesNamed || !line.Name.Contains('.')))
            .Select(line => PlainWords.Small(PlainWords.Title(line.Info)))
            .Take(MostScopeLinesNamed)
            .ToList();
        var rest = holding.Count - named.Count;
        return holding.Count == 0 ? null
            : named.Count == 0 ? $"Every condition on the range of the methods used holds ({rest} tested)."
            : $"These conditions hold: {string.Join("; ", named.Distinct())}{(rest == 0 ? "" : $"; and {rest} more on the range of the methods used")}.";
    }

    private string Erratum(ErratumInfo erratum)
    {
        var text =
            erratum.Effect == ErratumEffect.Unconservative ? erratum.About.Trim().TrimEnd('.') : PlainWords.FirstSentence(erratum.About);
        return $"{PlainWords.AsTitle(erratum.Name)} ({ErratumText.Effect(erratum)}{(erratum.Cite is null ? "" : $", {citations.Of(erratum.Cite)}")}): {text}.";
    }
}
