using static RailSpec.Generator.Reading.CommonForms;

namespace RailSpec.Generator.Reading;

/// <summary>The keys of a figure.</summary>
internal static class FigureForms
{
    private static readonly ScalarForm Point = new(ScalarKind.Text, "a point in quotes, such as \"0, height\"");
    private static readonly ListForm Points = new(Point, "a list of points, such as [\"0, 0\", \"0, height\"]");

    private static readonly ObjectForm Value = new(
        "a value of a figure",
        Is,
        Cases(new ObjectForm("a case of a value", Is with { Required = true }, When)),
        new("unit", Text, "Asserts its dimension, and is the unit that a label shows it in.")
    )
    {
        Shorthand = "is",
    };

    private static readonly ObjectForm Part = new(
        "a part of a figure",
        new("line", Points, "A line through two or more points. Each is \"x, y\", two lengths."),
        new("rectangle", Points, "Two opposite corners."),
        new("polygon", Points, "Three or more corners."),
        new("circle", Point, "Its centre."),
        new("diameter", Formula, "Of a circle."),
        new("dimension", Points, "Two points, between which the length is measured and shown."),
        new("side", OneOf("left", "right", "above", "below"), "Where a dimension stands. Left and right measure up; the others, across."),
        new("load", Point, "Where a load arrow acts."),
        new("towards", OneOf("left", "right", "up", "down", "clockwise", "anticlockwise"), "The way that a load pushes or turns."),
        new("label", Text, "Its text. A formula in braces shows its value."),
        new("at", Point, "Where the label points."),
        new("fill", OneOf("concrete", "grout", "wood", "steel", "aluminum", "glass"), "The material of a shape."),
        new("dashed", Flag, "Whether its outline is dashed, as for something hidden."),
        new("limits", Names, "The limits whose worst utilisation colours it. A step with 'use' stands for all the limits below it."),
        new("repeat", Formula, "How many times it is drawn."),
        new("index", Text, "A name for the number of each repeat, from 1."),
        When
    );

    public static readonly ObjectForm Figure = new(
        "a figure",
        new("check", Text, "The check of this spec whose inputs and steps it reads.", Required: true),
        Title,
        About with
        {
            Help = "What it shows, for a reader who cannot see it.",
        },
        When,
        new("values", new MapForm(Value, NameRule.Symbol), "Names for its own formulas. Each may read those before it."),
        new("parts", new MapForm(Part, NameRule.Label), "What it is drawn from, back to front.", Required: true)
    );
}
