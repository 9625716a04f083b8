namespace RailSpec.Workbench;

/// <summary>An input and its choices, as a reader would name them.</summary>
internal static class InputWords
{
    public static string Label(ValueInfo input) =>
        ReadsAsWords(input.Name) ? PlainWords.AsTitle(input.Name)
        : input.About is { } about ? PlainWords.Brief(about)
        : input.Name;

    public static string InSentence(ValueInfo input) => PlainWords.Small(Label(input));

    /// <summary>What the spec says of it beyond its label.</summary>
    public static string Help(ValueInfo input)
    {
        var (label, about) = (Label(input), input.About?.TrimEnd('.') ?? "");
        var isRepeated =
            about == label
            || about.StartsWith(label + "; ", StringComparison.Ordinal)
            || about.StartsWith(label + ". ", StringComparison.Ordinal);
        return isRepeated ? PlainWords.Capital(about[label.Length..].TrimStart(';', '.', ' ')) : about;
    }

    public static string Choice(ValueInfo input, int position) => TraceValue.ChoiceInWords(input, position);

    /// <summary>A value as it was typed, or a choice by its title.</summary>
    public static string Of(ValueInfo input, string typed) =>
        input.Shape.IsChoiceOrBool() ? Choice(input, (int)input.Shape.Parse(typed).Number) : typed;

    // Like top_rail, and unlike f_c, lambda or a short word such as irc.
    private static bool ReadsAsWords(string name) =>
        name.Length > 3 && name.Split('_')[0].All(char.IsLower) && Typeset.Symbol(name) is MathName { IsItalic: false };
}
