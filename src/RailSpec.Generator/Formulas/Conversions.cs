using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;

namespace RailSpec.Generator.Formulas;

/// <summary>Which values may stand for which types.</summary>
internal static class Conversions
{
    public static bool Fits(Bound value, Dimension dimension) =>
        value.Type.Dimension == dimension || value is Constant { FitsAnyUnit: true };

    public static Bound? Convert(Bound value, SpecType wanted, bool conditional, out Rule rule, out Func<string, string> objection)
    {
        var type = value.Type;
        rule = Rule.TypeMismatch;
        objection = receiver => $"This is {type.Words}, but {receiver} takes {wanted.Words}.";
        if (wanted.IsChoice && type.IsChoice)
        {
            var unknownOptions = type.Options.Where(option => wanted.PositionOf(option) is null).ToList();
            if (unknownOptions.Count == 0 || (conditional && unknownOptions.Count < type.Options.Count))
            {
                return AsChoice(value, wanted);
            }

            rule = Rule.InvalidValue;
            objection = receiver =>
                $"This {(type.Options.Count == 1 ? "is" : "can be")} '{unknownOptions[0]}', which {receiver} does not take.{Spelling.SuggestOrList(unknownOptions[0], wanted.Options)}";
        }
        else if (wanted.IsChoice)
        {
            objection = receiver =>
                $"This is {type.Words}, but {receiver} takes {wanted.Words}. Text in a formula takes single quotes, as in \"'{wanted.Options.Append("text").First()}'\".";
        }
        else if ((wanted.IsNumber && type.IsNumber) || (wanted.IsList && type.IsList && value is not WholeColumn { IsGrid: true }))
        {
            if (!Fits(value, wanted.Dimension))
            {
                rule = Rule.DimensionMismatch;
                return null;
            }

            if (value is not Constant constant || wanted.Shape.Objection(constant.Value) is not { } outOfRange)
            {
                return value;
            }

            rule = Rule.InvalidValue;
            objection = receiver => $"This is not allowed for {receiver}: {outOfRange}";
        }

        return wanted.IsBool && type.IsBool ? value : null;
    }

    /// <summary>The same choice among other options. One that they lack stops the run.</summary>
    public static Bound AsChoice(Bound value, SpecType wanted)
    {
        if (value is Constant constant && wanted.PositionOf(value.Type.Options[(int)constant.Value]) is { } position)
        {
            return new Constant(wanted, position);
        }

        var remap = new Remap(wanted, value, [.. value.Type.Options.Select(option => wanted.PositionOf(option) ?? -1)]);
        return remap.KeepsPositions && IsSameData(value.Type, wanted) ? value : remap;
    }

    /// <summary>One case of a value whose type holds all its cases.</summary>
    public static BoundFormula AsCaseOf(BoundFormula formula, SpecType type) =>
        type.IsChoice ? formula with { Value = AsChoice(formula.Value, type) } : formula;

    // A library may add rows later, and those must not take the positions of options that are not its own.
    private static bool IsSameData(SpecType have, SpecType wanted) =>
        have.Data == wanted.Data && (have.Data is null || have.Options.Count == wanted.Options.Count);

    /// <summary>The type that can hold all the values, or null when there is none.</summary>
    public static SpecType? Common(IReadOnlyList<Bound> values)
    {
        var first = (values.FirstOrDefault(value => value is not Constant { FitsAnyUnit: true }) ?? values[0]).Type;
        if (values.All(value => value.Type.IsChoice))
        {
            var all = SpecType.Choice(values.SelectMany(value => value.Type.Options));
            var data = values.Select(value => value.Type.Data).OfType<DataModel>().Distinct().ToList();
            return data is [var only] && !all.Options.Except(only.Keys).Any() ? only.RowType : all;
        }

        return values.All(value => value.Type.IsBool) ? SpecType.Bool
            : !values.All(value => Fits(value, first.Dimension)) ? null
            : values.All(value => value.Type.IsNumber) ? SpecType.Number(first.Unit)
            : values.All(value => value.Type.IsList && value is not WholeColumn { IsGrid: true })
                ? SpecType.List(first.Unit, values.All(value => value.Type.Rows == first.Rows) ? first.Rows : null)
            : null;
    }

    /// <summary>Names the factor that would make two dimensions agree, when it is a simple one.</summary>
    public static string MissingFactor(Dimension have, Dimension want) =>
        have.IsNone || want.IsNone ? ""
        : QuantityKind.Of(want / have) is { TypeName: "Length" or "Area" or "Force" } factor
            ? $" The first lacks a factor of {factor.Words}."
        : QuantityKind.Of(have / want) is { TypeName: "Length" or "Area" or "Force" } extra
            ? $" The first has an extra factor of {extra.Words}."
        : "";
}
