using System.ComponentModel;

namespace RailSpec;

/// <summary>A named value: an input, a step or a column of data.</summary>
public record ValueInfo(string Name, ValueShape Shape)
{
    /// <summary>How the source writes the name, such as <c>f'_c</c>.</summary>
    public string? Symbol { get; init; }

    public string? About { get; init; }

    public Citation? Cite { get; init; }

    /// <summary>Significant digits to show.</summary>
    public int? Digits { get; init; }

    /// <summary>The data whose row this value names, if it does.</summary>
    public Func<DataInfo>? Data { get; init; }
}

public sealed record InputInfo(string Name, ValueShape Shape) : ValueInfo(Name, Shape)
{
    /// <summary>The default as the spec writes it.</summary>
    public string? Default { get; init; }

    /// <summary>The formula or the cases of a default that is computed.</summary>
    public IReadOnlyList<CaseInfo> DefaultCases { get; init; } = [];

    /// <summary>The condition without which the input does not apply.</summary>
    public string? When { get; init; }

    public bool Optional { get; init; }

    /// <summary>The values that a selection tries when this input is not stated.</summary>
    public IReadOnlyList<string> Select { get; init; } = [];

    /// <summary>Whether a selection finds the largest value that passes, when this input is not stated.</summary>
    public bool SelectMax { get; init; }

    /// <summary>The edition of a code that each choice selects, as citations begin with it.</summary>
    public IReadOnlyList<(string Choice, string Edition)> Editions { get; init; } = [];

    /// <summary>Whether every run needs it.</summary>
    public bool Required => RequiredWhereItApplies && When is null;

    public bool RequiredWhereItApplies => Default is null && !Optional;

    /// <summary>What may be given, in words: "a length (in), at least 6 in".</summary>
    public string Accepts
    {
        get
        {
            var number = Shape.Unit.IsNone
                ? "a plain number"
                : $"{QuantityKind.Of(Shape.Unit.Dimension)?.Words ?? "a quantity"} ({Shape.Unit})";
            var kind = Shape.Kind switch
            {
                ValueKind.Choice => $"one of {string.Join(", ", Shape.Options)}",
                ValueKind.Bool => "true or false",
                ValueKind.Integer => "a whole number",
                ValueKind.List => $"a list, each {number}",
                _ => number,
            };
            return kind
                + (Shape.Min > double.MinValue ? $", at least {Shape.Format(Shape.Min)}" : "")
                + (Shape.Max < double.MaxValue ? $", at most {Shape.Format(Shape.Max)}" : "");
        }
    }
}

/// <summary>A step. One without <c>cases</c> has a single case.</summary>
public sealed record StepInfo(string Name, ValueShape Shape, IReadOnlyList<CaseInfo> Cases) : ValueInfo(Name, Shape)
{
    /// <summary>The condition without which the step is skipped.</summary>
    public string? When { get; init; }

    public EachInfo? Each { get; init; }

    /// <summary>Whether a selection puts first the configuration in which this step is least.</summary>
    public bool SelectMin { get; init; }
}

/// <summary>What a step is repeated for.</summary>
/// <param name="Over">The data or the list, as the spec writes it.</param>
/// <param name="As">The name of the current row or item.</param>
public sealed record EachInfo(string Over, string As)
{
    /// <summary>The data, unless it is a list.</summary>
    public Func<DataInfo>? Data { get; init; }

    /// <summary>The name of the current item's number, from 1.</summary>
    public string? Index { get; init; }

    /// <summary>The condition without which an item is skipped.</summary>
    public string? When { get; init; }
}

/// <summary>The range of a <c>find</c>, and the unit of the sides of its equation.</summary>
public sealed record FindInfo(string From, string To, string Unit);

/// <summary>One way to get a step: a formula, or another check.</summary>
public sealed record CaseInfo
{
    public string? When { get; init; }

    /// <summary>The formula, or the equation of a <see cref="Find"/>.</summary>
    public string? Formula { get; init; }

    public FindInfo? Find { get; init; }

    /// <summary>The names that an empirical formula takes as plain numbers, with their units.</summary>
    public IReadOnlyList<(string Name, string Unit)> Empirical { get; init; } = [];

    /// <summary>Gives <see cref="Use"/>, so that a branch that is not taken is not loaded.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<CheckInfo>? Used { get; init; }

    public CheckInfo? Use => Used?.Invoke();

    public IReadOnlyList<(string Input, string Formula)> With { get; init; } = [];

    /// <summary>Whether the limits of the used check count.</summary>
    public bool Limits { get; init; } = true;

    public string? About { get; init; }

    public Citation? Cite { get; init; }
}
