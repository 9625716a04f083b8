using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Formulas;

/// <summary>One formula while it is bound. A null result means that an error has been reported, here or elsewhere.</summary>
internal sealed class FormulaSite(FormulaScope scope, ScalarNode node)
{
    public FormulaScope Scope { get; set; } = scope;

    /// <summary>What the formula is meant to give, for advice only.</summary>
    public SpecType? Expected { get; init; }

    public EmpiricalUnits? Empirical { get; init; }

    public List<(string Name, string Unit)> EmpiricalUsed { get; } = [];

    /// <summary>Inside a statistic, the lists whose items are being read.</summary>
    public List<Bound>? Lists { get; set; }

    public Bound? Error(Rule rule, Formula at, string message) => Error(rule, at.Start, at.End, message);

    public Bound? Error(Rule rule, int start, int end, string message)
    {
        Scope.Reporter.Error(rule, node.Part(start, end), message);
        return null;
    }

    public ScalarNode Node => node;

    public Place PlaceOf(Formula formula) => node.Part(formula.Start, formula.End);

    /// <summary>The value with the span of the syntax that it came from.</summary>
    public Bound? Spanned(Bound? value, Formula syntax) => value is null ? null : value with { Span = new(node, syntax.Start, syntax.End) };

    /// <summary>Fails without a message, because the cause has one of its own.</summary>
    public Bound? FailSilently()
    {
        Scope.Reporter.Fail();
        return null;
    }

    public T Within<T>(List<Bound>? lists, Func<T> bind)
    {
        var outer = Lists;
        Lists = lists;
        var result = bind();
        Lists = outer;
        return result;
    }

    public static string Quote(Formula formula) =>
        formula is TextFormula ? formula.ToString()
        : formula.ToString() is { Length: > 60 } text ? $"'{text.Substring(0, 57)}…'"
        : $"'{formula}'";
}
