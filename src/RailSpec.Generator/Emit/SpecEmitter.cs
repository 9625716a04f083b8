using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Fills the template of a spec's file.</summary>
internal static class SpecEmitter
{
    private const int NodesOfLargeSpec = 20_000;

    public static string Emit(BoundSpec bound, SpecUnit unit, IEnumerable<string> usedIds, bool isTyped)
    {
        var (spec, names) = (bound.Spec, new Names { IsLarge = IsLarge(bound) });
        var header = spec.Root.Table("spec");
        var title = header?.Text("title") ?? spec.Id;
        var texts = unit.Own.Sources.Select(source => (source.Name, Text: source.Text.Replace("\r\n", "\n"))).ToList();
        var uses = Literal(string.Join(" ", usedIds));
        var libraries = new LibraryEmitter(names).Tests(bound.Checks);
        var report = new ReportEmitter(names);
        var hasReport = bound.Cases.Count + bound.Sections.Count > 0;
        var helpers = new HelperMethods();
        var splitter = new MethodSplitter(helpers, Parameters.None);
        var published = new BlockEmitter(names, helpers);
        var blocks = splitter.Items("Rs::PublishedBlock", bound.Blocks.Select(published.Block));
        var recipes = published.Recipes();
        var variants = published.Variants();
        return Templates.Render(
                "Spec",
                new
                {
                    space = spec.TypeName.Substring(0, spec.TypeName.LastIndexOf('.')),
                    name = Names.Simple(spec),
                    doc = Doc(title, header?.Text("about")),
                    sources = texts.ConvertAll(file =>
                        $"{Literal(spec.Id)}, {Literal(spec.TypeName)}, {Literal(file.Name)}, {uses},\n{EmbeddedText.Literal(file.Text)}"
                    ),
                    header = $"{Literal(spec.Id)}, {Literal(title)}, {List(bound.Checks.Select(check => Literal(check.Name)))}",
                    settings = With(
                        ("About", Literal(header?.Text("about"))),
                        ("Notice", Literal(header?.Text("notice"))),
                        ("Publisher", Literal(header?.Text("publisher"))),
                        ("Date", Literal(header?.Text("date"))),
                        ("Revision", Literal(header?.Text("revision"))),
                        ("Units", header?.Text("units") is { } units ? "Rs::UnitSystem." + units.ToUpperInvariant() : null),
                        ("Hash", Literal(Hash(texts.Select(file => file.Text)))),
                        ("Recompiled", unit.Recompiled ? "true" : null),
                        ("Outline", hasReport ? "new(_Outline)" : null)
                    ),
                    checks = bound
                        .Checks.Select(
                            (check, i) =>
                                new
                                {
                                    number = Literal(i),
                                    name = names.Class(check),
                                    code = new CheckEmitter(names, check).Emit(testsLibraries: libraries.Count > 0, isTyped),
                                }
                        )
                        .ToList(),
                    tables = bound
                        .Data.Select(data => new { name = names.Holder(data), code = new DataEmitter(names, data).Emit(isTyped) })
                        .ToList(),
                    errata = splitter.Items("Rs::ErratumInfo", bound.Errata.Select(Erratum)),
                    id = Literal(spec.Id),
                    libraries,
                    has_libraries = libraries.Count > 0,
                    has_report = hasReport,
                    cases = splitter.Items("Rs::WorkedCase", bound.Cases.Select(report.Case)),
                    sections = splitter.Items("Rs::SectionInfo", bound.Sections.Select(report.Section)),
                    blocks,
                    recipes,
                    variants,
                    helpers = helpers.All,
                    choices = names.Choices.Declarations,
                    is_large = names.IsLarge,
                    has_choices = names.Choices.Declarations.Count > 0,
                }
            ) + "\n";
    }

    private static bool IsLarge(BoundSpec bound) =>
        bound
            .Checks.SelectMany(check => check.Formulas)
            .SelectMany(formula => formula.Value.WithDescendants())
            .Skip(NodesOfLargeSpec)
            .Any();

    private static string Erratum(ErratumModel erratum)
    {
        var node = erratum.Node;
        var affects = erratum.Affects.Select(affected =>
            $"new({Literal(affected.Check)}, {Literal(affected.Name)}, {List(affected.Given.Select(given => $"({Literal(given.Name)}, {List(given.Values.Select(Literal))})"))})"
        );
        return $"new(Info, {Literal(erratum.Name)}, {Literal(node.Text("about"))}, Rs::ErratumKind.{Pascal(node.Text("kind") ?? "")}, Rs::ErratumEffect.{Pascal(node.Text("effect") ?? "")})"
            + With(
                ("Cite", Literal(erratum.Cite)),
                ("AsPrinted", Pairs(node.Tables("as_printed").Select(Recipe))),
                ("Affects", List(affects))
            );
    }

    private static (string, string) Recipe((Entry Entry, TableNode Table) recipe) => (recipe.Entry.Key, recipe.Table.Text("is") ?? "");

    private static string Hash(IEnumerable<string> texts)
    {
        using var sha = SHA256.Create();
        return string.Concat(
            sha.ComputeHash(Encoding.UTF8.GetBytes(string.Join("\0", texts)))
                .Select(part => part.ToString("x2", CultureInfo.InvariantCulture))
        );
    }
}
