using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>How a value looks to C# callers, and its conversion to and from the stored double.</summary>
/// <param name="Names">The names of generated types.</param>
/// <param name="Type">The value's type in the spec.</param>
/// <param name="ChoiceEnum">The enum of an input's own choices. Other text is a string.</param>
internal sealed record TypedValue(Names Names, SpecType Type, string? ChoiceEnum = null)
{
    /// <summary>Whether it is a list in which a skipped item keeps its place, as null.</summary>
    public bool SkipsItems { get; init; }

    public string TypeName =>
        Type.Shape.Kind switch
        {
            ValueKind.Bool => "bool",
            ValueKind.Integer => "int",
            ValueKind.Choice => Type.Data is { } data ? $"{Names.Full(data.Spec)}.{Names.Enum(data)}" : ChoiceEnum ?? "string",
            ValueKind.List => $"Sys::Collections.Generic.IReadOnlyList<{Item.TypeName}{(SkipsItems ? "?" : "")}>",
            _ => Type.Dimension.IsNone ? "double" : "Rs::" + (QuantityKind.Of(Type.Dimension)?.TypeName ?? "Quantity"),
        };

    private TypedValue Item => new(Names, SpecType.Number(Type.Unit));

    public static string StoredType(SpecType? type) => type is { IsList: true } ? "double[]?" : "double";

    public string FromStored(string stored, bool mayBeMissing) =>
        mayBeMissing
            ? $"{InputRules.IsMissing(Type, stored)} ? null : {FromStored(stored, false)}"
            : TypeName switch
            {
                "bool" => $"{stored} == 1",
                "int" => $"(int)Sys::Math.Round({stored})",
                "string" => $"((string[]){Texts(Type.Options)})[(int){stored}]",
                "double" => stored,
                var name when Type.IsChoice => $"({name})((int){stored} + 1)",
                _ when Type.IsList =>
                    $"Ev::Input.Typed{(SkipsItems ? "OrNull" : "")}({stored}, static item => {Item.FromStored("item", false)})",
                var name => $"new {name}(new({stored}, {Literal(Type.Unit.Text)}))",
            };

    public string ToStored(string typed, string input) =>
        TypeName switch
        {
            "bool" => $"Ev::Logic.Of({typed})",
            "int" => typed,
            "double" => $"Ev::Input.Passed({typed})",
            "Rs::Quantity" => $"Ev::Input.Passed({typed}, {Literal(Type.Unit.Text)}, {Literal(input)})",
            _ when Type.IsChoice => $"(int){typed} - 1",
            _ when Type.IsList => $"Ev::Input.Copy({typed}, static item => {Item.ToStored("item", input)})",
            _ => $"Ev::Input.Passed({typed}.Magnitude.InBaseUnits)",
        };
}
