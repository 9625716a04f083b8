using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Fills the template of a data table's enum, typed row and cells.</summary>
internal sealed class DataEmitter(Names names, DataModel data)
{
    private readonly HelperMethods _helpers = new();

    private MethodSplitter Splitter => new(_helpers, Parameters.None);

    public string Emit(bool isTyped) =>
        Templates.Render(
            "Data",
            new
            {
                key = names.Enum(data),
                row = names.Row(data),
                holder = names.Holder(data),
                has_typed_rows = isTyped && data.Keys.Count > 0,
                doc = Doc(data.Title ?? data.Name, data.About, data.Cite?.ToString()),
                members = Names.EnumMembers(isTyped ? data.Keys : []),
                keys = Texts(data.Keys),
                columns = (isTyped ? data.Columns : []).ConvertAll(column => Property(column, "(int)_key - 1")),
                values = (isTyped ? data.Values : []).ConvertAll(column => Property(column, "0")),
                fields = data.ColumnsAndValues.Select(Field).ToList(),
                header = $"{Names.Full(data.Spec)}.Info, {Literal(data.Name)}",
                title = Literal(data.Title),
                about = Literal(data.About),
                cite = Literal(data.Cite),
                cites = List(
                    Splitter.Items("(string, Rs::Citation)", data.RowCites.Select(row => $"({Literal(row.Key)}, {Literal(row.Cite)})"))
                ),
                column_infos = Splitter.Items(
                    "(Rs::ValueInfo, Sys::Collections.Generic.IReadOnlyList<Rs::Value>)",
                    data.Columns.Select(column => $"({Info(column)}, Ev::Input.Cells(Cells.{names.Of(column)}))")
                ),
                value_infos = Splitter.Items(
                    "(Rs::ValueInfo, Rs::Value)",
                    data.Values.Select(column => $"({Info(column)}, Cells.{names.Of(column)}[0])")
                ),
                helpers = _helpers.All,
            }
        );

    private string Info(DataColumn column)
    {
        var info = new InfoEmitter(names, _helpers);
        return $"new({Literal(column.Name)}, {info.Shape(column.Type)}){With(info.DataOf(column.Type))}";
    }

    // A list of numbers needs no splitting, since the C# compiler stores it as data.
    private string Field(DataColumn column)
    {
        var cells = column.Cells.Select(cell => Literal(cell, column.Type.IsList));
        var type = TypedValue.StoredType(column.Type);
        return $"{type}[] {names.Of(column)} = {List(column.Type.IsList ? Splitter.Items(type, cells) : cells)}";
    }

    private object Property(DataColumn column, string index)
    {
        var typed = new TypedValue(names, column.Type);
        return new
        {
            name = names.Of(column),
            doc = Doc(column.Name, data.Cite?.ToString()),
            type = typed.TypeName + (column.HasGaps ? "?" : ""),
            value = typed.FromStored($"{names.Cells(column)}[{index}]", column.HasGaps),
        };
    }
}
