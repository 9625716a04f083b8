using RailSpec.Generator.Binding.Figures;
using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Writes the method that draws one figure from the values of a finished run. No evaluation calls it.</summary>
internal sealed class FigureEmitter(Names names, CheckModel check, FigureModel figure, HelperMethods helpers)
{
    private readonly CodeWriter _code = new();
    private readonly ExpressionEmitter _expressions = new(names, check, helpers) { HasNamed = true };
    private readonly InfoEmitter _info = new(names, helpers);

    public string Emit()
    {
        _code.Comment(figure.Name);
        _code.Line($"var {ExpressionEmitter.NamedVariable} = new double[{Literal(figure.Values.Count + 1)}];");
        _code.Line($"if (!canvas.Begin({Literal(figure.Title)}, {Literal(figure.About)}, {Condition()})) return;");
        var values = figure.Values.Select(value => _code.Cut(() => Value(value)));
        var parts = figure.Parts.Select(part => _code.Cut(() => Part(part)));
        new MethodSplitter(helpers, _expressions.Parameters.And("Ev::Canvas", "canvas"))
            .Statements(values.Concat(parts))
            .ForEach(_code.Paste);
        return _code.ToString();
    }

    // A library that has moved its rows leaves the figure out, where it refuses a run.
    private string Condition()
    {
        var when = figure.When is null ? "1" : Emit(figure.When);
        var tests = new LibraryEmitter(names).Tests(figure);
        return tests.Count == 0 ? when : $"Ev::Library.Refusal({Literal(check.Spec.Id)}, {List(tests)}) is null ? {when} : {NaN}";
    }

    private string Emit(BoundFormula? formula) => formula is null ? "null" : Emit(formula.Value);

    private string Emit(Bound value) => _expressions.Emit(value, ExpressionEmitter.Start);

    private string Emit(PointModel point) => $"({Emit(point.X)}, {Emit(point.Y)})";

    // From the last case up, so that the first one that holds is what remains.
    private void Value(FigureValueModel value)
    {
        var slot = Emit(value.Value);
        _code.Comment(value.Name);
        foreach (var branch in value.Cases.Reverse())
        {
            _code.Line(
                $"{slot} = {(branch.When is null ? Emit(branch.Formula) : $"Ev::Canvas.Choose({Emit(branch.When)}, {Emit(branch.Formula)}, {slot})")};"
            );
        }
    }

    private void Part(PartModel part)
    {
        var name = Literal(part.Name);
        var test = part.When is null ? "" : $"if (canvas.Holds({name}, {Emit(part.When)})) ";
        if (part.Repeat is null)
        {
            _code.Line(test + Draw(part));
            return;
        }

        // A condition that does not read the index also guards the count.
        var index = new Named(SpecType.Plain, FigureValueBinder.IndexSlot);
        var skipsItems = part.When?.Value.WithDescendants().Any(value => value is Named { Slot: FigureValueBinder.IndexSlot }) == true;
        var loop = $"for (int item = 1, times = canvas.Times({name}, {Emit(part.Repeat)}); item <= times; item++)";
        _code.Block((skipsItems ? "" : test) + loop, () => _code.Lines($"{Emit(index)} = item;", (skipsItems ? test : "") + Draw(part)));
    }

    private string Draw(PartModel part)
    {
        var drawn =
            $"new({Literal(part.Name)}, Rs::PartShape.{Pascal(part.Shape)}, {List(part.Points.Select(Emit))})"
            + With(
                ("Diameter", Emit(part.Diameter)),
                ("At", part.At is null ? null : Emit(part.At)),
                ("Fill", Literal(part.Fill)),
                ("Direction", Literal(part.Direction)),
                ("IsDashed", part.IsDashed ? "true" : null),
                ("Limits", List(part.Limits.Select(Literal)))
            );
        var label = string.Concat(
            part.Label.Select(piece => ", " + (piece.Formula is { } formula ? Show(formula.Value) : Literal(piece.Text)))
        );
        return part.Shape == "dimension"
            ? $"canvas.Measure({drawn}, {_info.Shape(Measured(part))}{label});"
            : $"canvas.Draw({drawn}{label});";
    }

    private string Show(Bound value) =>
        $"canvas.Show({_info.Shape(value.Type)}, {Emit(value)}{(value is Read { Member.Digits: { } digits } ? ", " + Literal(digits) : "")})";

    // A dimension is shown like the first of its two lengths that is not a bare 0.
    private static SpecType Measured(PartModel part) =>
        part.Points.Select(point => (part.Direction is "left" or "right" ? point.Y : point.X).Value.Type)
            .FirstOrDefault(type => !type.Unit.IsNone)
        ?? SpecType.Plain;
}
