using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Formulas;

/// <summary>The way in: parses a formula and binds it, as it comes or to a wanted type.</summary>
internal static class FormulaBinder
{
    public static Formula? Parse(ScalarNode node, Reporter reporter)
    {
        if (node.Parsed is null && HasJoinedComment(node))
        {
            reporter.Error(
                Rule.Ambiguous,
                node.Place,
                "A backslash at the end of a comment joins the next line to the comment. Remove the backslash."
            );
            return null;
        }

        try
        {
            return node.Parsed ??= Formula.Parse(node.Text);
        }
        catch (NotationException error)
        {
            reporter.Notation(error, node.Part(error.Offset, error.Offset + error.Length), Rule.FormulaSyntax);
            return null;
        }
    }

    private static bool HasJoinedComment(ScalarNode node) =>
        FormulaComments.Blank(node.Text) != node.Text
        && node.Place.File.Text.Substring(node.Place.Start, node.Place.Length)
            .Split('\n')
            .Any(line => line.Contains('#') && line.TrimEnd() is [.., '\\']);

    public static BoundFormula? Bind(FormulaScope scope, ScalarNode? node, EmpiricalUnits? empirical = null, SpecType? expected = null)
    {
        if (node is null || Parse(node, scope.Reporter) is not { } tree)
        {
            scope.Reporter.Fail();
            return null;
        }

        var site = new FormulaSite(scope, node) { Empirical = empirical, Expected = expected };
        try
        {
            var value = new ExpressionBinder(site).Bind(tree);
            value = value is null || empirical is null ? value : empirical.Finish(site, tree, value);
            return value is null
                ? null
                : new(tree.ToString(), value)
                {
                    Place = node.Place,
                    Empirical = site.EmpiricalUsed,
                    ReadsNothing = !tree.References().Any(),
                };
        }
        catch (OverflowException error)
        {
            site.Error(Rule.Exponent, tree, error.Message);
            return null;
        }
    }

    /// <param name="scope">What the formula can see.</param>
    /// <param name="node">The formula.</param>
    /// <param name="wanted">Its type, or null when an error leaves that unknown.</param>
    /// <param name="receiver">What takes the value, for messages: "input 'h'".</param>
    /// <param name="empirical">Names to take as plain numbers.</param>
    public static BoundFormula? BindAs(
        FormulaScope scope,
        ScalarNode? node,
        SpecType? wanted,
        string receiver,
        EmpiricalUnits? empirical = null
    )
    {
        if (Bind(scope, node, empirical, wanted) is not { } formula || node is null || wanted is null)
        {
            scope.Reporter.Fail();
            return null;
        }

        var value = Conversions.Convert(formula.Value, wanted, scope.IsConditional, out var rule, out var objection);
        if (value is null)
        {
            scope.Reporter.Error(rule, node.TextPlace, objection(receiver));
        }

        return value is null ? null : formula with { Value = value };
    }

    /// <summary>The <c>when</c> of a table, if it has one.</summary>
    public static BoundFormula? When(FormulaScope scope, TableNode table) =>
        table.Scalar("when") is { } node ? BindAs(scope.When(true), node, SpecType.Bool, "'when'") : null;

    /// <summary>The names of the check's own inputs and steps that a formula may read.</summary>
    public static IEnumerable<string> NamesIn(FormulaScope scope, ScalarNode? node)
    {
        if (node is null || Parse(node, new()) is not { } tree)
        {
            return [];
        }

        var data = new DataReferenceBinder(new(scope, node));
        IEnumerable<string> In(Formula formula) =>
            formula switch
            {
                NameFormula name => [name.Name],
                LookupFormula lookup when data.NamesData(lookup.Table) => In(lookup.Key),
                _ => formula.Children.SelectMany(In),
            };
        return In(tree);
    }
}
