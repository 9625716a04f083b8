using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Writes what settles one input: its <c>when</c>, its computed default, and the test of its range.</summary>
internal sealed class InputEmitter(Statements statements, InputModel input, Origin at)
{
    private readonly string _field = statements.Expressions.Field(at, input);
    private readonly string _frame = statements.Expressions.Frame(at);
    private readonly string _case = statements.Expressions.Case(at, input);

    private CodeWriter Code => statements.Code;

    public void TestRange() => Code.Line($"if ({InputRules.IsBad(input, _field)}) return stop.AtInput({Literal(input.Name)});");

    /// <summary>For an input that depends on others.</summary>
    /// <param name="then">What follows where it applies.</param>
    public void Resolve(Action then)
    {
        var isMisplaced = $"!({InputRules.IsMissing(input.Type, _field)}) && !{_frame}._outerDefault_{input.Name}";
        statements.When(
            input.When,
            $"input '{input.Name}'",
            at,
            $"({_frame}._misplaced_{input.Name}, {_field}) = ({isMisplaced}, {InputRules.Missing(input.Type)});",
            () =>
            {
                if (input.HasDefault)
                {
                    Code.Block($"if ({InputRules.IsMissing(input.Type, _field)})", Assume);
                }

                Code.Line($"if ({_case} == 0) {_case} = 1;");
                then();
            }
        );
    }

    private void Assume()
    {
        if (input.Default is var (_, value))
        {
            Code.Line($"{_field} = {statements.Expressions.Default(input, value)};");
        }

        var place = $"the default of '{input.Name}'";
        statements.FirstCase(input, place, at, index =>
        {
            if (input.Cases[index].Formula is { } formula)
            {
                Code.Comment($"{input.Name} = {formula.Text}, unless given");
                statements.Assign(new(_field, input.Name), formula, place, at);
                Code.Line($"{_case} = {Literal(index + 1)};");
            }
        });
        Code.Line($"{_frame}._assumed_{input.Name} = true;");
    }
}
