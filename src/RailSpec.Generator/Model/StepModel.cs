using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Model;

internal sealed class InputModel(string name, Place place) : Member(name, place)
{
    public (string Text, Value Value)? Default { get; set; }

    public IReadOnlyList<string> Select { get; set; } = [];

    public bool SelectMax { get; set; }

    public List<(string Choice, string Edition)> Editions { get; } = [];

    public bool Optional { get; init; }

    /// <summary>Whether it must be given wherever it applies.</summary>
    public bool Required { get; init; }

    public bool AlwaysRequired => Required && !IsConditional;

    /// <summary>Whether it has a <c>when</c>, which is known before that is bound.</summary>
    public bool IsConditional { get; init; }

    /// <summary>Whether its <c>when</c> or its default has to be computed.</summary>
    public bool IsDependent => IsConditional || Cases.Count > 0;

    public string? DefaultText => Cases.Count == 0 ? Default?.Text : CasesText;

    /// <summary>Whether it lists its own choices, and so has an enum of its own in C#.</summary>
    public bool HasOwnEnum => Type is { IsChoice: true, Data: null };

    public bool HasDefault => Default is not null || Cases.Count > 0;

    /// <summary>Whether it has a default that is put in before anything is computed.</summary>
    public bool HasPlainDefault => Default is not null && !IsDependent;

    /// <summary>
    /// Whether a run must know that its value is only a default handed down from an outer check. Such a value was not given
    /// by anyone, so it is not out of place where this input, or one that it is handed to, does not apply.
    /// </summary>
    public bool TracksOuterDefault { get; set; }

    public override bool MayBeMissing => Optional || IsConditional;

    /// <summary>Whether its member of the C# result may be null, where the spec fixes that.</summary>
    public bool? Nullable { get; init; }

    /// <summary>What that member reads as where the input is absent and it may not be null.</summary>
    public double Fallback { get; set; }
}

internal sealed class StepModel(string name, Place place) : Member(name, place)
{
    public EachModel? Each { get; set; }

    public bool SelectMin { get; set; }

    /// <summary>Each distinct check that the cases run. Empty for a formula, and where an error leaves one of them unknown.</summary>
    public List<UsedCheck> Uses { get; } = [];

    /// <summary>Whether a run has to record which case applied.</summary>
    public bool HasChoiceOfCase => When is not null || Cases.Count > 1 || Each is not null;

    public bool HasFind => Cases.Exists(branch => branch.Formula?.Value is Root);

    public override bool MayBeMissing => When is not null;

    /// <summary>What decides whether, and how often, it is worked.</summary>
    public IEnumerable<BoundFormula> Conditions => new[] { When, Each?.List, Each?.When }.OfType<BoundFormula>();

    public override IEnumerable<BoundFormula> Formulas => base.Formulas.Union(Conditions);

    /// <summary>What it adds to the size of its check, for one item if it has an <c>each</c>.</summary>
    public long Size => (HasFind ? Limits.ValuesOfFind : 1) + Uses.Sum(used => used.Check.ExpandedValues + 1L);
}

/// <summary>What a step is repeated for: the rows of <paramref name="Data"/>, or the items of <paramref name="List"/>.</summary>
internal sealed record EachModel(string Over, DataModel? Data, BoundFormula? List, string As, string? Index)
{
    /// <summary>A <c>when</c> that reads the item, and so skips single items.</summary>
    public BoundFormula? When { get; init; }

    /// <summary>The data whose keys name the items, if any does.</summary>
    public DataModel? Rows => Data ?? List?.Value.Type.Rows;

    public IEnumerable<(string Name, Bound Value)> Locals(FramePath path, StepModel step)
    {
        yield return (
            As,
            new Local(Data is null ? SpecType.Number(List?.Value.Type.Unit ?? Unit.None) : Data.RowType, path, step, LocalKind.Item)
        );
        if (Index is not null)
        {
            yield return (Index, new Local(SpecType.Plain, path, step, LocalKind.Number));
        }
    }
}

/// <summary>One way to get a step: a formula, or a check with its arguments.</summary>
internal sealed record CaseModel(BoundFormula? When, string? About, Citation? Cite)
{
    public BoundFormula? Formula { get; init; }

    public UsedCheck? Use { get; init; }

    public IReadOnlyList<(InputModel Input, BoundFormula Formula)> With { get; init; } = [];

    public bool Limits { get; init; } = true;
}
