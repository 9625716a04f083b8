using System.Globalization;
using RailSpec.Formulas;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>Writes a step or a limit as a line, in the symbols under which its operands were first shown.</summary>
internal sealed class Equations(Trace trace, Derivation derivation, SharedWork shared)
{
    private const int MostDigitsLost = 8;

    private readonly Dictionary<string, string> _ids = [];
    private readonly HashSet<string> _inputs = [.. trace.Inputs.Where(Derivation.IsNumeric).Select(SymbolOf)];

    public static string SymbolOf(TraceValue value) =>
        value.Role == TraceRole.Data ? DottedNames.Last(value.LocalName)
        : value.Symbol.IndexOf('[') is > 0 and var open ? value.Symbol[..open] + PlainWords.Of(value.Symbol[open..])
        : value.Symbol;

    /// <summary>An input keeps its symbol throughout a sheet, so data of the same name says which data it is.</summary>
    public string SymbolOnSheet(TraceValue value) =>
        value is { Role: TraceRole.Data, Cell: var (data, _) } && _inputs.Contains(SymbolOf(value))
            ? Subscripted(SymbolOf(value), data.Name)
            : SymbolOf(value);

    public string Define(TraceValue value)
    {
        var id = shared.NewId();
        _ids[value.Name] = id;
        return id;
    }

    public Working Step(TraceValue value, TracedFormula formula, string caption)
    {
        var (symbols, links) = Symbols(formula.Operands, value);
        Formula Named(Formula tree) => InSymbols(tree, formula, symbols);

        var (symbol, result) = (new Term("", new NameFormula(SymbolOf(value))), new Term("=", Number(value.Shape, value.ToString())));
        Term[] terms =
            value.Find is not null && (Named(formula.Tree), Named(formula.WithNumbers())) is (BinaryFormula equation, BinaryFormula numbers)
                ?
                [
                    new("", equation.Left),
                    new("=", equation.Right),
                    symbol with
                    {
                        Relation = "⇒",
                    },
                    result,
                    new("⇒", numbers.Left),
                    new("=", numbers.Right),
                ]
                : [symbol, .. StepText.Forms(value, DigitsToFollow(value, formula)).Select(form => new Term("=", Named(form))), result];
        var units = string.Join(", ", formula.Empirical.Select(entry => entry.Unit).Distinct());
        return new(units.Length == 0 ? caption : $"{caption} (in {units})".Trim(), terms) { Links = links, Name = value.Name };
    }

    public Working Limit(TraceLimit limit, string caption)
    {
        var (symbols, links) = Symbols([.. limit.Operands], null);
        IEnumerable<Term> Side(string relation, TracedFormula formula, double number)
        {
            Formula[] forms =
                formula.Tree is NumberFormula
                    ? []
                    : StepText.Forms(formula, PerFoot.WithFactor(formula.WithNumbers(), limit.Info.Shape.Unit));
            return forms
                .Select(form => InSymbols(form, formula, symbols))
                .Append(Number(limit.Info.Shape, limit.Info.Shape.Format(number, limit.Digits)))
                .Select((form, i) => new Term(i == 0 ? relation : "=", form));
        }

        var relation =
            limit.Fault is not null ? "against"
            : limit.Passed ? "≤"
            : ">";
        return new(caption, [.. Side("", limit.DemandFormula, limit.Demand), .. Side(relation, limit.CapacityFormula, limit.Capacity)])
        {
            Links = links,
            Name = ServedLinks.LimitPrefix + limit.Name,
        };
    }

    private static Formula InSymbols(Formula tree, TracedFormula formula, Func<TraceValue, Formula> symbols) =>
        tree.Substitute(leaf => leaf.IsReference ? symbols(formula.Operand(leaf)) : leaf);

    // A small difference of large numbers needs more of their digits.
    private static int DigitsToFollow(TraceValue value, TracedFormula formula)
    {
        static bool Subtracts(Formula part) =>
            part is BinaryFormula { Operator: "-" } || (!part.IsReference && part.Children.Any(Subtracts));

        var alike = formula.Operands.Where(operand =>
            Derivation.IsNumeric(operand) && operand.Shape.Unit.Dimension == value.Shape.Unit.Dimension
        );
        var lost = Math.Log10(
            alike.Select(operand => Math.Abs(operand.Value.Number)).DefaultIfEmpty().Max() / Math.Abs(value.Value.Number)
        );
        return Subtracts(formula.Tree) && lost is >= 1 and < MostDigitsLost ? NumberText.DefaultDigits + (int)lost : 0;
    }

    private static Formula Number(ValueShape shape, string text)
    {
        var digits = text.Split(' ')[0].TrimStart('-');
        if (!shape.IsDecimal() || !double.TryParse(digits, CultureInfo.InvariantCulture, out var size))
        {
            return new ConstantFormula(text);
        }

        var number = new NumberFormula(digits, size, shape.Unit);
        return text[0] == '-' ? new UnaryFormula("-", number) : number;
    }

    // Two values of one line that share a symbol are told apart by where each is from.
    private (Func<TraceValue, Formula> Symbols, Dictionary<string, string> Links) Symbols(
        IReadOnlyList<TraceValue> operands,
        TraceValue? result
    )
    {
        var origins = operands.Select(derivation.Origin).DistinctBy(origin => origin.Name).ToList();
        var taken = origins.Concat(result is null ? [] : [result]).DistinctBy(value => value.Name).CountBy(SymbolOnSheet).ToDictionary();
        string Qualified(TraceValue origin) =>
            taken[SymbolOnSheet(origin)] > 1 && origin.Name != result?.Name && Source(origin) is { } source
                ? Subscripted(SymbolOnSheet(origin), source)
                : SymbolOnSheet(origin);

        var links = origins
            .Where(origin => _ids.ContainsKey(origin.Name))
            .DistinctBy(Qualified)
            .ToDictionary(Qualified, origin => _ids[origin.Name]);
        Formula Symbol(TraceValue operand)
        {
            var origin = derivation.Origin(operand);
            return new NameFormula(taken.ContainsKey(SymbolOnSheet(origin)) ? Qualified(origin) : SymbolOnSheet(origin));
        }

        return (Symbol, links);
    }

    private static string Subscripted(string symbol, string source) =>
        symbol.IndexOf('[') is > 0 and var open ? $"{symbol[..open]}_{source}{symbol[open..]}" : $"{symbol}_{source}";

    private static string? Source(TraceValue origin)
    {
        if (origin.Cell is var (data, row))
        {
            return row is { } at ? data.Keys[at] : data.Name;
        }

        return origin.Name.Split('.') is [.., var owner, _] ? ItemNames.WithoutItems(owner) : null;
    }
}
