using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;

namespace RailSpec.Generator.Emit;

/// <summary>Names the position of each option that a spec's code mentions, as in <c>_Choice.Substrate_Concrete</c>.</summary>
internal sealed class ChoiceConstants
{
    private readonly NameScope _scope = new();
    private readonly Dictionary<(string Owner, string Option, int Position), string> _names = [];
    private readonly List<string> _declarations = [];

    /// <summary>Complete once the rest of the spec is written.</summary>
    public IReadOnlyList<string> Declarations => _declarations;

    /// <param name="type">The choice.</param>
    /// <param name="position">That of the option, from 0.</param>
    /// <param name="holder">The input, step or column that holds it. A row is named after its data instead.</param>
    public string Of(SpecType type, int position, string? holder)
    {
        var (owner, option) = (type.Data?.Name ?? holder ?? "text", type.Options[position]);
        if (!_names.TryGetValue((owner, option, position), out var name))
        {
            var words = CSharp.Pascal(option).TrimStart('_');
            name = _scope.ClaimNumbered($"{CSharp.Pascal(owner)}_{words.Substring(0, Math.Min(words.Length, Limits.NameCharacters))}");
            _names.Add((owner, option, position), name);
            _declarations.Add($"{name} = {CSharp.Literal(position)}");
        }

        return "_Choice." + name;
    }

    /// <summary>A value of any type, which is a literal unless it is an option.</summary>
    public string OrLiteral(Member member, Value value) =>
        member.Type is { IsChoice: true } type ? Of(type, (int)value.Number, member.Name) : CSharp.Literal(value, value.Items is not null);
}
