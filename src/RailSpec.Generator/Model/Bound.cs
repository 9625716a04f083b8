using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Model;

/// <summary>A formula whose names are resolved and whose dimensions agree.</summary>
internal abstract record Bound(SpecType Type)
{
    /// <summary>Where it is written. Null for a node that the binder added, such as a conversion.</summary>
    public SourceSpan? Span { get; init; }

    public virtual IEnumerable<Bound> Children => [];

    /// <summary>Itself first, then each child with its own descendants.</summary>
    public List<Bound> WithDescendants()
    {
        List<Bound> nodes = [];
        AddTo(nodes);
        return nodes;
    }

    /// <summary>What must be computed first, each as the steps that lead to it and then itself.</summary>
    public IEnumerable<IReadOnlyList<Member>> Needs() =>
        this switch
        {
            Stated => [],
            Read read => [read.Path.To(read.Member)],
            Pick pick => pick.Branches.SelectMany(branch => branch.Value is Constant ? [branch.Path.Steps] : branch.Value.Needs()),
            _ => Children.SelectMany(child => child.Needs()),
        };

    private void AddTo(List<Bound> nodes)
    {
        nodes.Add(this);
        foreach (var child in Children)
        {
            child.AddTo(nodes);
        }
    }
}

/// <summary>A part of the text of a formula.</summary>
internal sealed record SourceSpan(ScalarNode Formula, int Start, int End)
{
    public Place Place => Formula.Part(Start, End);
}

internal sealed record Constant(SpecType Type, double Value) : Bound(Type)
{
    /// <summary>A bare 0 is zero in every unit.</summary>
    public bool FitsAnyUnit => Value == 0 && Type.IsNumber && Type.Unit.IsNone;
}

internal sealed record Read(SpecType Type, FramePath Path, Member Member) : Bound(Type);

/// <summary>The value from whichever used check ran, and missing when none did.</summary>
internal sealed record Pick(SpecType Type, IReadOnlyList<(FramePath Path, Bound Value)> Branches) : Bound(Type)
{
    public override IEnumerable<Bound> Children => Branches.Select(branch => branch.Value);
}

/// <summary>An operator or a function, under its name in formulas.</summary>
internal sealed record Operation(SpecType Type, string Name, params Bound[] Operands) : Bound(Type)
{
    public const string Negate = "negate";

    /// <summary>Stops the run when a key, the first operand, has no row, the second.</summary>
    public const string HasRow = "has_row";

    public override IEnumerable<Bound> Children => Operands;
}

/// <summary>A choice as its position among other options.</summary>
internal sealed record Remap(SpecType Type, Bound Choice, IReadOnlyList<int> Positions) : Bound(Type)
{
    public override IEnumerable<Bound> Children => [Choice];

    public bool KeepsPositions => Positions.SequenceEqual(Enumerable.Range(0, Positions.Count));
}

internal sealed record Cell(DataColumn Column, Bound Row) : Bound(Column.Type)
{
    public override IEnumerable<Bound> Children => [Row];
}

/// <summary>A value of data that belongs to no row. When it is read through a row, it is missing if that row is.</summary>
internal sealed record DataValue(DataColumn Column, Bound? Row = null) : Bound(Column.Type)
{
    public override IEnumerable<Bound> Children => Row is null ? [] : [Row];
}

/// <summary>All cells of a column: a list, or a grid when each cell is a list.</summary>
internal sealed record WholeColumn(DataColumn Column) : Bound(SpecType.List(Column.Type.Unit, Column.Data))
{
    public bool IsGrid => Column.Type.IsList;
}

/// <summary>A statistic of <paramref name="Element"/> over lists that are read side by side.</summary>
internal sealed record Aggregate(SpecType Type, string Name, IReadOnlyList<Bound> Lists, Bound Element) : Bound(Type)
{
    public override IEnumerable<Bound> Children => Lists.Append(Element);

    /// <summary>Whether an NA is left out. Where the total or the extreme of a formula is sought, that could drop a load case.</summary>
    public bool SkipsGaps => Element is Item || Name is "mean" or "stdev" or "count";
}

/// <summary>The current item of one of the nearest <see cref="Aggregate"/>'s lists.</summary>
internal sealed record Item(SpecType Type, int List) : Bound(Type);

/// <summary>The item of a list at an offset from 0.</summary>
internal sealed record Indexed(Bound List, Bound Offset) : Bound(SpecType.Number(List.Type.Unit))
{
    public override IEnumerable<Bound> Children => [List, Offset];
}

/// <summary>A value of a use with <c>each</c>: from the item at an offset or, without one, from every item as a list.</summary>
internal sealed record FromItems(SpecType Type, FramePath Path, StepModel Step, Bound? Offset, Bound Value) : Bound(Type)
{
    public override IEnumerable<Bound> Children => Offset is null ? [Value] : [Offset, Value];
}

internal enum LocalKind
{
    /// <summary>The current row or item of an <c>each</c>.</summary>
    Item,

    /// <summary>Its number, from 1.</summary>
    Number,

    /// <summary>The value that a <c>find</c> is trying.</summary>
    Trial,
}

/// <summary>A value that exists only while its step is being worked.</summary>
internal sealed record Local(SpecType Type, FramePath Path, StepModel Step, LocalKind Kind) : Bound(Type);

/// <summary>The value of <paramref name="Unknown"/>, between two bounds, at which two sides are equal.</summary>
internal sealed record Root(Local Unknown, Bound Left, Bound Right, BoundFormula From, BoundFormula To) : Bound(Unknown.Type)
{
    public override IEnumerable<Bound> Children => [Left, Right, From.Value, To.Value];

    /// <summary>That of a side which is a name or a quantity, since its unit was chosen by someone.</summary>
    public Unit UnitOfSides => (Right is Operation or Constant { FitsAnyUnit: true } ? Left : Right).Type.Unit;
}

/// <summary>Whether an input was given although its <c>when</c> does not hold.</summary>
internal sealed record Misplaced(InputModel Input) : Bound(SpecType.Bool);

/// <summary>In a recipe, a value of the corrected chain.</summary>
internal sealed record Stated(Bound Value) : Bound(Value.Type)
{
    public override IEnumerable<Bound> Children => [Value];
}

/// <summary>A bound formula with its standard spelling, which the trace parses again.</summary>
internal sealed record BoundFormula(string Text, Bound Value)
{
    public IReadOnlyList<(string Name, string Unit)> Empirical { get; init; } = [];

    /// <summary>Where it is written. Null for one that the binder added.</summary>
    public Place? Place { get; init; }

    public bool ReadsNothing { get; init; }

    /// <summary>The check's own input, when the formula only hands that on whole.</summary>
    public InputModel? Forwarded =>
        (Value is Remap remap ? remap.Choice : Value) is Read { Member: InputModel input, Path.Hops.Count: 0 } ? input : null;

    /// <summary>The first step that it reads, for a formula that may read none.</summary>
    public StepModel? StepRead => Value.Needs().Select(read => read[0]).OfType<StepModel>().FirstOrDefault();
}
