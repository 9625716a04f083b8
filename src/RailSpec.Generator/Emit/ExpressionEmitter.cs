using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Where a formula's paths start: a variable of the method, and a frame under it.</summary>
internal sealed record Origin(string Variable, FramePath Path);

/// <summary>Writes bound formulas as arithmetic on doubles, for one method whose values are those of <paramref name="root"/>.</summary>
internal sealed class ExpressionEmitter(Names names, CheckModel root, HelperMethods helpers)
{
    public const string StatedVariable = "stated";
    public const string NamedVariable = "named";

    public static Origin Start { get; } = new("v", FramePath.Root);

    /// <summary>Whether the method draws a figure, whose own values stand in an array.</summary>
    public bool HasNamed { get; init; }

    /// <summary>Whether the method is a recipe that reads the values of the corrected run.</summary>
    public bool HasStated { get; init; }

    public Finiteness Finiteness { get; init; } = new(readsAreTested: false);

    public bool IsLarge => names.IsLarge;

    /// <summary>What a helper needs in order to work a formula of this method.</summary>
    public Parameters Parameters
    {
        get
        {
            var values = $"{names.Full(root)}.Values";
            var parameters = Parameters.None.AndRef(values, Start.Variable);
            parameters = HasStated ? parameters.AndRef(values, StatedVariable) : parameters;
            return HasNamed ? parameters.And("double[]", NamedVariable) : parameters;
        }
    }

    public string Default(InputModel input, Value value) => names.Choices.OrLiteral(input, value);

    /// <summary>A constant as one side of a C# operator.</summary>
    public string Operand(string constant) => IsLarge ? $"_Operand({constant})" : constant;

    /// <summary>The test that a stored condition holds.</summary>
    public string IsTrue(string condition) => $"{condition} == {Operand("1")}";

    public string Frame(Origin origin) =>
        origin.Variable
        + string.Concat(
            origin.Path.Hops.Select(
                (hop, i) => $".{names.Of(origin.Path.First(i).CheckFrom(root), hop)}{(hop.Step.Each is null ? "" : ".Current")}"
            )
        );

    /// <summary>The field that holds the values of a used check; for an <c>each</c>, those of all items.</summary>
    public string Holder(Origin origin, UsedCheck used) => $"{Frame(origin)}.{names.Of(origin.Path.CheckFrom(root), used)}";

    public string Items(Origin origin, StepModel step) => $"{Frame(origin)}._each_{step.Name}";

    public string Sides(Origin origin, StepModel step) =>
        step.Each is null ? $"{Frame(origin)}._sides_{step.Name}" : $"{Items(origin, step)}.Sides";

    public string Field(Origin origin, Member member) => $"{Frame(origin)}.{names.Of(origin.Path.CheckFrom(root), member)}";

    public string Case(Origin origin, Member member) =>
        member is StepModel { Each: not null } step ? $"{Items(origin, step)}.Case" : $"{Frame(origin)}._case_{member.Name}";

    /// <summary>The test that a step ran a certain check, or null when it always does.</summary>
    public string? Ran(Origin origin, UsedCheck used) =>
        used.Step.HasChoiceOfCase ? $"{Case(origin, used.Step)} is {string.Join(" or ", used.Cases.Select(Literal))}" : null;

    /// <param name="value">What to write.</param>
    /// <param name="origin">Where its names start.</param>
    /// <param name="holder">What it is stored in or compared with, after which an option is named.</param>
    public string Emit(Bound value, Origin origin, string? holder = null) =>
        value switch
        {
            Constant { Type.IsChoice: true } option => names.Choices.Of(option.Type, (int)option.Value, holder),
            Constant constant => constant.Value < 0 ? $"({Literal(constant.Value)})" : Literal(constant.Value),
            Read read => Field(origin with { Path = origin.Path.Then(read.Path) }, read.Member),
            Pick pick =>
                $"({string.Concat(pick.Branches.Select(branch => $"{Reached(origin, branch.Path)} ? {Emit(branch.Value, origin)} : "))}{InputRules.Missing(pick.Type)})",
            Stated stated => Emit(stated.Value, origin with { Variable = StatedVariable }),
            Remap { KeepsPositions: true } remap when Finiteness.IsSure(remap) => Emit(remap.Choice, origin),
            Remap remap => $"Ev::Calc.Option({Emit(remap.Choice, origin)}, {List(remap.Positions.Select(Literal))})",
            Cell { Row: Constant } cell => $"{names.Cells(cell.Column)}[{Emit(cell.Row, origin)}]",
            DataValue { Row: null or Constant } single => $"{names.Cells(single.Column)}[0]",
            DataValue { Row: { } row } single => $"Ev::Calc.ValueOfData({names.Cells(single.Column)}, {Emit(row, origin)})",
            Cell cell => $"Ev::Calc.Cell({names.Cells(cell.Column)}, {Emit(cell.Row, origin)})",
            WholeColumn column => names.Cells(column.Column),
            Item item => $"list{Literal(item.List)}[i]",
            Aggregate aggregate => $"{new LoopEmitter(this, helpers, origin).Tally(aggregate)}.{Pascal(aggregate.Name)}",
            FromItems items => new LoopEmitter(this, helpers, origin).FromItems(items),
            Root sought => new LoopEmitter(this, helpers, origin).Find(sought),
            Indexed item => $"Ev::Lists.Item({Emit(item.List, origin)}, {Emit(item.Offset, origin)})",
            Local local => Local(local, origin with { Path = origin.Path.Then(local.Path) }),
            Named named => $"{NamedVariable}[{Literal(named.Slot)}]",
            Operation operation => Operation(operation, origin),
            _ => throw new ArgumentException($"No code for {value.GetType().Name}.", nameof(value)),
        };

    /// <summary>A condition as a plain C# test, or null when it might have no value and so needs the three-way logic.</summary>
    public string? Test(Bound condition, Origin origin) => new ConditionEmitter(this, origin).Test(condition);

    /// <summary>The first input, step or column that a formula reads.</summary>
    public static string? HolderOf(Bound value) =>
        value switch
        {
            Read read => read.Member.Name,
            Cell cell => cell.Column.Name,
            DataValue single => single.Column.Name,
            _ => value.Children.Select(HolderOf).FirstOrDefault(name => name is not null),
        };

    private string Operation(Operation operation, Origin origin)
    {
        if (operation.Type.IsBool && new ConditionEmitter(this, origin).Number(operation) is { } condition)
        {
            return condition;
        }

        var holder = operation.Operands[0].Type.IsChoice ? HolderOf(operation) : null;
        string Side(Bound operand)
        {
            var code = Emit(operand, origin, holder);
            return operand is Constant && Operators.IsInfix(operation) ? Operand(code) : code;
        }

        return Operators.Emit(operation, [.. operation.Operands.Select(Side)], Finiteness);
    }

    private string Local(Local local, Origin origin) =>
        local.Kind switch
        {
            LocalKind.Item => $"{Items(origin, local.Step)}.Item",
            LocalKind.Number => $"({Items(origin, local.Step)}.At + 1.0)",
            _ => $"{Frame(origin)}._trial_{local.Step.Name}",
        };

    private string Reached(Origin origin, FramePath path) =>
        string.Join(
            " && ",
            path.Hops.Select((hop, i) => Ran(origin with { Path = origin.Path.Then(path.First(i)) }, hop))
                .OfType<string>()
                .DefaultIfEmpty("true")
        );
}
