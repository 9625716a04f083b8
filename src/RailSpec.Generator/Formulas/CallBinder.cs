using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using static RailSpec.Generator.Formulas.FormulaSite;

namespace RailSpec.Generator.Formulas;

/// <summary>Binds calls of the built-in functions.</summary>
internal sealed class CallBinder(FormulaSite site, ExpressionBinder expressions)
{
    private static readonly SpecType Angle = SpecType.Number(Unit.Parse("rad"));

    public static readonly Dictionary<string, (int Least, int Most, string Usage)> Signatures = new (
        string Names,
        int Least,
        int Most,
        string Usage
    )[]
    {
        ("sqrt cbrt abs exp ln log10 sin cos tan asin acos atan", 1, 1, "f(x)"),
        ("floor ceil round", 1, 2, "f(x) or f(x, multiple)"),
        ("atan2", 2, 2, "f(y, x)"),
        ("min max", 1, int.MaxValue, "f(a, b, …) or f(list)"),
        ("clamp", 3, 3, "f(x, low, high)"),
        ("mean stdev sum count", 1, 1, "f(list)"),
        ("at_least at_most", 2, 2, "f(x, list)"),
        ("interpolate", 3, 5, "f(x, xs, ys) or f(x, row_axis, y, column_axis, grid)"),
        ("given stated", 1, 1, "f(name)"),
    }
        .SelectMany(group =>
            group.Names.Split(' ').Select(name => (Name: name, group.Least, group.Most, Usage: group.Usage.Replace("f(", name + "(")))
        )
        .ToDictionary(row => row.Name, row => (row.Least, row.Most, row.Usage));

    public Bound? Bind(CallFormula call)
    {
        var (name, count) = (call.Function, call.Arguments.Count);
        if (!Signatures.TryGetValue(name, out var signature))
        {
            return site.Error(Rule.UnknownName, call.Start, call.Start + name.Length, $"'{name}' is not a function.{Advice(name)}");
        }

        return name switch
        {
            _ when count < signature.Least || count > signature.Most || (name == "interpolate" && count == 4) => site.Error(
                Rule.BadCall,
                call,
                $"'{name}' has {count} argument{(count == 1 ? "" : "s")} here. Write {signature.Usage}."
            ),
            "given" => site.Within(null, () => new ReferenceBinder(site).Given(call.Arguments[0])),
            "stated" when !site.Scope.IsRecipe => site.Error(Rule.BadCall, call, "'stated' stands only in the as_printed of an erratum."),
            "stated" => expressions.Bind(call.Arguments[0]) is { } value ? new Stated(value) : null,
            "at_least" or "at_most" => new ListCallBinder(site, expressions).NearestItem(call),
            "interpolate" => new ListCallBinder(site, expressions).Interpolate(call),
            "mean" or "stdev" or "sum" or "count" => new ListCallBinder(site, expressions).Statistic(call, signature.Usage),
            "min" or "max" when count == 1 => new ListCallBinder(site, expressions).Statistic(call, signature.Usage),
            _ => OfNumbers(call),
        };
    }

    private Bound? OfNumbers(CallFormula call)
    {
        var values = call.Arguments.Select(expressions.Number).OfType<Bound>().ToArray();
        return values.Length == call.Arguments.Count ? OfNumbers(call, values) : null;
    }

    private string Advice(string name) =>
        name.ToUpperInvariant() switch
        {
            "LOG" => " Write 'ln' or 'log10'.",
            "IF" or "SIGN" or "SGN" => " Write a step with 'cases'.",
            "SINH" or "COSH" or "TANH" => " Write it with exp.",
            "POW" or "POWER" => " Write x^y.",
            "SQR" => " Write sqrt(x) for a root, or x^2 for a square.",
            "AVG" or "AVERAGE" => " Write 'mean'.",
            "CEILING" => " Write 'ceil'.",
            "ARCSIN" or "ARCCOS" or "ARCTAN" => $" Write 'a{name.Substring(3).ToLowerInvariant()}'.",
            _ when site.Scope.Frames.Any(frame => frame.Check.Find(name) is not null) => " Multiplication needs a '*'.",
            _ => Spelling.SuggestSame(name, Signatures.Keys),
        };

    private Bound? OfNumbers(CallFormula call, Bound[] values)
    {
        var (name, x, type) = (call.Function, call.Arguments[0], values[0].Type);
        Bound? Returning(SpecType? result) => result is null ? null : new Operation(result, name, values);

        return name switch
        {
            "sqrt" or "cbrt" => Returning(SpecType.Number(type.Dimension.Pow(new(1, name == "sqrt" ? 2 : 3)))),
            "abs" or "min" or "max" or "clamp" => Returning(AllAlike(call, values)),
            "atan2" => Returning(AllAlike(call, values) is null ? null : Angle),
            "floor" or "ceil" or "round" when values.Length == 1 && !type.Dimension.IsNone => site.Error(
                Rule.BadCall,
                call,
                $"{Quote(x)} is {type.Words}, so the result would depend on its unit. Give a multiple: {name}({x}, 1 {type.Unit})."
            ),
            "round"
                when values is [_, Constant { Type.Unit.IsNone: true, Value: var step }]
                    && type.Dimension.IsNone
                    && step == Math.Floor(step)
                    && step is not 1 and < 10 => site.Error(
                Rule.Ambiguous,
                call.Arguments[1],
                "This could be a number of decimals or a multiple. Write round(x, 0.01) for two decimals, or 2 * round(x / 2) for even numbers."
            ),
            "floor" or "ceil" or "round" => Returning(AllAlike(call, values)),
            "sin" or "cos" or "tan" when values[0] is Constant { Type.Unit.IsNone: true } angle && Math.Abs(angle.Value) > 2 * Math.PI =>
                site.Error(Rule.Ambiguous, x, $"{Quote(x)} could be degrees or radians. Write {x} deg or {x} rad."),
            "sin" or "cos" or "tan" when type.Dimension == Angle.Dimension || type.Dimension.IsNone => Returning(SpecType.Plain),
            "sin" or "cos" or "tan" => site.Error(Rule.DimensionMismatch, x, $"'{name}' takes an angle, but {Quote(x)} is {type.Words}."),
            _ when !type.Dimension.IsNone => site.Error(
                Rule.DimensionMismatch,
                x,
                $"'{name}' takes a plain number, but {Quote(x)} is {type.Words}."
            ),
            "asin" or "acos" or "atan" => Returning(Angle),
            _ => Returning(SpecType.Plain),
        };
    }

    private SpecType? AllAlike(CallFormula call, Bound[] values)
    {
        var lead = Math.Max(0, Array.FindIndex(values, value => value is not Constant { FitsAnyUnit: true }));
        var mismatch = Array.FindIndex(values, value => !Conversions.Fits(value, values[lead].Type.Dimension));
        return mismatch < 0
            ? SpecType.Number(values[lead].Type.Unit)
            : expressions.Alike(
                $"take {call.Function}",
                (call.Arguments[lead], values[lead]),
                (call.Arguments[mismatch], values[mismatch]),
                call.Arguments[mismatch].Start,
                call.Arguments[mismatch].End
            );
    }
}
