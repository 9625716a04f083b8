namespace RailSpec.Generator.Emit;

/// <summary>
/// The fields that keep a check's lines. They go by position, because compiled recipes in other assemblies store into them
/// under these names. The code that works a line reads it through a local with the line's own name.
/// </summary>
internal static class LineFields
{
    public static string Demand(int limit) => "_demand" + CSharp.Literal(limit);

    public static string Capacity(int limit) => "_capacity" + CSharp.Literal(limit);

    public static string Holds(int scopeLine) => "_holds" + CSharp.Literal(scopeLine);

    public static string ByOthers(int line) => "_byOthers" + CSharp.Literal(line);
}
