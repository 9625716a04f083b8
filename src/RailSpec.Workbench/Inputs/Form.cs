namespace RailSpec.Workbench;

/// <summary>The parts that every form has.</summary>
internal static class Form
{
    /// <summary>A form whose page follows it. Without the script, its button loads that page.</summary>
    /// <param name="path">Of the page.</param>
    /// <param name="label">What it holds.</param>
    /// <param name="content">Its fields.</param>
    /// <param name="followsTyping">False where an answer is slow, so that it waits until a field is left.</param>
    public static Markup Live(string path, string label, Markup content, bool followsTyping = true) =>
        $"""
            <form id="inputs" action="{path}" aria-label="{label}" autocomplete="off" data-live="{(followsTyping ? "input" : "change")}">
            {content}<p id="submit" class="fallback"><button class="button primary">Update</button> Without scripts, the result is that of the last update, and a job is not collected.</p>
            </form>
            """;

    public static Markup Group(string id, string legend, IEnumerable<Field> fields) =>
        fields.ToList() is [_, ..] some
            ? $"""<fieldset id="{id}"><legend>{legend}</legend>{some.Select(field => field.ToMarkup())}</fieldset>"""
            : Markup.None;

    public static Markup Hidden(string name, string? value) => $"""<input type="hidden" name="{name}" value="{value}">""";

    /// <summary>Links that lead to fields.</summary>
    public static Markup LinksTo(IEnumerable<Entry> entries) =>
        $"{entries.Select(Markup (entry, i) => $"""{(i == 0 ? "" : ", ")}<a href="#{Field.IdOf(entry.Name)}" data-focus>{InputWords.InSentence(entry.Input)}</a>""")}";

    public static Markup Units(UnitSystem shown)
    {
        Markup Choice(UnitSystem units) =>
            $"""<label><input type="radio" name="{Address.UnitsFlag}" value="{UnitWords.Of(units)}"{(UnitWords.Of(units) == UnitWords.Of(shown) ? " checked" : "")}><span>{units.ToString()}</span></label>""";

        return $"""
            <div id="units" class="units" role="radiogroup" aria-label="Units">{Choice(UnitSystem.US)}{Choice(UnitSystem.SI)}{Hidden(
                Address.TypedInFlag,
                UnitWords.Of(shown)
            )}</div>
            """;
    }
}
