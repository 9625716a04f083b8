namespace RailSpec.LanguageServer;

/// <summary>Something with a name, by the keys that define it: a part of a spec, or a member of such a part.</summary>
/// <param name="Spec">The id of its spec.</param>
/// <param name="Section">Such as check, data or erratum.</param>
/// <param name="Part">The name of the part.</param>
/// <param name="Group">For a member: inputs, steps, limits, scope, <see cref="Columns"/> or <see cref="Rows"/>.</param>
/// <param name="Member">The name of the member.</param>
internal sealed record Symbol(string Spec, string Section, string Part, string? Group = null, string? Member = null)
{
    public const string Columns = "columns";
    public const string Rows = "rows";

    public string Name => Member ?? Part;

    public static Symbol Of(CheckModel check, string? group = null, string? member = null) =>
        new(check.Spec.Id, "check", check.Name, group, member);

    public static Symbol Of(CheckModel check, Member member) => Of(check, member is InputModel ? "inputs" : "steps", member.Name);

    public static Symbol Of(DataModel data, string group, string member) => new(data.Spec.Id, "data", data.Name, group, member);

    /// <summary>What a key defines, if anything.</summary>
    public static Symbol? DefinedBy(string spec, string[] path) =>
        path switch
        {
            [("check" or "data" or "table" or "case" or "figure" or "erratum") and var section, var name] => new(spec, section, name),
            ["check", var check, ("inputs" or "steps" or "limits" or "scope" or "requires" or "by_others") and var group, var name] => new(
                spec,
                "check",
                check,
                group,
                name
            ),
            ["data", var data, "rows", var row] => new(spec, "data", data, Rows, row),
            ["data", var data, "rows", _, not "cite" and var column] => new(spec, "data", data, Columns, column),
            ["data", var data, "values" or "units" or "from" or "types", var column] => new(spec, "data", data, Columns, column),
            _ => null,
        };
}

internal enum Role
{
    Defines,
    Reads,

    /// <summary>A name under <c>forward</c> both reads a value and names the input that takes it. This is the second.</summary>
    Receives,
}

/// <summary>One place where a symbol's name is written.</summary>
internal sealed record Mention(TomlText In, int Start, Symbol Symbol, Role Role = Role.Reads)
{
    public int End => Start + Symbol.Name.Length;

    public TextRange Range => In.RangeOf(Start, End);

    public bool IsAt(TomlText text, int offset) => In == text && Start <= offset && offset <= End;
}
