namespace RailSpec.Generator.Emit;

/// <summary>
/// Moves a long run of statements or items into several methods, and leaves a short one as it is. The time that the C#
/// compiler and the JIT take over one method grows with the square of its length.
/// </summary>
internal sealed class MethodSplitter(HelperMethods helpers, Parameters parameters)
{
    /// <summary>In characters of code.</summary>
    public const int LongestPart = 30_000;

    // The JIT would not have optimized so much code as one method either, and it takes seconds to.
    public const int MostOptimizedParts = 10;

    /// <summary>The items of a collection expression.</summary>
    public List<string> Items(string itemType, IEnumerable<string> items) =>
        Split(items, $"{itemType}[]", call => $".. {call}", (code, part) => code.ReturnList(part));

    public List<string> Statements(IEnumerable<string> statements) =>
        Split(statements, "void", call => $"{call};", (code, part) => part.ForEach(code.Paste));

    /// <summary>Statements that return false to stop a run.</summary>
    public List<string> StatementsThatMayStop(IEnumerable<string> statements) =>
        Split(statements, "bool", call => $"if (!{call}) return false;", (code, part) =>
        {
            part.ForEach(code.Paste);
            code.Line("return true;");
        });

    private static List<List<string>> Parts(List<string> pieces)
    {
        List<List<string>> parts = [];
        var length = 0;
        foreach (var piece in pieces)
        {
            if (parts.Count == 0 || length + piece.Length > LongestPart)
            {
                parts.Add([]);
                length = 0;
            }

            parts[^1].Add(piece);
            length += piece.Length;
        }

        return parts;
    }

    private List<string> Split(IEnumerable<string> code, string returnType, Func<string, string> use, Action<CodeWriter, List<string>> write)
    {
        var pieces = code.ToList();
        var parts = Parts(pieces);
        if (parts.Count <= 1)
        {
            return pieces;
        }

        var isOptimized = parts.Count <= MostOptimizedParts;
        return parts.ConvertAll(part => use(helpers.Add(returnType, "Part", parameters, body => write(body, part), isOptimized)));
    }
}
