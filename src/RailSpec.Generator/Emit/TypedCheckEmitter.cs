using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Fills the template of what a C# caller uses of a check: its enums, inputs and result, and <c>Evaluate</c>.</summary>
internal sealed class TypedCheckEmitter(Names names, CheckModel check, HelperMethods helpers)
{
    public string Emit() =>
        Templates.Render(
            "TypedCheck",
            new
            {
                full = names.Full(check),
                doc = CheckEmitter.DocOf(check),
                is_small = CheckEmitter.IsInlined(check),
                enums = check.Inputs.Where(input => input.HasOwnEnum).Select(Enum).ToList(),
                inputs = check.Inputs.Select(Input).ToList(),
                from_typed = new MethodSplitter(helpers, CheckEmitter.Values.And("in Inputs", "inputs")).Statements(
                    check.Inputs.Select(FromTyped)
                ),
                results = check.Inputs.Concat<Member>(check.Steps).SelectMany(Results).ToList(),
            }
        );

    private object Enum(InputModel input) =>
        new
        {
            name = names.ChoiceEnum(check, input),
            doc = Doc(input.About ?? input.Name),
            members = Names.EnumMembers(input.Type?.Options ?? []),
        };

    private TypedValue Typed(Member member) =>
        new(
            names,
            member.Type ?? SpecType.Plain,
            member is InputModel { HasOwnEnum: true } ? $"{names.Full(check)}.{names.ChoiceEnum(check, member)}" : null
        )
        {
            SkipsItems = member is StepModel { Each.When: not null },
        };

    private object Input(InputModel input) =>
        new
        {
            name = names.Of(check, input),
            type = input.AlwaysRequired ? $"required {Typed(input).TypeName}" : Typed(input).TypeName + "?",
            doc = DocOf(input),
        };

    private string FromTyped(InputModel input, int position)
    {
        var (typed, name, given) = (Typed(input), names.Of(check, input), "given" + Literal(position));
        var stored = input.AlwaysRequired
            ? typed.ToStored("inputs." + name, input.Name)
            : $"inputs.{name} is {{ }} {given} ? {typed.ToStored(given, input.Name)} : {InputRules.Missing(typed.Type)}";
        return $"v.{name} = {stored};";
    }

    private IEnumerable<object> Results(Member member)
    {
        if (member is not StepModel { Uses: [_, ..] uses })
        {
            var (typed, name) = (Typed(member), names.Of(check, member));
            var nullable = (member as InputModel)?.Nullable ?? member.MayBeMissing;
            var stored =
                member is InputModel { MayBeMissing: true } input && !nullable
                    ? $"(double.IsNaN(_values.{name}) ? {Literal(input.Fallback)} : _values.{name})"
                    : "_values." + name;
            return
            [
                new
                {
                    name,
                    type = typed.TypeName + (nullable ? "?" : ""),
                    doc = DocOf(member),
                    value = typed.FromStored(stored, nullable),
                },
            ];
        }

        var expressions = new ExpressionEmitter(names, check, helpers);
        return uses.Select(used =>
        {
            var (name, result) = (names.Of(check, used), $"{names.Full(used.Check)}.Result");
            if (used.Step.Each is { } each)
            {
                var alwaysRuns = each.When is null && used.Cases.Count == used.Step.Cases.Count;
                return new
                {
                    name,
                    type = $"Sys::Collections.Generic.IReadOnlyList<{result}{(alwaysRuns ? "" : "?")}>{(member.MayBeMissing ? "?" : "")}",
                    doc = DocOf(member),
                    value = $"_values.{name}{(member.MayBeMissing ? "?" : "")}.Results{(alwaysRuns ? "" : "OrNull")}(static values => new {result}(values))",
                };
            }

            var ran = expressions.Ran(new("_values", FramePath.Root), used);
            var value = $"new {result}(_values.{name})";
            return new
            {
                name,
                type = ran is null ? result : result + "?",
                doc = DocOf(member),
                value = ran is null ? value : $"{ran} ? {value} : null",
            };
        });
    }

    private string DocOf(Member member) =>
        member switch
        {
            StepModel step => Doc(
                step.About,
                $"{step.Name} = {step.CasesText}",
                step.Each is { } each ? $"For each {each.As} of {each.Over}" : null,
                step.When is null ? null : $"Null unless {step.When.Text}",
                (step.Cite ?? check.Cite)?.ToString()
            ),
            _ => Doc(
                member.About ?? member.Name,
                member is InputModel { DefaultText: { } text } ? $"Default: {text}" : null,
                member.When is null ? null : $"Applies only when {member.When.Text}",
                member.Cite?.ToString()
            ),
        };
}
