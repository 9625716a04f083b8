using static RailSpec.Generator.Reading.CommonForms;

namespace RailSpec.Generator.Reading;

/// <summary>The keys of a check.</summary>
internal static class CheckForms
{
    private static readonly Key Judgement = new(
        "judgement",
        Flag,
        "Whether it goes beyond the source's own method, or is disputed. It counts, unless --accept sets it aside."
    );

    private static readonly ObjectForm ComputedDefault = new(
        "a computed default",
        Is,
        Cases(new ObjectForm("a case of a default", Is with { Required = true }, When, About, Cite))
    );

    private static readonly ObjectForm Input = new(
        "an input",
        new("unit", Text, "The unit that it is shown in. Without one it is a plain number."),
        new("from", Text, "The data of which it names a row."),
        new("choices", new ListForm(Label, "a list of choices"), "The words that it may be."),
        new("type", OneOf("number", "integer", "bool"), "A number unless this says otherwise."),
        new("list", Flag, "Whether it is a list of numbers."),
        new(
            "default",
            new EitherForm([.. AnyValue.Forms, ComputedDefault]),
            "The value when none is given, or a table with a formula or cases. It shows as assumed."
        ),
        When with
        {
            Help = "It applies only while this condition holds. Otherwise it is absent, and giving it is 'outside'.",
        },
        new("optional", Flag, "Whether it may be left out. Test for it with given(name)."),
        new("nullable", Flag, "Fixes whether the C# result may be null, so that gaining a 'when' or a default does not change its type."),
        new(
            "editions",
            new MapForm(Text, NameRule.Any),
            "For each choice, the edition of a code that it selects. A calc sheet cites only that."
        ),
        new("min", Label, "A smaller value is bad input."),
        new("max", Label, "A larger value is bad input."),
        new(
            "select",
            new EitherForm(OneOf("max"), AnyValue.Forms[1]),
            "What the select command tries when it is not given: these values, or \"max\" for the largest that passes."
        ),
        About,
        Cite,
        Symbol,
        Digits
    );

    private static readonly Key[] KeysOfCase =
    [
        Is,
        new("find", Formula, "An equation in this step's own name, as left == right."),
        new("between", new ListForm(Formula, "a list of two formulas"), "The two bounds between which 'find' searches."),
        new("use", Text, "A check to run: name, or spec.name."),
        new("with", new MapForm(Formula, NameRule.Any), "A formula for each input of the used check."),
        new("forward", Names, "Names that are handed to the used check's inputs of the same name."),
        new("limits", Flag, "False takes only the values of the used check; its scope lines still count."),
        Empirical,
        When,
        About,
        Cite,
    ];

    private static readonly ObjectForm Step = new(
        "a step",
        [
            .. KeysOfCase,
            Cases(new ObjectForm("a case", KeysOfCase)),
            new("each", Text, "Data or a list. The step is worked once for each row or item, and gives a list."),
            new("as", Text, "The name of the current row or item of 'each'."),
            new("index", Text, "A name for the number of the current item of 'each', from 1."),
            new("select", OneOf("min"), "The select command puts first the configuration in which this step is least."),
            new("unit", Text, "Asserts the dimension of the result, and shows it in this unit. \"ft-in\" shows a length as 3'-6\"."),
            Symbol,
            Digits,
        ]
    )
    {
        Shorthand = "is",
    };

    private static readonly ObjectForm Limit = new(
        "a limit",
        new("demand", Formula, "What must not exceed the capacity.", Required: true),
        new("capacity", Formula, "What is available.", Required: true),
        new("unit", Text, "The unit to show both in."),
        Judgement,
        new("governs", Flag, "False for a limit such as a minimum height, which is named as governing only when it fails."),
        When,
        About,
        Cite,
        Digits
    );

    private static readonly ObjectForm ScopeLine = new(
        "a scope line",
        new("holds", Formula, "When this is false the verdict is 'outside'.", Required: true),
        Judgement,
        When,
        About,
        Cite
    )
    {
        Shorthand = "holds",
    };

    private static readonly ObjectForm Requirement = new(
        "a requirement",
        new("holds", Formula, "When this is false the inputs are refused.", Required: true),
        About with
        {
            Help = "What to tell whoever gave them.",
            Required = true,
        }
    );

    private static readonly ObjectForm ByOthers = new(
        "a by_others line",
        About with
        {
            Required = true,
        },
        new("show", Names, "The values to design it for."),
        new("reaction", Flag, "Whether those values are loads on the structure, which a job lists among its reactions."),
        When,
        Cite
    )
    {
        Shorthand = "about",
    };

    public static readonly ObjectForm Check = new(
        "a check",
        Title,
        About,
        Cite,
        new(
            "says",
            new ListForm(Text, "a list of sentences"),
            "The case in words, with values in braces. A sentence whose value is absent is left out."
        ),
        new("parts", new MapForm(Names, NameRule.Any), "The headings of a calc sheet in order, each with its steps and limits."),
        new("inputs", new MapForm(Input, NameRule.Symbol), "What the check takes."),
        new("requires", new MapForm(Requirement, NameRule.Label), "What the inputs must satisfy together."),
        new("steps", new MapForm(Step, NameRule.Symbol), "What it computes, in any order."),
        new("limits", new MapForm(Limit, NameRule.Label), "Demands and capacities that decide pass or fail."),
        new("scope", new MapForm(ScopeLine, NameRule.Label), "The source's limits of application."),
        new("by_others", new MapForm(ByOthers, NameRule.Label), "What the source does not cover.")
    );
}
