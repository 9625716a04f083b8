using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds the dotted name of an input or a step, where a formula is not allowed.</summary>
internal static class NamedValue
{
    public static BoundFormula? Bind(FormulaScope scope, ScalarNode name)
    {
        static string? RootOf(Formula? formula) =>
            formula switch
            {
                MemberFormula member => RootOf(member.Owner),
                LookupFormula lookup => RootOf(lookup.Table),
                _ => (formula as NameFormula)?.Name,
            };

        var bound = FormulaBinder.Bind(scope, name);
        if (bound is not null && (RootOf(Formula.Parse(name.Text)) is not { } root || scope.Frames[0].Check.Find(root) is null))
        {
            scope.Reporter.Error(
                Rule.WrongKindOfValue,
                name.Place,
                $"'{name.Text}' is not the name of an input or a step. Make it a step, and name that."
            );
            return null;
        }

        return bound;
    }

    /// <summary>The plain text and the names in braces, in order. There are none after an error.</summary>
    public static List<(string Text, bool IsName, int Start)> Pieces(ScalarNode text, Reporter reporter)
    {
        var pieces = LiveText.Split(text.Text);
        if (pieces is null)
        {
            reporter.Error(Rule.InvalidValue, text.Place, "A brace has no partner. Write a value as {name}, and a brace itself twice.");
        }

        return pieces ?? [];
    }

    /// <summary>The names that a text has in braces, each at its place.</summary>
    public static List<ScalarNode> InBraces(ScalarNode text, Reporter reporter) =>
        Pieces(text, reporter)
            .FindAll(piece => piece.IsName)
            .ConvertAll(piece => At(text.Part(piece.Start, piece.Start + piece.Text.Length), piece.Text));

    /// <summary>A name that stands as a key, or as a part of other text.</summary>
    public static ScalarNode At(Place place, string name) => new(place, ScalarKind.Number, name);
}
