using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;
using static RailSpec.Generator.Formulas.FormulaSite;

namespace RailSpec.Generator.Formulas;

/// <summary>Resolves rows, cells and columns of data.</summary>
internal sealed class DataReferenceBinder(FormulaSite site)
{
    private FormulaScope Scope => site.Scope;

    /// <summary>The names that can start a reference to data.</summary>
    public IEnumerable<string> Qualifiers => Scope.Spec.Names("data").Concat(Scope.Specs.Ids.Select(SpecFile.InFormulas));

    public bool NamesData(Formula formula) =>
        formula switch
        {
            NameFormula name => Scope.Spec.Root.Table("data")?[name.Name] is not null
                || (Scope.Spec.MayHaveMore("data") && SpecId(name) is null),
            MemberFormula { Owner: NameFormula owner } => Scope.Spec.Root.Table("data")?[owner.Name] is null && SpecId(owner) is not null,
            _ => false,
        };

    public Bound? Row(LookupFormula lookup, Bound? key)
    {
        if (Data(lookup.Table) is not { } data)
        {
            return null;
        }

        return lookup.Key is NumberFormula && data.Keys.Count > 0
            ? site.Error(Rule.TypeMismatch, lookup.Key, $"A row goes by its key in single quotes, as in {lookup.Table}['{data.Keys[0]}'].")
            : RowOf(data, lookup, key);
    }

    /// <summary>The row that the key of a lookup names.</summary>
    public Bound? RowOf(DataModel data, LookupFormula lookup, Bound? key)
    {
        if (lookup.Key is TextFormula text)
        {
            Scope.Specs.Listener?.Row(site.Node, text.End - 1, data, text.Text);
            return data.RowType.PositionOf(text.Text) is { } row ? new Constant(data.RowType, row)
                : data.Failed ? site.FailSilently()
                : site.Error(Rule.UnknownName, text, $"'{data.Name}' has no row {text}.{Spelling.SuggestOrList(text.Text, data.Keys)}");
        }

        return key is null
            ? null
            : Conversions.Convert(key, data.RowType, Scope.IsConditional, out var rule, out var objection)
                ?? (data.Failed ? site.FailSilently() : site.Error(rule, lookup.Key, objection($"'{data.Name}'")));
    }

    public Bound? Cell(Bound row, MemberFormula member)
    {
        if (row.Type.Data is not { } data)
        {
            return site.Error(Rule.TypeMismatch, member, $"{Quote(member.Owner)} is {row.Type.Words}, so it has no '{member.Name}'.");
        }

        Scope.Reporter.FailIf(data.Failed);
        Scope.Specs.Listener?.Column(site.Node, member.End, data, member.Name);

        // A row can read its data's values too, since an input is often named like its data and so hides it.
        return data.Columns.Find(column => column.Name == member.Name) is { } found ? new Cell(found, row)
            : data.Values.Find(value => value.Name == member.Name) is { } single ? new DataValue(single, row)
            : NoColumn(data, data.ColumnsAndValues, member);
    }

    /// <summary>A value that belongs to no row, or a column as a list.</summary>
    public Bound? Whole(MemberFormula member)
    {
        if (Data(member.Owner) is not { } data)
        {
            return null;
        }

        Scope.Specs.Listener?.Column(site.Node, member.End, data, member.Name);
        return data.Values.Find(value => value.Name == member.Name) is { } single
            ? new DataValue(single)
            : data.Columns.Find(column => column.Name == member.Name) switch
            {
                null => NoColumn(data, data.Values.Concat(data.Columns), member),
                { Type: { IsNumber: false, IsList: false } type } => site.Error(
                    Rule.TypeMismatch,
                    member,
                    $"Each cell of {Quote(member)} is {type.Words}, and only numbers make a list. Name a row, as in {member.Owner}['{data.Keys[0]}'].{member.Name}."
                ),
                var column => new WholeColumn(column),
            };
    }

    private Bound? NoColumn(DataModel data, IEnumerable<DataColumn> known, MemberFormula member) =>
        data.Failed
            ? site.FailSilently()
            : site.Error(
                Rule.UnknownName,
                member.End - member.Name.Length,
                member.End,
                $"'{data.Name}' has no '{member.Name}'."
                    + (
                        data.Keys.Contains(member.Name)
                            ? $" That is a row: write {member.Owner}['{member.Name}'].{data.Columns.FirstOrDefault()?.Name}."
                            : Spelling.SuggestOrList(member.Name, known.Select(column => column.Name))
                    )
            );

    private string? SpecId(NameFormula name) => Scope.Specs.IdOf(name.Name);

    private DataModel? Data(Formula name)
    {
        var fullName = name is MemberFormula { Owner: NameFormula spec } member
            ? $"{SpecId(spec) ?? spec.Name}.{member.Name}"
            : name.ToString();
        var data = Scope.Specs.Data(Scope.Spec, fullName, site.PlaceOf(name), Scope.Reporter);
        if (data is not null && Scope.Owner is { } owner)
        {
            owner.Data[name.ToString()] = data;
        }

        return data;
    }
}
