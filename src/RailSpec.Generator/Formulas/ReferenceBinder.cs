using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using static RailSpec.Generator.Formulas.FormulaSite;

namespace RailSpec.Generator.Formulas;

/// <summary>Resolves names: inputs, steps, the steps of a use, and through <see cref="DataReferenceBinder"/> data.</summary>
internal sealed class ReferenceBinder(FormulaSite site)
{
    private readonly DataReferenceBinder _data = new(site);

    public Bound? Value(Formula reference) =>
        Resolve(reference) switch
        {
            { Value: { } value } target => FromItsItems(target, value, reference),
            { Frames: [var first, ..] } => site.Error(
                Rule.TypeMismatch,
                reference,
                $"{Quote(reference)} is a use of {first.Check.Id}. Name one of its steps, as in {reference}.{first.Check.Steps.LastOrDefault()?.Name ?? "x"}."
            ),
            _ => site.FailSilently(),
        };

    public Bound? Given(Formula argument)
    {
        if (!argument.IsReference)
        {
            return site.Error(Rule.BadCall, argument, "'given' takes the name of an optional input, a step with 'when' or a cell of data.");
        }

        var target = Resolve(argument);
        var value = target.Frames is { } frames
            ? new Pick(SpecType.Plain, [.. frames.Select(frame => (frame.Path, (Bound)new Constant(SpecType.Plain, 1)))])
            : target.Value;
        return (value is null ? null : FromItsItems(target, value, argument)) switch
        {
            null => site.FailSilently(),
            Read { Member: InputModel { MayBeMissing: false } input } => site.Error(
                Rule.BadCall,
                argument,
                $"{Quote(argument)} {(input.Required ? "is required" : "has a default")}, so it is always given. Only an input with 'optional = true' or a 'when' can be left out."
            ),
            var tested when tested.WithDescendants().Any(IsPickedByNumber) => site.Error(
                Rule.BadCall,
                argument,
                "'given' cannot test an item by its number, since a wrong number would pass for a value left out. Compare the number with count(list)."
            ),
            var tested => tested
                .WithDescendants()
                .OfType<Remap>()
                .Where(row => row.Positions.Contains(-1))
                .Aggregate(new Operation(SpecType.Bool, "given", tested), (test, row) =>
                    new(SpecType.Bool, "and", new Operation(SpecType.Bool, Operation.HasRow, row.Choice, row), test)
                ),
        };
    }

    private static bool IsPickedByNumber(Bound value) =>
        value is Indexed { Offset.Type.IsChoice: false } or FromItems { Offset.Type.IsChoice: false };

    private Target Resolve(Formula reference)
    {
        var target = reference switch
        {
            NameFormula name => Name(name),
            LookupFormula lookup when NamesList(lookup.Table) => Item(lookup),
            LookupFormula lookup => new(_data.Row(lookup, lookup.Key.IsReference ? Value(lookup.Key) : null)),
            MemberFormula member when !IsOwnName(member.Owner) && _data.NamesData(member.Owner) => new(_data.Whole(member)),
            MemberFormula member => Resolve(member.Owner) switch
            {
                { Frames: { } frames } owner => Member(frames, member.Name, member).Under(owner),
                { Value: { } row } owner => owner with { Value = _data.Cell(row, member) },
                _ => default,
            },
            _ => default,
        };
        return target with { Value = site.Spanned(target.Value, reference) };
    }

    private Target Item(LookupFormula lookup)
    {
        var target = Resolve(lookup.Table);
        if (target is { Frames: not null, Each: [.., { Offset: null } last] })
        {
            return new IndexBinder(site).Offset(lookup, last.Step.Each?.Rows) is { } offset
                ? target with
                {
                    Each = [.. target.Each.Take(target.Each.Count - 1), last with { Offset = offset }],
                }
                : default;
        }

        var list = target.Value is { } value ? FromItsItems(target, value, lookup.Table) : null;
        if (list is { Type.IsList: true } and not WholeColumn { IsGrid: true })
        {
            return new(new IndexBinder(site).Offset(lookup, list.Type.Rows) is { } offset ? new Indexed(list, offset) : null);
        }

        return list is null && target.Frames is null
            ? default
            : new(
                site.Error(
                    Rule.TypeMismatch,
                    lookup,
                    $"{Quote(lookup.Table)} is not data, a list or a use with 'each', so it has no items. A unit in brackets follows only a number."
                )
            );
    }

    // Wraps a value in the items that it is read from, innermost first.
    private Bound? FromItsItems(Target target, Bound value, Formula reference)
    {
        foreach (var (path, step, offset) in (target.Each ?? []).Reverse())
        {
            var isRow = value.Type.IsChoice || value.Type.IsBool;
            if (offset is null && !value.Type.IsNumber)
            {
                return site.Error(
                    Rule.TypeMismatch,
                    reference,
                    $"In each item of '{step.Name}', {Quote(reference)} is {value.Type.Words}, and only numbers make a list. "
                        + (isRow ? $"Name one item, as in {step.Name}[1]." : "Name one item, or reduce the list inside the used check.")
                );
            }

            value = new FromItems(offset is null ? SpecType.List(value.Type.Unit, step.Each?.Rows) : value.Type, path, step, offset, value);
        }

        return value;
    }

    // Data comes first, since a step is often named like the data that it reads: section = section[rail].S.
    private bool NamesList(Formula formula) =>
        !_data.NamesData(formula) && (IsOwnName(formula) || (formula is MemberFormula column && _data.NamesData(column.Owner)));

    private bool IsOwnName(Formula formula) =>
        formula switch
        {
            MemberFormula member => IsOwnName(member.Owner),
            LookupFormula => true,
            _ => formula is NameFormula name && (FrameWith(name.Name) is not null || site.Scope.Local(name.Name) is not null),
        };

    private Frame? FrameWith(string name) => site.Scope.Frames.FirstOrDefault(frame => frame.Check.Find(name) is not null);

    private Target Name(NameFormula name)
    {
        if (site.Scope.Local(name.Name) is { } local)
        {
            if (local is Local { Kind: LocalKind.Trial } unknown)
            {
                site.Scope.Specs.Listener?.Member(site.Node, name.End, site.Scope.Frames[0].Check, unknown.Step);
            }

            return new(local);
        }

        if (FrameWith(name.Name) is { } frame)
        {
            return Member([frame], name.Name, name);
        }

        var scope = site.Scope;
        if (scope.Frames.Any(known => known.Check.Incomplete))
        {
            return default;
        }

        if (_data.NamesData(name))
        {
            return new(
                site.Error(
                    Rule.TypeMismatch,
                    name,
                    $"'{name}' is data. Name a cell, as in {name}['key'].column, or a column, as in {name}.column."
                )
            );
        }

        var members = scope.Frames.SelectMany(known => known.Check.Members.Values).ToList();
        var isOption =
            members
                .Select(member => member.Type)
                .Append(site.Expected)
                .Any(type => (type?.Rows?.Keys ?? type?.Options)?.Contains(name.Name) == true)
            || members.OfType<StepModel>().Any(step => step.Each?.Rows?.Keys.Contains(name.Name) == true);
        var names = members.Select(member => member.Name).Concat(_data.Qualifiers).Concat(scope.Locals.Select(named => named.Name));
        var advice =
            site.Expected is { IsBool: true } && name.Name.ToUpperInvariant() is "YES" or "NO" or "TRUE" or "FALSE"
                ? " Write true or false."
            : isOption ? $" Text takes single quotes inside the formula: '{name}'."
            : Spelling.Suggest(name.Name, names) is { Length: > 0 } suggestion ? suggestion
            : UnitTable.Exact(name.Name) is not null ? $" A unit stands only directly after a number, as in 1 {name}."
            : "";
        return new(site.Error(Rule.UnknownName, name, $"'{name}' is not an input or a step of '{scope.Frames[0].Check.Name}'.{advice}"));
    }

    private Target Member(IReadOnlyList<Frame> frames, string name, Formula at)
    {
        List<(Frame Frame, Member Member)> found = [];
        foreach (var frame in frames)
        {
            if (frame.Check.Find(name) is { } member)
            {
                found.Add((frame, member));
                site.Scope.Specs.Listener?.Member(site.Node, at.End, frame.Check, member);
            }
        }

        if (found.Count == 0 || (found.Count < frames.Count && !site.Scope.AnyBranch))
        {
            return Missing(frames.First(other => other.Check.Find(name) is null).Check, found.Count > 0, name, at);
        }

        var uses = found.Select(pair => pair.Member is StepModel step ? pair.Frame.Through(step).ToList() : []).ToList();
        if (uses.TrueForAll(inner => inner.Count > 0))
        {
            return Use(found, [.. uses.SelectMany(inner => inner)], at);
        }

        List<Read> reads = [];
        foreach (var (frame, member) in found)
        {
            if (member.Type is { } type)
            {
                reads.Add(new(type, frame.Path, member));
            }
        }

        // What is neither a value nor a use has an error of its own.
        if (reads.Count + uses.Count(inner => inner.Count > 0) < found.Count)
        {
            return default;
        }

        if (reads.Count < found.Count || Conversions.Common(reads) is not { } common)
        {
            var kinds = found.Select(pair => $"{pair.Member.Type?.Words ?? "a use"} in {pair.Frame.Check.Id}").Distinct();
            return new(site.Error(Rule.NotShared, at, $"'{name}' differs between the branches: it is {string.Join(" and ", kinds)}."));
        }

        Bound value = reads is [{ Path.IsConditional: false } only]
            ? only
            : new Pick(common, [.. reads.Select(read => (read.Path, common.IsChoice ? Conversions.AsChoice(read, common) : read))]);
        return new(
            site.Scope.OpenSteps.FirstOrDefault(open => reads.Exists(read => read.Member == open.Step && read.Path.Equals(open.Path)))
                is ({ } path, { } step)
                ? new Indexed(value, IndexBinder.OffsetOf(new Local(SpecType.Plain, path, step, LocalKind.Number)))
                : value
        );
    }

    private Target Use(List<(Frame Frame, Member Member)> found, List<Frame> inner, Formula at)
    {
        List<EachHop> repeated = [];
        foreach (var (frame, member) in found)
        {
            if (member is StepModel { Each: not null } step && !site.Scope.OpenSteps.Contains((frame.Path, step)))
            {
                repeated.Add(new(frame.Path, step, null));
            }
        }

        return repeated.Count > 0 && found.Count > 1
            ? new(
                site.Error(
                    Rule.NotShared,
                    at,
                    $"{Quote(at)} has an 'each' in some of several branches. Read it in a step of each branch, and name that."
                )
            )
            : new(null, inner, repeated);
    }

    private Target Missing(CheckModel check, bool othersHaveIt, string name, Formula at) =>
        check.Incomplete
            ? default
            : new(
                othersHaveIt
                    ? site.Error(
                        Rule.NotShared,
                        at.End - name.Length,
                        at.End,
                        $"{check.Id} has no '{name}'. Only what all branches share can be read."
                    )
                    : site.Error(
                        Rule.UnknownName,
                        at.End - name.Length,
                        at.End,
                        $"{check.Id} has no input or step '{name}'.{Spelling.SuggestOrList(name, check.Members.Keys)}"
                    )
            );

    /// <summary>A use with <c>each</c> that a name goes through, and the item that it picks, if it picks one.</summary>
    private sealed record EachHop(FramePath Path, StepModel Step, Bound? Offset);

    /// <summary>A value, or the frames that a use may lead to, or after an error neither.</summary>
    private readonly record struct Target(Bound? Value, IReadOnlyList<Frame>? Frames = null, IReadOnlyList<EachHop>? Each = null)
    {
        public Target Under(Target owner) => this with { Each = [.. owner.Each ?? [], .. Each ?? []] };
    }
}
