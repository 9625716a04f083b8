using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;
using RailSpec.Reports.Review;

namespace RailSpec.Reports;

/// <summary>What a change did to the results, with what matters most to safety first.</summary>
public sealed class DiffReport(IReadOnlyList<Change> changes) : Report
{
    public override Document ToDocument(Medium medium) =>
        new(
            changes.Count == 0 ? "No change in meaning" : "Changes in meaning",
            changes.Count == 0
                ? null
                : string.Join("; ", changes.CountBy(change => change.Kind).Select(count => $"{Title(count.Key)}: {count.Value}")) + ".",
            [.. changes.GroupBy(change => change.Kind).SelectMany(kind => Groups(kind).Prepend(new Heading(Title(kind.Key))))]
        );

    public override JsonObject ToJson() => new()
    {
        ["format"] = Json.Format,
        ["changes"] = Json.Array(changes, change => new JsonObject
        {
            ["kind"] = change.Kind.InLowerCase(),
            ["place"] = change.Place,
            ["name"] = change.Name,
            ["old"] = change.Old,
            ["new"] = change.New,
        }.With(("percent", Json.Number(change.Percent)), ("cause", change.Cause)))
    };

    public override Sheet ToSheet() =>
        new(
            ["kind", "place", "name", "old", "new", "percent", "cause"],
            changes.Select(change =>
                new Cell[]
                {
                    change.Kind.InLowerCase(),
                    change.Place,
                    change.Name,
                    change.Old,
                    change.New,
                    new(Percent(change)) { Number = change.Percent },
                    change.Cause,
                }
            )
        );

    private static string Title(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Verdict => "Verdicts that flipped",
            ChangeKind.Allowable => "Tables that allow more",
            ChangeKind.Capacity => "Capacities that rose, and lines that no longer apply",
            ChangeKind.Value => "Other values",
            ChangeKind.Definition => "Formulas, data and prints",
            ChangeKind.Citation => "Citations and wording",
            _ => "Errata and statuses",
        };

    private static IEnumerable<Block> Groups(IEnumerable<Change> kind) =>
        kind.GroupBy(change => (change.Place, change.Cause))
            .SelectMany(group =>
                Lists(group.ToLookup(change => change is { IsFormula: true, Old: not null, New: not null }))
                    .Prepend(new Heading(group.Key.Place + (group.Key.Cause is { } cause ? $", because of {cause}" : ""), 3))
            );

    private static IEnumerable<Block> Lists(ILookup<bool, Change> byIsFormula) =>
        byIsFormula.Select<IGrouping<bool, Change>, Block>(same =>
            same.Key
                ? new FormulaChanges([.. same.Select(change => (change.Name, change.Old ?? "", change.New ?? ""))])
                : new Bullets([
                    .. same.Select(change =>
                        $"{change.Name}: {change.Old ?? "nothing"} → {change.New ?? "nothing"}{(change.Percent is null ? "" : $" ({Percent(change)})")}"
                    ),
                ])
        );

    private static string Percent(Change change) =>
        change.Percent is { } percent ? $"{(percent > 0 ? "+" : "")}{NumberText.Significant(percent, 3)} %" : "";
}
