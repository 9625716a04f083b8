using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Writes the bridge between a check's named fields and the lists by position that a trace and a run by name work on.</summary>
internal sealed class CaptureEmitter(Names names, CheckModel check, HelperMethods helpers)
{
    private static readonly Origin At = ExpressionEmitter.Start;

    private readonly ExpressionEmitter _expressions = new(names, check, helpers);

    /// <summary>A <c>Runner</c> that calls the named method.</summary>
    public static string Runner(Names names, CheckModel check, string run) =>
        $"static (Rs::Value[] inputs, ref Ev::Stop stop, out Ev::Frame frame) => {{ var v = new {names.Full(check)}.Values(inputs); "
        + $"var ran = {run}(ref v, ref stop); frame = {names.Full(check)}.Capture(ref v); return ran; }}";

    public string Emit()
    {
        var splitter = new MethodSplitter(helpers, _expressions.Parameters);
        var code = new CodeWriter();
        code.Line("return new(");
        code.Line("    Info,");
        code.Line("    v._outcome,");
        code.Line($"    {List(splitter.Items("Ev::InputState", check.Inputs.Select(Input)))},");
        code.Line($"    {List(splitter.Items("Ev::StepState", check.Steps.Select(Step)))},");
        code.Line($"    {List(splitter.Items("Ev::LimitState", check.Limits.Select((_, i) => Limit(i))))},");
        code.Line($"    {List(splitter.Items("Ev::ScopeState", check.Scope.Select(ScopeLine)))},");
        code.Line($"    {List(splitter.Items("bool", check.ByOthers.Select((_, i) => $"v.{LineFields.ByOthers(i)}")))});");
        return code.ToString();
    }

    /// <summary>The statements that tell an assessment of each line, in the order in which a trace lists them.</summary>
    public List<string> Notes() =>
        new MethodSplitter(helpers, _expressions.Parameters.And("Rs::Assessment", "assessment").And("Ev::Route", "route")).Statements(
            AllNotes()
        );

    private static string Limit(int position) => $"new(v.{LineFields.Demand(position)}, v.{LineFields.Capacity(position)})";

    private string ScopeLine(ScopeModel line, int position) =>
        $"new(v.{LineFields.Holds(position)}, Ev::Logic.Closest({List(Compared(line.Holds.Value))}))";

    private List<string> AllNotes() =>
        [
            .. check.Inputs.SelectMany(
                (input, i) =>
                    !input.HasDefault ? [] : new[] { $"if (v._assumed_{input.Name}) assessment.NoteAssumed(route, {Literal(i)});" }
            ),
            .. check.Steps.SelectMany(UseNotes),
            .. check.Limits.Select(
                (_, i) => $"assessment.NoteLimit(route, {Literal(i)}, v.{LineFields.Demand(i)}, v.{LineFields.Capacity(i)});"
            ),
            .. check.Scope.Select(
                (line, i) =>
                    $"if (v.{LineFields.Holds(i)} == {_expressions.Operand("0")}) assessment.NoteOutside(route, {Literal(i)});"
                    + (line.Line.Judgement ? $" else if (v.{LineFields.Holds(i)} == 1) assessment.NoteHolds(route, {Literal(i)});" : "")
            ),
            .. check.ByOthers.Select((_, i) => $"if (v.{LineFields.ByOthers(i)}) assessment.NoteByOthers(route, {Literal(i)});"),
        ];

    private IEnumerable<string> UseNotes(StepModel step, int position)
    {
        var items = _expressions.Items(At, step);
        var route = $"route.Through({Literal(position)}, {Applied(step)}{(step.Each is null ? "" : $", {items}.At")})";
        var notes = step.Uses.Select(used =>
            (_expressions.Ran(At, used) is { } ran ? $"if ({ran}) " : "")
            + $"{names.Full(used.Check)}.Assess(ref {_expressions.Frame(At with { Path = At.Path.Then(used) })}, assessment, {route});"
        );
        if (step.Each is null || step.Uses.Count == 0)
        {
            return notes;
        }

        var loop = new CodeWriter();
        loop.Block($"if ({items} is not null) for ({items}.At = 0; {items}.At < {items}.Count; {items}.At++)", () =>
            loop.Lines([.. notes])
        );
        return [loop.ToString()];
    }

    private string Input(InputModel input) =>
        $"new({_expressions.Field(At, input)}{(input.HasDefault ? $", v._assumed_{input.Name}" : "")})"
        + With(("Case", input.IsDependent ? _expressions.Case(At, input) : null));

    private string Each(StepModel step)
    {
        var frames = step.Uses.Select(used => $"{_expressions.Holder(At, used)}?.Capture({names.Full(used.Check)}.Capture)");
        return step.Uses.Count == 0
            ? $"Ev::Items.Capture({_expressions.Items(At, step)}, {_expressions.Field(At, step)})"
            : $"Ev::Items.CaptureUses({_expressions.Items(At, step)}, {List(frames)})";
    }

    private string Applied(StepModel step) => step.HasChoiceOfCase ? _expressions.Case(At, step) : "1";

    private string Step(StepModel step)
    {
        if (step.Each is not null)
        {
            return Each(step);
        }

        var applied = Applied(step);
        if (step.Uses.Count == 0)
        {
            var arguments = $"({_expressions.Field(At, step)}, {applied})";
            return step is { HasFind: false, Type.IsList: false }
                ? "_Worked" + arguments
                : "new" + arguments + With(("Sides", step.HasFind ? _expressions.Sides(At, step) : null));
        }

        string Captured(UsedCheck used) =>
            $"{names.Full(used.Check)}.Capture(ref {_expressions.Frame(At with { Path = At.Path.Then(used) })})";
        var frame = step.HasChoiceOfCase
            ? string.Concat(step.Uses.Select(used => $"{_expressions.Ran(At, used)} ? {Captured(used)} : ")) + "null"
            : Captured(step.Uses[0]);
        return $"Ev::StepState.Use({applied}, {frame})";
    }

    // Reading from items moves the current one, and several threads may capture one result.
    private IEnumerable<string> Compared(Bound condition) =>
        Operators.ComparesNumbers(condition) && !condition.WithDescendants().OfType<FromItems>().Any()
            ? condition.Children.Select(side => _expressions.Emit(side, At))
        : condition is Operation { Type.IsBool: true } ? condition.Children.SelectMany(Compared)
        : [];
}
