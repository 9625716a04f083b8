namespace RailSpec.Generator.Emit;

/// <summary>Hands out the names of one C# type's members, each only once.</summary>
internal sealed class NameScope(StringComparer comparer, params string[] reserved)
{
    private static readonly string[] OfObject =
    [
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
        "value__",
    ];

    private readonly HashSet<string> _taken = new(reserved.Concat(OfObject), comparer);
    private int _lastNumber = 1;

    public NameScope(params string[] reserved)
        : this(StringComparer.Ordinal, reserved) { }

    public string Claim(string wanted, string suffix = "_")
    {
        var name = IsFree(wanted) ? wanted : wanted + suffix;
        while (!IsFree(name))
        {
            name += "_";
        }

        // A property x also takes get_x and set_x.
        _taken.UnionWith([name, "get_" + name, "set_" + name]);
        return name;
    }

    /// <summary>For a private name, which many may want: all but the first get a number.</summary>
    public string ClaimNumbered(string wanted) => IsFree(wanted) ? Claim(wanted) : Claim($"{wanted}_{CSharp.Literal(++_lastNumber)}");

    private bool IsFree(string name) => !_taken.Contains(name) && !_taken.Contains("get_" + name) && !_taken.Contains("set_" + name);
}
