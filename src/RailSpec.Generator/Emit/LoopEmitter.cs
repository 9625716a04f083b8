using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Writes the helper for a part of a formula that needs statements: a statistic, a root, or a value from items.</summary>
internal sealed class LoopEmitter(ExpressionEmitter expressions, HelperMethods helpers, Origin origin)
{
    public string Tally(Aggregate aggregate) => helpers.Add("Ev::Tally", "Tally", expressions.Parameters, code => Tally(aggregate, code));

    public string Find(Root root) => helpers.Add("double", "Find", expressions.Parameters, code => Find(root, code));

    public string FromItems(FromItems value) =>
        helpers.Add(TypedValue.StoredType(value.Type), value.Offset is null ? "Gather" : "Item", expressions.Parameters, code =>
            FromItems(value, code)
        );

    private string Emit(Bound value) => expressions.Emit(value, origin);

    private void Tally(Aggregate aggregate, CodeWriter code)
    {
        var lists = aggregate.Lists.Select((_, i) => "list" + Literal(i)).ToList();
        var isWhole = string.Join(" && ", lists.Select(list => $"!double.IsNaN({list}[i])"));
        code.Line($"double[]? {string.Join(", ", lists.Select((list, i) => $"{list} = {Emit(aggregate.Lists[i])}"))};");
        code.Line($"var tally = new Ev::Tally({List(lists)});");
        code.Block("for (var i = 0; i < tally.Length; i++)", () =>
            code.Lines(
                $"if ({isWhole}) tally.Add({Emit(aggregate.Element)});",
                aggregate.SkipsGaps ? null : "else tally.Add(Ev::Cause.GapInList);"
            )
        );
        code.Line("return tally;");
    }

    private void Find(Root root, CodeWriter code)
    {
        code.Line($"var search = new Ev::RootSearch({Emit(root.From.Value)}, {Emit(root.To.Value)});");
        code.Block("while (!search.IsDone)", () =>
            code.Lines(
                $"{Emit(root.Unknown)} = search.Trial;",
                $"search.Note({expressions.Sides(origin, root.Unknown.Step)} = new({Emit(root.Left)}, {Emit(root.Right)}));"
            )
        );
        code.Line("return search.Trial;");
    }

    // The current item is put back afterwards, since a recipe may read other items from inside the loop.
    private void FromItems(FromItems value, CodeWriter code)
    {
        var items = expressions.Items(origin with { Path = origin.Path.Then(value.Path) }, value.Step);
        code.Line($"if ({items} is not {{ }} items) return {InputRules.Missing(value.Type)};");
        if (value.Offset is null)
        {
            code.Lines(
                "var (current, list) = (items.At, items.NewList());",
                $"for (items.At = 0; items.At < items.Count; items.At++) list[items.At] = {Emit(value.Value)};",
                "items.At = current;",
                "return items.Whole(list);"
            );
            return;
        }

        code.Lines(
            $"var (current, offset) = (items.At, Ev::Lists.Offset({Emit(value.Offset)}, items.Count));",
            $"if (double.IsNaN(offset)) return {(value.Type.IsList ? "null" : "offset")};",
            "items.At = (int)offset;",
            $"var found = {Emit(value.Value)};",
            "items.At = current;",
            "return found;"
        );
    }
}
