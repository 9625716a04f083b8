using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Model;

internal sealed class CheckModel(SpecModel spec, string name)
{
    public SpecModel Spec { get; } = spec;

    public string Name { get; } = name;

    public string Id => $"{Spec.Id}.{Name}";

    public string Title { get; init; } = name;

    public string? About { get; init; }

    public Citation? Cite { get; init; }

    /// <summary>Whether an error here or in something that it needs keeps it from being emitted.</summary>
    public bool Failed { get; set; }

    /// <summary>Whether a part could not be read, so that an unknown name may well exist.</summary>
    public bool Incomplete { get; init; }

    public Dictionary<string, Member> Members { get; } = new(StringComparer.Ordinal);

    public List<InputModel> Inputs { get; } = [];

    /// <summary>The inputs with a <c>when</c> or a computed default, in the order that those need.</summary>
    public List<InputModel> DependentInputs { get; } = [];

    public List<ScopeModel> Requires { get; } = [];

    /// <summary>In the order of evaluation.</summary>
    public List<StepModel> Steps { get; } = [];

    public List<LimitModel> Limits { get; } = [];

    public List<ScopeModel> Scope { get; } = [];

    public List<ByOthersModel> ByOthers { get; } = [];

    public List<string> Says { get; } = [];

    public List<(string Title, List<string> Members)> Parts { get; } = [];

    public List<FigureModel> Figures { get; } = [];

    /// <summary>The data that its formulas read, by the name that they use.</summary>
    public SortedDictionary<string, DataModel> Data { get; } = new(StringComparer.Ordinal);

    /// <summary>The dotted names of the limits that count in it, once a figure has asked for them.</summary>
    public List<string>? LimitPaths { get; set; }

    public int UseDepth { get; set; }

    public int ExpandedValues { get; set; }

    public Frame Frame => new(FramePath.Root, this);

    public IEnumerable<BoundFormula> Formulas =>
        Inputs
            .Concat<Member>(Steps)
            .SelectMany(member => member.Formulas)
            .Concat(Limits.SelectMany(limit => new[] { limit.Line.When, limit.Demand, limit.Capacity }))
            .Concat(Scope.Concat(Requires).SelectMany(line => new[] { line.Line.When, line.Holds }))
            .Concat(ByOthers.Select(line => line.Line.When))
            .OfType<BoundFormula>();

    public Member? Find(string member) => Members.TryGetValue(member, out var found) ? found : null;
}

internal sealed record Line(string Name, string? About, Citation? Cite, BoundFormula? When, bool Judgement = false);

internal sealed record LimitModel(Line Line, BoundFormula Demand, BoundFormula Capacity, Unit Unit, int? Digits, bool Governs);

internal sealed record ScopeModel(Line Line, BoundFormula Holds);

internal sealed record ByOthersModel(Line Line, IReadOnlyList<string> Show, bool IsReaction);

/// <summary>An input or a step.</summary>
internal abstract class Member(string name, Place place)
{
    public string Name { get; } = name;

    public Place Place { get; } = place;

    /// <summary>Null for a use, and where an error leaves the type unknown.</summary>
    public SpecType? Type { get; set; }

    public string? About { get; init; }

    public string? Symbol { get; init; }

    public int? Digits { get; init; }

    public Citation? Cite { get; init; }

    public BoundFormula? When { get; set; }

    /// <summary>The cases of a step, or the computed default of an input.</summary>
    public List<CaseModel> Cases { get; } = [];

    /// <summary>Its cases in one line: "a when x; b".</summary>
    public string CasesText =>
        string.Join(
            "; ",
            Cases.Select(branch =>
                (branch.Formula?.Text ?? branch.Use?.Check.Id) + (branch.When is null ? "" : $" when {branch.When.Text}")
            )
        );

    public abstract bool MayBeMissing { get; }

    public virtual IEnumerable<BoundFormula> Formulas =>
        Cases
            .SelectMany(branch => branch.With.Select(argument => argument.Formula).Append(branch.When).Append(branch.Formula))
            .Append(When)
            .OfType<BoundFormula>();
}
