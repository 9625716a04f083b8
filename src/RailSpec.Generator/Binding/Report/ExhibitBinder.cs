using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Report;

/// <summary>Finds what a section shows or quotes. Each method gives null after an error, also one that was reported elsewhere.</summary>
internal sealed class ExhibitBinder(SpecSet specs, NamedCases cases, IReadOnlyList<BlockModel> blocks, Reporter reporter)
{
    private static readonly string[] Kinds = ["data", "case", "table", "figure", "check", "scope"];

    public ExhibitModel? Bind(ScalarNode item)
    {
        var (typed, place) = (item.Text.Trim(), item.Place);
        return typed.Split(['.'], 2) switch
        {
            ["codes"] => new("codes", ""),
            ["data", var name] => Data(name, place),
            ["case", var name] => Case(name, place) is null ? null : new("case", name),
            ["table", var name] => Table(name, place) is null ? null : new("table", name),
            ["figure", var name] => Figure(name, place),
            [("check" or "scope") and var kind, var name] => specs.ValidCheck(name, place, reporter) is { } check
                ? new(kind, check.Id) { Check = check }
                : null,
            _ => Unknown(typed, place),
        };
    }

    public ExhibitModel? Data(string name, Place place) =>
        specs.Data(specs.Own, name, place, reporter) is { Failed: false } data ? new("data", data.Name) { Data = data } : null;

    public NamedCase? Case(string name, Place place) => Exists("case", name, cases.Names, place) ? FailIfNull(cases.Find(name)) : null;

    public BlockModel? Table(string name, Place place) =>
        Exists("table", name, specs.Own.Names("table"), place) ? FailIfNull(blocks.FirstOrDefault(block => block.Name == name)) : null;

    // A figure takes its numbers from a case: the one that is named after it, or else the first of its check.
    private ExhibitModel? Figure(string typed, Place place)
    {
        var parts = typed.Split(['.'], 2);
        if (!Exists("figure", parts[0], specs.Own.Names("figure"), place))
        {
            return null;
        }

        var owner = specs.Own.Root.Table("figure")?.Table(parts[0])?.Text("check") ?? "";
        if (FailIfNull(specs.Check(specs.Own, owner, place, new())?.Figures.Find(known => known.Name == parts[0])) is not { } figure)
        {
            return null;
        }

        var worked = parts is [_, var name] ? Case(name, place) : cases.Valid.Find(known => known.Check.Figures.Contains(figure));
        if (worked?.Check.Figures.Contains(figure) == true)
        {
            return new("figure", worked.Name) { Figure = figure.Title };
        }

        reporter.Fail();
        if (worked is not null || (parts.Length == 1 && cases.Valid.Count == cases.Names.Count()))
        {
            var cause = worked is null ? "no case runs that check. Add a [case]" : $"the case '{worked.Name}' runs '{worked.Check.Name}'";
            reporter.Error(Rule.UnknownName, place, $"The figure '{parts[0]}' draws '{owner}', and {cause}.");
        }

        return null;
    }

    private ExhibitModel? Unknown(string typed, Place place)
    {
        var known = Kinds
            .SelectMany(kind => (kind == "case" ? cases.Names : specs.Own.Names(kind)).Select(name => $"{kind}.{name}"))
            .ToList();
        var meant = known.Find(name => name.EndsWith("." + typed, StringComparison.Ordinal))
            ?? Spelling.Nearest(typed, known.Append("codes"));
        reporter.Error(
            Rule.UnknownName,
            place,
            $"A section cannot show '{typed}'. "
                + (
                    meant is null
                        ? $"Write codes, or a name after one of: {string.Join(", ", Kinds.Select(kind => kind + "."))}"
                        : $"Did you mean '{meant}'?"
                )
        );
        return null;
    }

    private bool Exists(string kind, string name, IEnumerable<string> names, Place place)
    {
        var exists = names.Contains(name);
        specs.Listener?.Part(place, specs.Own, kind, name);
        if (!exists)
        {
            SpecSet.ReportMissing(specs.Own, kind, name, names, place, reporter);
        }

        return exists;
    }

    private T? FailIfNull<T>(T? part)
        where T : class
    {
        reporter.FailIf(part is null);
        return part;
    }
}
