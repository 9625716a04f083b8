namespace RailSpec.Reports;

/// <summary>
/// What a hand calculation must show to reach some values. Values that are only handed on are seen through, and a long provision
/// of another spec, or a use that was worked before, is stated by its results.
/// </summary>
internal sealed class Derivation
{
    private const int LongestProvisionWorked = 4;
    private const int LinesOfShortSheet = 80;
    private const int ShortestUseShared = 3;
    private const int MostItemsWorked = 4;

    private readonly Dictionary<string, List<TraceValue>> _results = [];
    private readonly Dictionary<string, WorkedUse> _repeats = [];
    private readonly Dictionary<string, WorkedUse> _firsts = [];
    private readonly Dictionary<TraceValue, TraceValue?> _shownBy = [];
    private readonly Dictionary<TraceValue, TraceValue> _origins = [];
    private readonly HashSet<string> _bearing;
    private readonly Func<TraceValue, int> _mostLinesWorked;

    public Derivation(Trace trace, RunTree tree, IReadOnlyList<TraceValue> operands, SharedWork shared)
    {
        Tree = tree;
        _bearing = [.. TraceValue.WithAncestors(operands).Select(value => value.Name)];

        // Nothing is stated yet, so this reaches every value.
        var all = Reach(operands);
        var inside = all.SelectMany(tree.Enclosing, (value, use) => new { Use = use.Name, Value = value })
            .ToLookup(pair => pair.Use, pair => pair.Value);

        // On a long sheet only the provision that governs is worth more than a line.
        var isShort = all.Count(value => !IsConstant(value)) <= LinesOfShortSheet;
        _mostLinesWorked = use =>
            isShort || (trace.Governing is { } governing && DottedNames.IsInside(governing.Name, use.Name)) ? LongestProvisionWorked : 1;
        ChooseStated(trace.Steps, inside, trace.Check.Spec, shared);
        _shownBy.Clear();
        Needed = Reach(operands);
    }

    public RunTree Tree { get; }

    /// <summary>Every worked value, constant, list and stated use.</summary>
    public IReadOnlyList<TraceValue> Needed { get; }

    /// <summary>Whether it is data, a number in a spec or a default, and so is stated and not worked.</summary>
    public static bool IsConstant(TraceValue value) =>
        value is { Role: not TraceRole.Use, Items: [], Find: null }
        && (value.Formula is not { } formula || formula.Tree is Formulas.NumberFormula || Aliased(value) is { Role: TraceRole.Data });

    public static bool IsNumeric(TraceValue value) =>
        value is { Absence: null, Role: not TraceRole.Use, Shape.Kind: ValueKind.Number or ValueKind.Integer or ValueKind.List };

    /// <summary>The value that it merely hands on.</summary>
    public static TraceValue? Aliased(TraceValue value) =>
        value is { Find: null, Formula: { Tree.IsReference: true } formula } ? formula.Operand(formula.Tree) : null;

    /// <summary>Whether a check is a code's, and so may be stated. One that cites a page or has parts of its own is the product's working.</summary>
    public static bool IsProvision(CheckInfo check, SpecInfo ownSpec) =>
        check is { Cite.Page: null, Parts.Count: 0 } && check.Spec != ownSpec;

    public bool IsStated(TraceValue use) => _results.ContainsKey(use.Name);

    /// <summary>The outermost stated use that a value is in.</summary>
    public TraceValue? EnclosingStatedUse(TraceValue value)
    {
        foreach (var use in Tree.Enclosing(value))
        {
            if (IsStated(use))
            {
                return use;
            }
        }

        return null;
    }

    public IReadOnlyList<TraceValue> ResultsOf(TraceValue use) => _results[use.Name];

    public WorkedUse? RepeatOf(TraceValue use) => _repeats.GetValueOrDefault(use.Name);

    public WorkedUse? FirstWorkingOf(TraceValue use) => _firsts.GetValueOrDefault(use.Name);

    /// <summary>The inputs of a stated provision that bear on what is sought.</summary>
    public IEnumerable<TraceValue> ArgumentsOf(TraceValue use) =>
        _repeats.ContainsKey(use.Name)
            ? []
            : use.Children.Where(child => child is { Info: InputInfo, Absence: null } && _bearing.Contains(child.Name));

    /// <summary>Where a value first has a name and a number on the sheet.</summary>
    public TraceValue Origin(TraceValue operand)
    {
        if (!_origins.TryGetValue(operand, out var origin))
        {
            origin = FindOrigin(operand);
            _origins[operand] = origin;
        }

        return origin;
    }

    private TraceValue FindOrigin(TraceValue operand)
    {
        var value = Tree.Find(operand.Name) ?? operand;
        if (IsInput(value) || Aliased(value) is not { } source)
        {
            return value;
        }

        // A step that takes a cell gives it a meaning, and an argument may give it a better symbol than a word.
        var keepsItsName = source.Role == TraceRole.Data && (value.Role == TraceRole.Step || PlainWords.IsWord(Equations.SymbolOf(source)));
        return keepsItsName ? value
            : StackGuard.HasRoom ? Origin(source)
            : StackGuard.OnNewStack(Origin, source);
    }

    /// <summary>What must be shown for these values, each after what it needs.</summary>
    public List<TraceValue> Reach(IEnumerable<TraceValue> values) => ReachInTurn([values]).Lists[0];

    /// <summary>What must be shown for each group of values and for no earlier one, and the lines at which groups meet.</summary>
    public (List<List<TraceValue>> Lists, List<TraceValue> Shared) ReachInTurn(IEnumerable<IEnumerable<TraceValue>> groups)
    {
        Dictionary<string, List<TraceValue>> listOf = [];
        List<List<TraceValue>> lists = [];
        List<TraceValue> shared = [];
        foreach (var group in groups)
        {
            List<TraceValue> found = [];
            for (var waiting = new Stack<TraceValue>(group); waiting.TryPop(out var next);)
            {
                if (ShownBy(next) is not { } shown)
                {
                    continue;
                }

                if (listOf.TryAdd(shown.Name, found))
                {
                    found.Add(shown);
                    foreach (var needed in Needs(shown))
                    {
                        waiting.Push(needed);
                    }
                }
                else if (listOf[shown.Name] != found)
                {
                    shared.Add(shown);
                }
            }

            lists.Add([.. found.OrderBy(Tree.Order)]);
        }

        return (lists, shared);
    }

    /// <summary>The constants that a line reads.</summary>
    public IEnumerable<TraceValue> ConstantsAmong(IEnumerable<TraceValue> operands) =>
        operands.Select(ShownBy).OfType<TraceValue>().Where(IsConstant);

    public IEnumerable<TraceValue> Needs(TraceValue shown) =>
        shown.Role == TraceRole.Use ? ArgumentsOf(shown).Where(argument => argument.Role == TraceRole.Argument)
        : IsConstant(shown) ? []
        : shown.Items.Count > 0 ? ItemsWorked(shown)
        : shown.Formula?.Operands ?? [];

    private static IEnumerable<TraceValue> ItemsWorked(TraceValue list)
    {
        var items = list.Items.Where(item => item.Absence is null).ToList();
        return items.Count <= MostItemsWorked && !list.IsGathered ? items : Folded.Largest(list);
    }

    private bool IsInput(TraceValue value) => value.Role == TraceRole.Input && Tree.Parent(value) is null;

    // The line that shows a value: its own, or that of the stated use round it. An input stands in the table of inputs.
    private TraceValue? ShownBy(TraceValue operand)
    {
        if (!_shownBy.TryGetValue(operand, out var line))
        {
            line = FindLineOf(operand);
            _shownBy[operand] = line;
        }

        return line;
    }

    private TraceValue? FindLineOf(TraceValue operand)
    {
        if (operand.Role == TraceRole.Use)
        {
            return IsStated(operand) ? operand : null;
        }

        var value = Origin(operand);
        if (!IsNumeric(value) || IsInput(value))
        {
            return null;
        }

        if (value is { Role: not TraceRole.Data, IsGathered: false } && Tree.Find(value.Name) is null)
        {
            // An item of a list that was given whole, or the number of an item.
            return value.Sources.Select(ShownBy).FirstOrDefault();
        }

        if (EnclosingStatedUse(value) is not { } use)
        {
            return value;
        }

        if (Tree.Parent(value) == use && value.Info is InputInfo && !_repeats.ContainsKey(use.Name))
        {
            return value.Role == TraceRole.Argument && value.Formula?.Tree is not Formulas.NumberFormula ? value : use;
        }

        var result = value.Key is null ? value : Tree.Parent(value) ?? value;
        if (!_results[use.Name].Contains(result))
        {
            _results[use.Name].Add(result);
        }

        return use;
    }

    private void ChooseStated(IEnumerable<TraceValue> steps, ILookup<string, TraceValue> inside, SpecInfo ownSpec, SharedWork shared)
    {
        foreach (var use in steps.Where(step => step.Role == TraceRole.Use && inside.Contains(step.Name)))
        {
            var lines = inside[use.Name]
                .Where(value => !IsConstant(value) && (value.Role == TraceRole.Step || Tree.Parent(value) != use))
                .ToList();
            HashSet<string> names = [.. lines.Select(value => value.Name[use.Name.Length..])];
            if (
                use.Used is { } check
                && IsProvision(check, ownSpec)
                && (lines.Count > _mostLinesWorked(use) || lines.Exists(line => line.Key is not null))
            )
            {
                _results[use.Name] = [];
            }
            else if (use.Used is not null && lines.Count >= ShortestUseShared && shared.Earlier(use, names) is { } earlier)
            {
                (_results[use.Name], _repeats[use.Name]) = ([], earlier);
            }
            else
            {
                if (use.Used is not null)
                {
                    _firsts[use.Name] = shared.Note(use, names);
                }

                ChooseStated(use.Children.Concat(use.Items), inside, ownSpec, shared);
            }
        }
    }
}
