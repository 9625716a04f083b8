namespace RailSpec.Workbench;

/// <summary>One labelled control of a form.</summary>
/// <param name="Name">Under which its text goes into the address.</param>
/// <param name="Label">In plain words.</param>
/// <param name="Text">What it holds.</param>
internal sealed record Field(string Name, string Label, string? Text)
{
    // A list cuts a longer one short, so it is repeated underneath.
    private const int LongestChoiceShown = 44;

    /// <summary>Null for a box to type in.</summary>
    public IReadOnlyList<(string Value, string Words)>? Choices { get; init; }

    /// <summary>What stands in it while it is empty.</summary>
    public string Placeholder { get; init; } = "";

    public string Help { get; init; } = "";

    public string? Problem { get; init; }

    public bool IsRequired { get; init; }

    public bool IsAssumed { get; init; }

    /// <summary>The unit that a bare number is in.</summary>
    public string Unit { get; init; } = "";

    /// <summary>A link that stands beside the control.</summary>
    public Markup Beside { get; init; }

    public string Id
    {
        get => field ?? IdOf(Name);
        init;
    }

    public static string IdOf(string name) => $"in-{Uri.EscapeDataString(name).Replace('%', '-')}";

    public static Field For(Entry entry, UnitSystem units)
    {
        var (input, shape) = (entry.Input, units.For(entry.Input.Shape));
        IReadOnlyList<string> values = shape.Kind == ValueKind.Bool ? ["false", "true"] : shape.Options;
        var isChoice = shape.IsChoiceOrBool();
        var chosen = isChoice && !entry.Value.IsMissing ? InputWords.Choice(input, (int)entry.Value.Number) : "";
        return new(input.Name, InputWords.Label(input), isChoice && !entry.Value.IsMissing ? values[(int)entry.Value.Number] : entry.Text)
        {
            Choices = isChoice ? [.. values.Select((value, i) => (value, InputWords.Choice(input, i)))] : null,
            Help = Typeset.Unit(chosen.Length > LongestChoiceShown ? PlainWords.Capital(chosen) : InputWords.Help(input)),
            Problem = entry.Problem,
            Unit = isChoice ? "" : Typeset.Unit(shape.Unit.Text),
        };
    }

    public Markup ToMarkup() =>
        $"""
            <div class="field{(IsAssumed ? " assumed" : "")}" id="{Id}-field">
            <label for="{Id}">{Label}{Markup.If(Unit != "", $" <span class=\"unit\">({Unit})</span>")}{Markup.If(
                IsAssumed,
                $" <span class=\"tag\">assumed</span>"
            )}</label>
            <div class="control">{(Choices is { } choices ? List(choices) : Box())}{Beside}</div>
            <div id="{Id}-note">{Markup.If(Problem is not null, $"<p class=\"problem\">{Problem}</p>")}{Markup.If(
                Help != "",
                $"<p class=\"help\">{Help}</p>"
            )}</div>
            </div>

            """;

    private Markup Attributes() =>
        $"""id="{Id}" name="{Name}" aria-describedby="{Id}-note" aria-required="{(IsRequired ? "true" : "false")}" aria-invalid="{(Problem is null ? "false" : "true")}" """;

    private Markup Box() =>
        $"""<input {Attributes()} value="{Text}" placeholder="{Placeholder}" spellcheck="false" autocapitalize="off">""";

    // A choice that the address names wrongly stays in sight, as bad text does in a box.
    private Markup List(IReadOnlyList<(string Value, string Words)> choices)
    {
        var options = choices
            .Prepend((Value: "", Words: Placeholder))
            .Append((Value: Text ?? "", Words: Text ?? ""))
            .DistinctBy(choice => choice.Value);
        return $"<select {Attributes()}>{options.Select(Option)}</select>";
    }

    private Markup Option((string Value, string Words) choice) =>
        $"""<option value="{choice.Value}"{(choice.Value == (Text ?? "") ? " selected" : "")}>{choice.Words}</option>""";
}
