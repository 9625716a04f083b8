using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using static RailSpec.Generator.Formulas.FormulaSite;

namespace RailSpec.Generator.Formulas;

/// <summary>Binds what stands between the brackets of <c>V[2]</c> or <c>V['wind']</c>.</summary>
internal sealed class IndexBinder(FormulaSite site)
{
    public static Bound OffsetOf(Bound number) => new Operation(SpecType.Plain, "-", number, new Constant(SpecType.Plain, 1));

    /// <summary>The item's offset from 0.</summary>
    /// <param name="lookup">The list and its key or number.</param>
    /// <param name="rows">The data whose keys name the items, if any does.</param>
    public Bound? Offset(LookupFormula lookup, DataModel? rows)
    {
        if (lookup.Key is NumberFormula written)
        {
            return Numbered(lookup, written.Number, rows);
        }

        var key = lookup.Key is TextFormula ? null : new ReferenceBinder(site).Value(lookup.Key);
        if (lookup.Key is TextFormula || key is { Type.IsChoice: true })
        {
            return rows is null
                ? site.Error(
                    Rule.TypeMismatch,
                    lookup.Key,
                    $"{Quote(lookup.Table)} does not follow the rows of data, so its items have no keys. Count from 1, as in {lookup.Table}[1]."
                )
                : new DataReferenceBinder(site).RowOf(rows, lookup, key);
        }

        return key switch
        {
            null => null,
            { Type: { IsNumber: true, Dimension.IsNone: true } } => OffsetOf(key),
            _ => site.Error(
                Rule.TypeMismatch,
                lookup.Key,
                $"An item goes by its key or its number, but {Quote(lookup.Key)} is {key.Type.Words}."
            ),
        };
    }

    private Bound? Numbered(LookupFormula lookup, double number, DataModel? rows)
    {
        if (number < 1 || number != Math.Floor(number))
        {
            return site.Error(Rule.InvalidValue, lookup.Key, "Items are counted in whole numbers, from 1.");
        }

        return number > rows?.Keys.Count
            ? site.Error(
                Rule.InvalidValue,
                lookup.Key,
                $"{Quote(lookup.Table)} has {rows.Keys.Count} items, one for each row of '{rows.Name}'."
            )
            : new Constant(rows is null ? SpecType.Plain : rows.RowType, number - 1);
    }
}
