using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Writes the published cases and tables of a spec, and gathers the variants that their recipes run.</summary>
internal sealed class BlockEmitter(Names names, HelperMethods helpers)
{
    // Cells share locals, so a table is split here and not by MethodSplitter.
    private const int CellsInOneMethod = 200;

    private readonly Dictionary<Variant, string> _variants = [];
    private readonly Dictionary<RecipeModel, string> _recipes = [];

    public string Block(BlockModel block) =>
        $"new(Info, {Literal(block.Name)}, {Literal(block.Title)}, {Literal(block.Cite)}, static () => {Cells(block)})"
        + With(
            ("About", Literal(block.About)),
            ("Given", Given(block.Given)),
            ("RowAxis", Literal(block.RowAxis)),
            ("ColumnAxis", Literal(block.ColumnAxis)),
            ("Rows", Texts(block.Rows)),
            ("Columns", Texts(block.Columns)),
            ("ColumnGroups", Texts(block.ColumnGroups))
        );

    /// <summary>Call once every block is written.</summary>
    public List<object> Recipes() =>
        [
            .. _recipes
                .ToList()
                .Select(recipe => new
                {
                    name = recipe.Value,
                    value = $"new({Runner(recipe.Key.Variant)}, {List(recipe.Key.Parts.Select(part => $"({Literal(part.Erratum)}, {(part.Without is null ? "null" : Runner(part.Without))})"))})",
                }),
        ];

    /// <summary>Call after <see cref="Recipes"/>.</summary>
    public List<object> Variants() =>
        [
            .. _variants.Select(variant => new
            {
                name = variant.Value,
                comment = Comment($"{variant.Key.Check.Id} as printed: {string.Join(", ", variant.Key.Errata)}"),
                values = names.Full(variant.Key.Check) + ".Values",
                runner = CaptureEmitter.Runner(names, variant.Key.Check, variant.Value),
                body = new RunEmitter(names, variant.Key.Check, helpers, variant.Key).Emit(),
            }),
        ];

    public static string Given(GivenSet given) => Pairs(given.Values.Select(value => (value.Entry.Key, value.Text)));

    public static string Accepted(IEnumerable<(string Name, string Reason)> accepted) =>
        List(accepted.Select(line => $"new({Literal(line.Name)}, {Literal(line.Reason)})"));

    private static string NameIn<T>(Dictionary<T, string> known, T item, string stem)
        where T : notnull
    {
        if (!known.TryGetValue(item, out var name))
        {
            name = stem + Literal(known.Count);
            known.Add(item, name);
        }

        return name;
    }

    private string Runner(Variant variant) => NameIn(_variants, variant, "_AsPrinted") + "Runner";

    // The methods run once, so optimizing them would take longer than it saves.
    private string Cells(BlockModel block)
    {
        var calls = block
            .Cells.Select((cell, i) => (Cell: cell, Part: i / CellsInOneMethod))
            .GroupBy(numbered => numbered.Part, numbered => numbered.Cell)
            .Select(part =>
                helpers.Add("Rs::PublishedCell[]", "Cells", Parameters.None, code => Cells([.. part], code), isOptimized: false)
            )
            .ToList();
        return calls is [var only] ? only : List(calls.Select(call => ".. " + call));
    }

    private void Cells(IReadOnlyList<CellModel> part, CodeWriter code)
    {
        var locals = new Dictionary<string, string>();

        // Cells share whatever they have in common, which keeps a large table's code small and runs each case once.
        string Shared(string type, string stem, string value)
        {
            if (!locals.TryGetValue(type + value, out var name))
            {
                name = NameIn(locals, type + value, stem);
                code.Line($"{type} {name} = {value};");
            }

            return name;
        }

        string? Listed(IReadOnlyList<string> errata) =>
            errata.Count == 0 ? null : Shared("string[]", "errata", List(errata.Select(Literal)));

        var cells = part.Select(cell =>
            {
                var given = cell.Given.Select(set => ", " + Shared("(string, string)[]", "given", Given(set))).ToList();
                var accepted = With(
                    ("Accepted", cell.Accepted.Count == 0 ? null : Shared("Rs::Acceptance[]", "accepted", Accepted(cell.Accepted)))
                );
                var run = Shared("Rs::PublishedRun", "run", $"new({names.Full(cell.Check)}.Info{string.Concat(given)}){accepted}");
                return $"new({run}, {Literal(cell.Show)}, {Literal(cell.Printed)})"
                    + With(
                        ("Seeks", cell.Seeks is null ? null : "Rs::Extreme." + Pascal(cell.Seeks)),
                        ("Multiple", Literal(cell.Multiple)),
                        ("Unit", Literal(cell.Unit)),
                        ("Rounded", cell.Rounded is null ? null : "Rs::Rounded." + Pascal(cell.Rounded)),
                        ("Cite", cell.Cite is null ? null : Shared("Rs::Citation", "cite", Literal(cell.Cite))),
                        ("Errata", Listed(cell.Errata)),
                        ("CoveredBy", Listed(cell.CoveredBy)),
                        ("Recipe", cell.Recipe is null ? null : Shared("Rs::Recipe", "recipe", NameIn(_recipes, cell.Recipe, "_Recipe"))),
                        ("Pinned", cell.Pinned ? "true" : null)
                    );
            })
            .ToList();
        code.ReturnList(cells);
    }
}
