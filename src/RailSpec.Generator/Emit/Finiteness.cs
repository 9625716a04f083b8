using RailSpec.Generator.Model;

namespace RailSpec.Generator.Emit;

/// <summary>Which values are sure to be finite, so that testing them again could find nothing. When in doubt, one is not.</summary>
/// <param name="readsAreTested">Whether every input and step has passed its own test before a formula reads it.</param>
internal sealed class Finiteness(bool readsAreTested)
{
    // A later version of a library may leave out a value that this one has, so nothing of a library is sure.
    public bool IsSure(Bound value) =>
        value switch
        {
            { Type.IsList: true } => false,
            Constant or Misplaced or Operation { Name: "given" } => true,
            Read read => readsAreTested && !read.Member.MayBeMissing && !read.Path.IsConditional && !read.Path.EntersLibrary,
            Cell cell => IsComplete(cell.Column) && IsSure(cell.Row),
            DataValue single => IsComplete(single.Column) && single.Children.All(IsSure),
            Remap remap => !remap.Positions.Contains(-1) && remap.Choice.Type.Data is not { Spec.IsCompiled: true } && IsSure(remap.Choice),
            Operation operation => CannotOverflow(operation) && operation.Operands.All(IsSure),
            _ => false,
        };

    private static bool IsComplete(DataColumn column) => !column.HasGaps && !column.Data.Spec.IsCompiled;

    private static bool CannotOverflow(Operation operation) =>
        operation.Name is "min" or "max" or "abs" or Operation.Negate or "and" or "or" or "not" || Operators.IsRelation(operation.Name);
}
