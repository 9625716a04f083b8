namespace RailSpec.Generator.Reading;

/// <summary>The values and keys that several parts of a spec share.</summary>
internal static class CommonForms
{
    public static readonly ScalarForm Text = new(ScalarKind.Text, "text in quotes");
    public static readonly ScalarForm Label = new(ScalarKind.Text | ScalarKind.Number, "text in quotes");
    public static readonly ScalarForm Flag = new(ScalarKind.Bool, "true or false");
    public static readonly ScalarForm Number = new(ScalarKind.Number, "a number");
    public static readonly ScalarForm Formula = new(ScalarKind.Text | ScalarKind.Number | ScalarKind.Bool, "a formula in quotes");
    public static readonly ScalarForm OneValue = Formula with { Words = "a value" };
    public static readonly EitherForm AnyValue = new(OneValue, new ListForm(OneValue, "a list of values"));
    public static readonly ListForm Names = new(Text, "a list of names", OrOne: true);
    public static readonly MapForm Units = new(Text, NameRule.Path);

    public static readonly Key Is = new("is", Formula, "The formula.");
    public static readonly Key Title = new("title", Text, "A heading for it.");
    public static readonly Key About = new("about", Text, "What it is, in a few words.");
    public static readonly Key Symbol = new("symbol", Text, "How the source writes the name, such as f'_c.");
    public static readonly Key Digits = new("digits", Number, "Significant digits to show.");
    public static readonly Key When = new("when", Formula, "It applies only while this condition holds.");
    public static readonly Key Errata = new("errata", Names, "The errata that account for differences here.");
    public static readonly Key PrintUnit = new("unit", Text, "The unit of the print, when it is not the step's.");
    public static readonly Key Rounded = new("rounded", OneOf("nearest", "down", "up"), "How the source rounded.");
    public static readonly Key Given = new("given", new MapForm(AnyValue, NameRule.Any), "Values for the inputs of the check.");
    public static readonly Key CheckName = new("check", Text, "The check that computes it: name, or spec.name.");
    public static readonly Key Empirical = new("empirical", Units, "Names that the formula takes as plain numbers, each with its unit.");

    public static readonly Key Accept = new(
        "accept",
        new EitherForm(Text, new MapForm(Text, NameRule.Path)),
        "The judgement lines to set aside, each with its reason. A reason alone sets all of them aside."
    );

    public static readonly Key Cite = new(
        "cite",
        new ObjectForm(
            "a citation",
            new("page", Label, "A page or page range of the source."),
            new("at", Label, "A table or heading on that page."),
            new("code", Label, "A standard with its edition and clause."),
            new("source", Text, "The document, when it is not the one that the spec describes.")
        ),
        "Where it comes from."
    );

    public static Key Cases(ObjectForm one) =>
        new("cases", new ListForm(one, "a list of cases"), "The first case whose 'when' holds applies. The last has no 'when'.");

    public static ScalarForm OneOf(params string[] options) => new(ScalarKind.Text, "text in quotes", options);
}
