using RailSpec.Generator.Model;

namespace RailSpec.Generator.Emit;

/// <summary>The C# names of specs and their parts. They follow from a spec alone, so a spec that uses it finds the same ones.</summary>
internal sealed class Names
{
    private static readonly string[] OfCheck =
    [
        "Inputs",
        "Result",
        "Values",
        "Evaluate",
        "Run",
        "Assume",
        "Assess",
        "Capture",
        "Info",
        "Described",
    ];
    private static readonly string[] OfResult = ["Inputs", "Result", "Values", "Verdict", "Conditional", "Trace"];
    private static readonly string[] OfData = ["Info", "Row", "Cells", "Described"];

    private readonly Dictionary<SpecModel, Dictionary<string, string>> _types = [];
    private readonly Dictionary<object, Dictionary<object, string>> _members = [];

    /// <summary>Whether the spec is so large that its code is written for the C# compiler's speed, and not for a reader.</summary>
    public bool IsLarge { get; init; }

    public ChoiceConstants Choices { get; } = new();

    public static string Simple(SpecModel spec) => spec.TypeName.Substring(spec.TypeName.LastIndexOf('.') + 1);

    public static string Full(SpecModel spec) => "global::" + spec.TypeName;

    public string Class(CheckModel check) => Types(check.Spec)["check " + check.Name];

    public string Full(CheckModel check) => $"{Full(check.Spec)}.{Class(check)}";

    public string Enum(DataModel data) => Types(data.Spec)["enum " + data.Name];

    public string Row(DataModel data) => Types(data.Spec)["row " + data.Name];

    public string Holder(DataModel data) => Types(data.Spec)["holder " + data.Name];

    public string FullHolder(DataModel data) => $"{Full(data.Spec)}.{Holder(data)}";

    public string Of(CheckModel check, Member member) => CSharp.Escape(Members(check)[member]);

    /// <summary>The field, and the property of the result, that holds the values of a used check.</summary>
    public string Of(CheckModel check, UsedCheck used) => CSharp.Escape(Members(check)[used.Step.Uses.Count == 1 ? used.Step : used]);

    public string ChoiceEnum(CheckModel check, Member input) => Members(check)[input.Name];

    public string Of(DataColumn column)
    {
        var data = column.Data;
        if (!_members.TryGetValue(data, out var names))
        {
            var scope = new NameScope([.. OfData, Row(data), Holder(data)]);
            names = _members[data] = data.ColumnsAndValues.ToDictionary(known => (object)known.Name, known => scope.Claim(known.Name));
        }

        return CSharp.Escape(names[column.Name]);
    }

    public string Cells(DataColumn column) => $"{FullHolder(column.Data)}.Cells.{Of(column)}";

    /// <summary>Enum members count from 1, so that a value that was never set is no option.</summary>
    public static List<object> EnumMembers(IEnumerable<string> options)
    {
        var scope = new NameScope();
        return
        [
            .. options.Select(
                (option, i) =>
                    new
                    {
                        name = scope.Claim(CSharp.OptionName(option)),
                        number = CSharp.Literal(i + 1),
                        doc = CSharp.Doc(option),
                    }
            ),
        ];
    }

    private Dictionary<string, string> Types(SpecModel spec)
    {
        if (!_types.TryGetValue(spec, out var types))
        {
            var scope = new NameScope([.. OfCheck, .. OfData, Simple(spec)]);
            types = _types[spec] = spec.Names("check")
                .ToDictionary(name => "check " + name, name => scope.Claim(CSharp.Pascal(name), "Check"));
            foreach (var (kind, ending) in new[] { ("enum ", ""), ("row ", "Row"), ("holder ", "Data") })
            {
                foreach (var name in spec.Names("data"))
                {
                    types[kind + name] = scope.Claim(CSharp.Pascal(name) + ending, ending.Length == 0 ? "Key" : "_");
                }
            }
        }

        return types;
    }

    private Dictionary<object, string> Members(CheckModel check)
    {
        if (!_members.TryGetValue(check, out var names))
        {
            var (scope, enums) = (new NameScope(OfResult), new NameScope([.. OfCheck, Class(check)]));
            names = _members[check] = check
                .Inputs.Concat<Member>(check.Steps)
                .ToDictionary(member => (object)member, member => scope.Claim(member.Name));
            foreach (var used in check.Steps.Where(step => step.Uses.Count > 1).SelectMany(step => step.Uses))
            {
                names[used] = scope.Claim($"{used.Step.Name}_{used.Check.Name.Replace('-', '_')}");
            }

            foreach (var input in check.Inputs.Where(input => input.HasOwnEnum))
            {
                names[input.Name] = enums.Claim(CSharp.Pascal(input.Name), "Choice");
            }
        }

        return names;
    }
}
