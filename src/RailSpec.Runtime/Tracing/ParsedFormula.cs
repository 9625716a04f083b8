using System.Runtime.CompilerServices;
using RailSpec.Formulas;

namespace RailSpec;

/// <summary>What the text of a formula says, which is the same in every run.</summary>
internal sealed class ParsedFormula
{
    // A check holds the texts of its formulas, so each is parsed once for as long as the check lives.
    private static readonly ConditionalWeakTable<string, ParsedFormula> Known = [];

    private ParsedFormula(string text)
    {
        Tree = Formula.ParseCompiled(text);
        References = [.. Tree.References()];
    }

    public Formula Tree { get; }

    public Formula[] References { get; }

    public static ParsedFormula Of(string text) => Known.GetValue(text, static unknown => new(unknown));
}
