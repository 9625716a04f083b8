namespace RailSpec.Generator.Emit;

/// <summary>Collects the private methods of one generated class: the loops of its formulas, and the parts of its long bodies.</summary>
internal sealed class HelperMethods
{
    private readonly List<string> _methods = [];
    private int _count;

    /// <summary>Complete once the rest of the class is written.</summary>
    public IReadOnlyList<string> All => _methods;

    /// <summary>Writes a method, and gives the expression that calls it.</summary>
    public string Add(string returnType, string stem, Parameters parameters, Action<CodeWriter> body, bool isOptimized = true)
    {
        var name = $"_{stem}{CSharp.Literal(_count++)}";
        var code = new CodeWriter();
        if (!isOptimized)
        {
            code.Line("[Cs::MethodImpl(Cs::MethodImplOptions.NoOptimization)]");
        }

        code.Block($"private static {returnType} {name}({parameters.Declared})", () => body(code));
        _methods.Add(code.ToString());
        return $"{name}({parameters.Passed})";
    }
}
