using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Writes one step: its <c>when</c>, the loop of its <c>each</c>, and its cases.</summary>
internal sealed class StepEmitter(RunEmitter run, CheckModel check, StepModel step, Origin at)
{
    private readonly Replacement? _replacement = run.Variant?.Replacing(at.Path, step);
    private readonly string _place = $"step '{step.Name}'";

    private Statements Statements => run.Statements;

    private CodeWriter Code => Statements.Code;

    private ExpressionEmitter Expressions => Statements.Expressions;

    private string Items => Expressions.Items(at, step);

    private string Field => Expressions.Field(at, step) + (step.Each is null ? "" : $"[{Items}.At]");

    public void Write()
    {
        var skip = step.Type is { } type ? $"{Expressions.Field(at, step)} = {InputRules.Missing(type)};" : null;
        Statements.When(step.When, _place, at, skip, step.Each is { } each ? () => Loop(each) : Cases);
    }

    private void Loop(EachModel each)
    {
        Code.Comment($"{step.Name}: for each {each.As} of {each.Over}");
        if (each.List is { } list)
        {
            StartOnList(each, list);
        }
        else if (each.Data is { } data)
        {
            Code.Line($"{Items} = new({run.Names.FullHolder(data)}.Cells._keys.Length);");
        }

        if (step.Type is not null)
        {
            Code.Line($"{Expressions.Field(at, step)} = {Items}.NewList();");
        }

        step.Uses.ForEach(used =>
            Code.Line($"{Expressions.Holder(at, used)} = new({Items}!, {string.Join(", ", used.Cases.Select(Literal))});")
        );
        Code.Block($"for (; {Items}.At < {Items}.Count; {Items}.At++)", () =>
        {
            AlignStated();
            Statements.When(each.When, _place, at, null, Cases);
        });
    }

    // An empty list would take the limits of its items with it.
    private void StartOnList(EachModel each, BoundFormula list)
    {
        var local = Statements.NewLocal("double[]?", "items_" + step.Name);
        var (items, place) = (local.Variable, $"the 'each' of {_place}");
        Statements.Assign(local, list, place, at);
        Code.Line($"if ({items}.Length == 0) return stop.At({Literal(place)}, {Literal(list.Text)}, Ev::Cause.TooFewItems);");
        if (each.Rows is null)
        {
            var size = Literal((int)step.Size);
            Code.Line($"if (!stop.HasRoomFor({Literal(_place)}, {items}.Length, {size}, {Literal(Limits.ExpandedValues)})) return false;");
        }

        Code.Line($"{Items} = new({items});");
    }

    private void AlignStated()
    {
        var own = at.Path.To(step);
        if (
            run.Variant?.Replacements.Any(inside => inside.ReadsStated && inside.Path.To(inside.Member).Take(own.Count).SequenceEqual(own))
            == true
        )
        {
            var stated = Expressions.Items(at with { Variable = ExpressionEmitter.StatedVariable }, step);
            var message = $"'stated' has no item to read, since the recipes change the items of {_place}.";
            Code.Line($"if (!{Items}.Align({stated})) return stop.Unmet({Literal(message)});");
        }
    }

    private void Cases()
    {
        if (_replacement is null)
        {
            Statements.FirstCase(step, _place, at, Case);
            return;
        }

        Statements.Replace(Field, _replacement);
        Record(0);
    }

    private void Record(int index)
    {
        if (step.HasChoiceOfCase)
        {
            Code.Line($"{Expressions.Case(at, step)} = {Literal(index + 1)};");
        }
    }

    private void Case(int index)
    {
        var branch = step.Cases[index];
        var cite = branch.Cite ?? step.Cite ?? branch.Use?.Check.Cite ?? check.Cite;
        var sign = branch.Formula?.Value is Root ? "such that" : "=";
        Code.Comment($"{step.Name} {sign} {branch.Formula?.Text ?? branch.Use?.Check.Id}{(cite is null ? "" : $"  ({cite})")}");
        if (branch.Formula is { } formula)
        {
            Statements.Assign(new(Field, step.Name), formula, _place, at);
            Record(index);
        }
        else if (branch.Use is { } used)
        {
            // The case is recorded after the arguments, so that a stop among them does not find it half run.
            Arguments(branch, used);
            Record(index);
            Call(used, branch.Limits);
        }
    }

    private void Arguments(CaseModel branch, UsedCheck used)
    {
        var inner = at with { Path = at.Path.Then(used) };
        var isInLibrary = used.Check.Spec.IsCompiled;
        if (isInLibrary)
        {
            Code.Line($"{Expressions.Frame(inner)} = new({run.Names.Full(used.Check)}.Info.NothingGiven);");
        }

        var formulas = branch.With.ToDictionary(argument => argument.Input, argument => argument.Formula);
        void Write(InputModel input)
        {
            if (formulas.TryGetValue(input, out var formula))
            {
                Argument(input, formula, inner);
            }
            else if (!isInLibrary)
            {
                Code.Line($"{Expressions.Field(inner, input)} = {InputRules.Missing(input.Type)};");
            }
        }

        Statements.Sequence(used.Check.Inputs.Select<InputModel, Action>(input => () => Write(input)));
    }

    private void Argument(InputModel input, BoundFormula formula, Origin inner)
    {
        // Only an input that is handed on whole may stay missing.
        var outer = formula.Forwarded;
        var mayBeAbsent = outer is { MayBeMissing: true } ? outer : null;
        Statements.Assign(
            new(Expressions.Field(inner, input), input.Name),
            formula,
            $"argument '{input.Name}' of '{step.Name}'",
            at,
            mayBeAbsent
        );
        if (input.TracksOuterDefault && outer is not null)
        {
            var frame = Expressions.Frame(at);
            var isAssumed = outer.HasDefault ? $"{frame}._assumed_{outer.Name} || " : "";
            Code.Line($"{Expressions.Frame(inner)}._outerDefault_{input.Name} = {isAssumed}{frame}._outerDefault_{outer.Name};");
        }
    }

    private void Call(UsedCheck used, bool limits)
    {
        var inner = at with { Path = at.Path.Then(used) };
        if (run.Variant?.Orders.ContainsKey(inner.Path) == true)
        {
            run.Body(used.Check, inner);
        }
        else
        {
            Code.Line(
                $"if (!{run.Names.Full(used.Check)}.Run(ref {Expressions.Frame(inner)}, ref stop)) return stop.Inside({Literal(step.Name)});"
            );
        }

        Code.Line($"{Expressions.Frame(at)}._outcome.Include({Expressions.Frame(inner)}._outcome, {Literal(limits)});");
    }
}
