using System.ComponentModel;
using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>What a check takes, computes and judges, and the way to run it by name.</summary>
[method: EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CheckInfo(SpecInfo spec, string name, string title, Citation cite, Runner runner)
{
    private Dictionary<string, int>? _positions;
    private Assessor _assessor = static (_, _, _) => null;

    public SpecInfo Spec { get; } = spec;

    public string Name { get; } = name;

    /// <summary>The full name, such as <c>crl-grs.glass_wind</c>.</summary>
    public string Id => $"{Spec.Id}.{Name}";

    public string Title { get; } = title;

    public Citation Cite { get; } = cite;

    public string? About { get; init; }

    public IReadOnlyList<InputInfo> Inputs { get; init; } = [];

    /// <summary>What the inputs must satisfy together.</summary>
    public IReadOnlyList<ScopeInfo> Requires { get; init; } = [];

    /// <summary>In file order, where dependencies allow.</summary>
    public IReadOnlyList<StepInfo> Steps { get; init; } = [];

    public IReadOnlyList<LimitInfo> Limits { get; init; } = [];

    public IReadOnlyList<ScopeInfo> Scope { get; init; } = [];

    public IReadOnlyList<ByOthersInfo> ByOthers { get; init; } = [];

    /// <summary>The sentences that put a run into words, with the names of values in braces.</summary>
    public IReadOnlyList<string> Says { get; init; } = [];

    /// <summary>The headings of a calc sheet, in order.</summary>
    public IReadOnlyList<PartInfo> Parts { get; init; } = [];

    /// <summary>The data that the formulas read, under the names that they use for it.</summary>
    public IReadOnlyList<(string Name, DataInfo Data)> Data { get; init; } = [];

    [EditorBrowsable(EditorBrowsableState.Never)]
    public required Assessor Assessor
    {
        get => _assessor;
        init => _assessor = value;
    }

    /// <summary>Runs the check and draws its figures. Null when it has none.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Action<Value[], Canvas>? Drawer { get; init; }

    /// <summary>The judgement lines that runs of this instance set aside. See <see cref="Accepting"/>.</summary>
    public IReadOnlyList<Acceptance> Accepted { get; private set; } = [];

    /// <summary>Every input in order, each left out. Code that uses this check starts from it, so that an input added later is not zero.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Value[] NothingGiven => field ??= [.. Inputs.Select(_ => Value.Missing)];

    /// <summary>The inputs that a selection is trying. One that does not apply is dropped, since nobody gave it.</summary>
    internal IReadOnlyList<string> Tried { get; private set; } = [];

    /// <summary>Whether the verdict may differ from that of the generated code.</summary>
    internal bool SetsLinesAside => Accepted.Count + Tried.Count > 0;

    internal Runner Runner { get; private set; } = runner;

    internal Route Route => field ??= new(this, "", limitsCount: true);

    /// <summary>The same check with some judgement lines set aside, for any run, solution, selection or schedule.</summary>
    /// <exception cref="CheckRefusedException">A name is not that of a judgement line, or has no reason.</exception>
    public CheckInfo Accepting(params IEnumerable<Acceptance> accepted)
    {
        var copy = (CheckInfo)MemberwiseClone();
        copy.Accepted = Acceptance.Checked([.. Accepted, .. accepted], [this]);
        return copy;
    }

    /// <summary>Runs the check on inputs as an engineer would type them.</summary>
    /// <exception cref="CheckRefusedException">An input is bad, or a step has no value.</exception>
    public Trace Run(params IEnumerable<(string Name, string Value)> given) => Run(ReadInputs(given));

    /// <summary>Runs the check on values from <see cref="ReadInputs"/>, and gives what decided it without the cost of a trace.</summary>
    public Assessment Assess(Value[] inputs) => new(this, inputs);

    /// <summary>Gives only the verdict, or null for a refusal. It keeps no lines, so a sweep is quick.</summary>
    public Verdict? Judge(Value[] inputs) => SetsLinesAside ? Assess(inputs).Verdict : Assessor(inputs, null, Route)?.Verdict;

    /// <summary>Typed inputs as values in the order of <see cref="Inputs"/>.</summary>
    /// <param name="given">The inputs by name.</param>
    /// <param name="later">Inputs that the caller will set, so that they are not missed.</param>
    /// <exception cref="CheckRefusedException">An input is bad or missing.</exception>
    public Value[] ReadInputs(IEnumerable<(string Name, string Value)> given, params IReadOnlyList<InputInfo> later)
    {
        var values = new Value?[Inputs.Count];
        var problems = new List<string>();
        foreach (var (input, text) in given)
        {
            if (Read(input, text, values) is { } problem)
            {
                problems.Add(problem);
            }
        }

        problems.AddRange(Inputs.Where((input, i) => input.Required && values[i] is null && !later.Contains(input)).Select(Missing));
        return problems.Count == 0
            ? [.. values.Select(value => value ?? Value.Missing)]
            : throw new CheckRefusedException(string.Join("\n", problems.Select(problem => $"{Id}: {problem}")));
    }

    /// <summary>Where an input stands among the values from <see cref="ReadInputs"/>, or -1 when the check has none of that name.</summary>
    public int IndexOf(InputInfo input) => PositionOf(input.Name) is (true, var index) ? index : -1;

    /// <summary>Whether a limit takes a value as its capacity. A dotted name asks the check that is used.</summary>
    public bool IsCapacity(string name) =>
        Limits.Any(limit => limit.Capacity == name)
        || (
            name.Split('.', 2) is [var use, var rest]
            && Steps.Where(step => step.Name == use).SelectMany(step => step.Cases).Any(branch => branch.Use?.IsCapacity(rest) == true)
        );

    internal Trace Run(Value[] inputs) => new(Evaluate(inputs), UnitSystem.Declared, Accepted);

    internal Frame Evaluate(Value[] inputs)
    {
        var stop = default(Stop);
        return Runner(inputs, ref stop, out var frame) ? frame : throw stop.ToException(frame);
    }

    /// <summary>The same check with other code behind it, such as that of an erratum's recipe.</summary>
    internal CheckInfo RunBy(Runner other)
    {
        var copy = (CheckInfo)MemberwiseClone();
        (copy.Runner, copy._assessor) = (other, Replay.Of(other));
        return copy;
    }

    internal CheckInfo Trying(IEnumerable<InputInfo> inputs)
    {
        var copy = (CheckInfo)MemberwiseClone();
        copy.Tried = [.. inputs.Where(input => input.When is not null).Select(input => input.Name)];
        return copy;
    }

    /// <summary>Every limit and scope line that could count in some run, with those of used checks, and with no item named.</summary>
    internal IReadOnlyList<NamedLine> Lines =>
        field ??= [
            .. Steps.SelectMany(step => step.Cases.SelectMany(branch => LinesThrough(step.Name, branch))).Distinct(),
            .. Limits.Concat<LineInfo>(Scope).Select(line => new NamedLine(line.Name, line)),
        ];

    internal static IEnumerable<NamedLine> LinesThrough(string step, CaseInfo branch) =>
        from line in branch.Use?.Lines ?? []
        where branch.Limits || line.Line is not LimitInfo
        select line with
        {
            Name = $"{step}.{line.Name}",
        };

    internal (bool IsInput, int Index)? PositionOf(string member)
    {
        _positions ??= Positions();
        return !_positions.TryGetValue(member, out var position) ? null
            : position < Inputs.Count ? (true, position)
            : (false, position - Inputs.Count);
    }

    private Dictionary<string, int> Positions()
    {
        var positions = new Dictionary<string, int>();
        foreach (var value in Inputs.Concat<ValueInfo>(Steps))
        {
            positions[value.Name] = positions.Count;
        }

        return positions;
    }

    private static string Missing(InputInfo input) =>
        $"input '{input.Name}' is required: {(input.About is null ? "" : $"{input.About}; ")}{input.Accepts}.";

    private string? Read(string input, string text, Value?[] values)
    {
        if (PositionOf(input) is not (true, var index))
        {
            var names = Inputs.Select(known => known.Name);
            if (Spelling.Nearest(input, names) is { } meant)
            {
                // One slip should not also be reported as a missing input.
                values[PositionOf(meant).GetValueOrDefault().Index] ??= Value.Missing;
            }

            return $"there is no input '{input}'.{Spelling.SuggestOrList(input, names)}";
        }

        if (values[index] is { IsMissing: false })
        {
            return $"input '{input}' is given twice.";
        }

        try
        {
            values[index] = Inputs[index].Shape.Parse(text);
            return null;
        }
        catch (NotationException error)
        {
            values[index] = Value.Missing;
            return $"input '{input}': {error.Message}";
        }
    }
}
