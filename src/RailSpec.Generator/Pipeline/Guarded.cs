using RailSpec.Generator.Binding;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Emit;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Pipeline;

/// <summary>The two steps of the pipeline. An exception that left either would drop the output of every spec.</summary>
internal static class Guarded
{
    public static SpecFile Read(SourceFile source)
    {
        try
        {
            return SpecFile.Read(source);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return SpecFile.Unreadable(source, Fault(source, error));
        }
    }

    public static SpecOutput Compile(SpecUnit unit, bool isTyped = true)
    {
        try
        {
            var specs = new SpecSet(unit);
            var code = SpecEmitter.Emit(SpecBinder.Bind(specs), unit, specs.UsedIds, isTyped);
            var unread = unit.Recompiled ? unit.Own.Files.SelectMany(file => file.Problems) : [];
            return new(unit.HintName, unit.Own.TypeName, code, new(unread.Concat(specs.Reporter.Problems)));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(unit.HintName, unit.Own.TypeName, null, new([Fault(unit.Own.Sources[0], error)]));
        }
    }

    private static Problem Fault(SourceFile source, Exception error) =>
        Problem.At(Rule.Internal, new(source, 0, 0), OwnFault.Describe(error, "this spec"));
}
