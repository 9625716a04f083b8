using RailSpec.Evaluation;
using RailSpec.Formulas;

namespace RailSpec;

/// <summary>One run of a check: every value with its formula and citation, and what decided the verdict.</summary>
public sealed class Trace
{
    private readonly UnitSystem _units;
    private readonly List<TraceScope> _scopes;
    private readonly Outcome _outcome;
    private GoverningCase? _cases;

    internal Trace(Frame frame, UnitSystem units = UnitSystem.Declared, IReadOnlyList<Acceptance>? acceptances = null)
    {
        (Frame, _units, Acceptances) = (frame, units.OrThatOf(frame.Check.Spec), acceptances ?? []);
        var (root, ruling) = (new TraceScope(frame, _units), new Ruling(Acceptances));
        _scopes = [.. root.WithInner()];
        (Inputs, Steps) = (root.Inputs, root.Steps);
        Limits = [.. _scopes.Where(scope => scope.LimitsCount).SelectMany(scope => LimitsOf(scope, ruling))];
        Scope = [.. _scopes.SelectMany(scope => ScopeOf(scope, ruling))];
        ByOthers = [.. _scopes.SelectMany(ByOthersOf)];
        if (ByOthers.Count > 0)
        {
            ruling.ByOthers();
        }

        Accepted = ruling.Accepted;
        _outcome = Accepted.Count > 0 ? ruling.Outcome : frame.Outcome;
    }

    public CheckInfo Check => Frame.Check;

    public Verdict Verdict => _outcome.Verdict;

    /// <summary>Whether this is a pass that leaves something to others, or rests on an acceptance.</summary>
    public bool Conditional => _outcome.Conditional;

    public IReadOnlyList<TraceValue> Inputs { get; }

    /// <summary>The check's own steps. Those of a used check are the <see cref="TraceValue.Children"/> of its step.</summary>
    public IReadOnlyList<TraceValue> Steps { get; }

    /// <summary>The limits that count, those of used checks included.</summary>
    public IReadOnlyList<TraceLimit> Limits { get; }

    /// <summary>The limits that would count, and were passed over for want of an optional input or of a cell of data.</summary>
    public IReadOnlyList<TraceUnchecked> Unchecked => field ??= UncheckedLimits.In(_scopes, Limits);

    /// <summary>In a run with a verdict, the given inputs that reach no limit or scope line, as a value or through a condition.</summary>
    public IReadOnlyList<TraceValue> Unused => field ??= Verdict == Verdict.None ? [] : UnusedInputs.Among(Inputs, _scopes);

    /// <summary>What the engineer accepted, whether or not it applies in this run.</summary>
    public IReadOnlyList<Acceptance> Acceptances { get; }

    /// <summary>The acceptances that set a line aside.</summary>
    public IReadOnlyList<AcceptedLine> Accepted { get; }

    public IReadOnlyList<TraceScopeLine> Scope { get; }

    public IReadOnlyList<TraceByOthers> ByOthers { get; }

    public IReadOnlyList<TraceErratum> Errata => field ??= AffectedResults.In(_scopes);

    /// <summary>The limit with the highest ratio, of those not accepted; one that cannot be compared outranks them all.</summary>
    public TraceLimit? Governing =>
        field ??= Limits.Where(limit => limit.AcceptedBy is null).MaxBy(limit => Ratios.Rank(limit.Info, limit.Demand, limit.Capacity));

    /// <summary>For a fail or an outside, each nearby change to one input with which it passes. Finding them runs the check many times.</summary>
    public IReadOnlyList<Remedy> Remedies => field ??= Verdict is Verdict.Fail or Verdict.Outside ? new RemedySearch(this).Find() : [];

    /// <summary>The check's figures that apply to this run.</summary>
    public IReadOnlyList<TraceFigure> Figures => field ??= Canvas.FiguresOf(Frame, _units);

    /// <summary>Every input and step, at every depth.</summary>
    public IEnumerable<TraceValue> Values => field ??= WithChildren(Steps, WithChildren(Inputs, [])).AsReadOnly();

    public IEnumerable<TraceValue> Assumed => Values.Where(value => value.Assumed);

    /// <summary>An input or step by its dotted name.</summary>
    /// <exception cref="NotInCatalogueException">This run has no such value.</exception>
    public TraceValue this[string name] =>
        Values.FirstOrDefault(value =>
            value.Name == name || (value.Absence is not null && name.StartsWith(value.Name + ".", StringComparison.Ordinal))
        )
        ?? throw new NotInCatalogueException(
            $"{Check.Id} has no step '{name}'.{Spelling.SuggestDotted(name, Values.Select(value => value.Name))}"
        );

    /// <summary>The errata that made a source's print look safer and that touch these limits, or anything that they come from.</summary>
    public IEnumerable<(ErratumInfo Erratum, IReadOnlyList<TraceLimit> Limits)> ErrataBehind(IReadOnlyList<TraceLimit> limits)
    {
        var unconservative = Errata.Where(touch => touch.Erratum.Effect == ErratumEffect.Unconservative).ToList();
        var names = unconservative.Count == 0 ? [] : limits.Select(limit => NamesBehind(limit.Name, limit.Operands)).ToList();
        return unconservative
            .Select(touch => (touch.Erratum, Limits: (IReadOnlyList<TraceLimit>)[.. limits.Where((_, i) => Touches(touch, names[i]))]))
            .Where(behind => behind.Limits.Count > 0);
    }

    /// <summary>The errata that name a scope line, and those that made a source's print look safer and touch what it reads.</summary>
    public IEnumerable<ErratumInfo> ErrataBehind(TraceScopeLine line)
    {
        var names = NamesBehind(line.Name, line.Formula.Operands);
        return Errata
            .Where(touch =>
                touch.Results.Contains(line.Name) || (touch.Erratum.Effect == ErratumEffect.Unconservative && Touches(touch, names))
            )
            .Select(touch => touch.Erratum);
    }

    /// <summary>The load case behind a limit whose demand comes from the <c>max</c> of a list with keys. Null for any other, and for one that is named by its item.</summary>
    public string? CaseBehind(TraceLimit limit) => limit.Name.Contains('[') ? null : (_cases ??= new()).Of(limit.DemandFormula);

    /// <summary>One of the check's sentences or headings with its values put in, or null when one of them is absent.</summary>
    public string? Say(string text)
    {
        var pieces = (LiveText.Split(text) ?? [(text, false, 0)]).ConvertAll(piece =>
            !piece.IsName ? piece.Text
            : _scopes[^1].Names.Resolve(Formula.ParseCompiled(piece.Text)) is { Absence: null } value ? value.InWords()
            : null
        );
        return pieces.Contains(null) ? null : string.Concat(pieces);
    }

    /// <summary>The same run, shown in other units.</summary>
    public Trace In(UnitSystem units) => units.OrThatOf(Check.Spec) == _units ? this : new(Frame, units, Acceptances);

    /// <summary>The same run with some judgement lines set aside.</summary>
    /// <exception cref="CheckRefusedException">A name is not that of a judgement line, or has no reason.</exception>
    public Trace Accepting(params IEnumerable<Acceptance> accepted) =>
        new(Frame, _units, Acceptance.Checked([.. Acceptances, .. accepted], [Check]));

    internal Frame Frame { get; }

    /// <summary>Every formula and condition of the run, also those of the lines that did not apply.</summary>
    internal IEnumerable<TracedFormula> Formulas()
    {
        var ofValues = Values.SelectMany(value =>
            value.Conditions.Select(condition => condition.Formula).Concat([value.Formula, value.Find?.From, value.Find?.To])
        );
        var ofConditions = _scopes.SelectMany(scope =>
            scope.Check.Limits.Concat<LineInfo>(scope.Check.Scope).Select(line => scope.Names.TraceOrNull(line.When))
        );
        var ofLines = Limits
            .SelectMany(limit => new[] { limit.DemandFormula, limit.CapacityFormula })
            .Concat(Scope.Select(line => line.Formula));
        return ofValues.Concat(ofConditions).Concat(ofLines).OfType<TracedFormula>();
    }

    private static bool IsPartOf(string name, string whole) =>
        name.StartsWith(whole, StringComparison.Ordinal) && (name.Length == whole.Length || name[whole.Length] is '.' or '[');

    private static List<string> NamesBehind(string line, IEnumerable<TraceValue> operands) =>
        [.. TraceValue.WithAncestors(operands).Select(value => value.Name), line];

    private static bool Touches(TraceErratum touch, List<string> names) =>
        names.Exists(name => touch.Results.Any(result => IsPartOf(name, result)));

    private static List<TraceValue> WithChildren(IReadOnlyList<TraceValue> values, List<TraceValue> found)
    {
        for (var i = 0; i < values.Count; i++)
        {
            found.Add(values[i]);
            WithChildren(values[i].Children, found);
            WithChildren(values[i].Items, found);
        }

        return found;
    }

    private static IEnumerable<TraceLimit> LimitsOf(TraceScope scope, Ruling ruling) =>
        from pair in scope.Check.Limits.Zip(scope.Frame.Limits)
        let limit = pair.First
        where !double.IsNaN(pair.Second.Demand)
        select new TraceLimit(
            scope.Prefix + limit.Name,
            limit with
            {
                Shape = scope.Units.For(limit.Shape),
            },
            limit.Cite ?? scope.Check.Cite,
            scope.Names.Trace(limit.Demand),
            scope.Names.Trace(limit.Capacity),
            pair.Second.Demand,
            pair.Second.Capacity
        )
        {
            AcceptedBy = ruling.Limit(scope.Prefix + limit.Name, limit, pair.Second.Demand, pair.Second.Capacity),
        };

    private static IEnumerable<TraceScopeLine> ScopeOf(TraceScope scope, Ruling ruling) =>
        from pair in scope.Check.Scope.Zip(scope.Frame.Scope)
        let line = pair.First
        let holds = pair.Second.Holds == 1
        where !double.IsNaN(pair.Second.Holds)
        select new TraceScopeLine(
            scope.Prefix + line.Name,
            line,
            line.Cite ?? scope.Check.Cite,
            scope.Names.Trace(line.Holds),
            holds,
            holds ? 0 : 2 + (int)Math.Ceiling(-Math.Log10(pair.Second.Gap))
        )
        {
            AcceptedBy = ruling.Scope(scope.Prefix + line.Name, line, holds),
        };

    private static IEnumerable<TraceByOthers> ByOthersOf(TraceScope scope) =>
        from line in scope.Check.ByOthers.Where((_, i) => scope.Frame.ByOthers[i])
        select new TraceByOthers(
            scope.Prefix + line.Name,
            line,
            line.Cite ?? scope.Check.Cite,
            [.. line.Show.Select(name => scope.Names.Resolve(ParsedFormula.Of(name).Tree))]
        );
}
