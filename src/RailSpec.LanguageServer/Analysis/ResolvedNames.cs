namespace RailSpec.LanguageServer;

/// <summary>Keeps what the binder found each name to mean. Their exact places are worked out only if someone asks.</summary>
internal sealed class ResolvedNames : INameListener
{
    private readonly List<(string Path, Func<TomlText, IEnumerable<Mention>> Mentions)> _resolved = [];

    public IEnumerable<Mention> In(TomlText text) =>
        _resolved.Where(resolved => resolved.Path == text.Path).SelectMany(resolved => resolved.Mentions(text));

    public void Part(Place place, SpecModel spec, string section, string name) =>
        _resolved.Add((place.File.Path, text => At(text, Find(text, place, name, section is "check"), new(spec.Id, section, name))));

    public void Member(ScalarNode formula, int end, CheckModel check, Member member) => InFormula(formula, end, Symbol.Of(check, member));

    public void Column(ScalarNode formula, int end, DataModel data, string name) =>
        InFormula(formula, end, Symbol.Of(data, Symbol.Columns, name));

    public void Row(ScalarNode formula, int end, DataModel data, string key) => InFormula(formula, end, Symbol.Of(data, Symbol.Rows, key));

    public void Path(Place place, string dotted, CheckModel check) =>
        _resolved.Add(
            (place.File.Path, text =>
                Find(text, place, dotted, isLast: true) is { } start ? DottedName.Mentions(text, start, dotted, check) : []
            )
        );

    private static IEnumerable<Mention> At(TomlText text, int? start, Symbol symbol) =>
        start is { } at && at >= 0 && at <= text.Text.Length && text.Text.AsSpan(at).StartsWith(symbol.Name) ? [new(text, at, symbol)] : [];

    // The place of a dotted key is that of its last part, so the name may start before it.
    private static int? Find(TomlText text, Place place, string name, bool isLast)
    {
        bool IsNamePart(int at) => at >= 0 && at < text.Text.Length && (char.IsLetterOrDigit(text.Text[at]) || text.Text[at] == '_');

        var from = Math.Max(0, Math.Min(place.Span.Start, place.Span.End - name.Length));
        var starts = Enumerable
            .Range(from, Math.Max(0, place.Span.End - name.Length - from + 1))
            .Where(at => text.Text.AsSpan(at).StartsWith(name) && !IsNamePart(at - 1) && !IsNamePart(at + name.Length))
            .Select(at => (int?)at);
        return isLast ? starts.LastOrDefault() : starts.FirstOrDefault();
    }

    // A name that was cut out of other text has no offsets of its own in the file.
    private void InFormula(ScalarNode formula, int end, Symbol symbol) =>
        _resolved.Add(
            (formula.Place.File.Path, text =>
                At(
                    text,
                    formula.Kind == ScalarKind.Text
                        ? formula.Part(end - symbol.Name.Length, end).Start
                        : Find(text, formula.Place, formula.Text, isLast: true) + end - symbol.Name.Length,
                    symbol
                )
            )
        );
}
