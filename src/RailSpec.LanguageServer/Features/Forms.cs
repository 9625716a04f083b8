using RailSpec.Jobs;

namespace RailSpec.LanguageServer;

/// <summary>What the format allows at a path.</summary>
internal static class Forms
{
    public static IEnumerable<Form> At(TomlText text, IEnumerable<string> path) =>
        path.Aggregate(Alternatives(text.IsJob ? JobFormat.File : SpecFormat.File), (forms, key) =>
            forms.SelectMany(form => Inside(form, key)).SelectMany(Alternatives)
        );

    public static IEnumerable<Key> KeysAt(TomlText text, IEnumerable<string> table) =>
        At(text, table).OfType<ObjectForm>().SelectMany(form => form.Keys).DistinctBy(key => key.Name);

    // With the forms that a lone value may stand for.
    private static IEnumerable<Form> Alternatives(Form form) =>
        form switch
        {
            EitherForm either => either.Forms.SelectMany(Alternatives),
            ListForm { OrOne: true } list => Alternatives(list.Item).Prepend(list),
            ObjectForm { Shorthand: { } key } table => Inside(table, key).Prepend(table),
            _ => [form],
        };

    private static IEnumerable<Form> Inside(Form form, string key) =>
        form switch
        {
            ListForm list when Token.IsItem(key) => [list.Item],
            MapForm map when !Token.IsItem(key) => [map.Value],
            ObjectForm table => table.Keys.Where(known => known.Name == key).Select(known => known.Form),
            _ => [],
        };
}
