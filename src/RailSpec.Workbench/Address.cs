using Microsoft.AspNetCore.WebUtilities;

namespace RailSpec.Workbench;

/// <summary>
/// A page and all that it shows: <c>/kind/subject?name=value</c>. What is not an input is spelt as the command line's flag,
/// which no input can be named.
/// </summary>
internal sealed record Address(string Kind, string Subject, IReadOnlyList<(string Name, string Value)> Pairs)
{
    public const string UnitsFlag = "--units";
    public const string FormatFlag = "--format";

    /// <summary>A form sends the units that it shows, in which a bare number is then read.</summary>
    public const string TypedInFlag = "--typed-in";

    public Address(string kind, string subject = "")
        : this(kind, subject, []) { }

    public string Path => Subject.Length == 0 ? $"/{Kind}" : $"/{Kind}/{Uri.EscapeDataString(Subject)}";

    /// <summary>The last value of a name, or null when it is absent or blank.</summary>
    public string? this[string name] => Pairs.LastOrDefault(pair => pair.Name == name).Value?.Trim() is { Length: > 0 } text ? text : null;

    public static Address Parse(string pathAndQuery)
    {
        var parts = pathAndQuery.Split('?', 2);
        var path = parts[0].Trim('/').Split('/', 2);
        List<(string, string)> pairs = [];
        foreach (var pair in new QueryStringEnumerable(parts.ElementAtOrDefault(1)))
        {
            pairs.Add((pair.DecodeName().ToString(), pair.DecodeValue().ToString()));
        }

        return new(path[0], Uri.UnescapeDataString(path.ElementAtOrDefault(1) ?? ""), pairs);
    }

    /// <summary>The address of a run.</summary>
    public static Address OfRun(CheckInfo check, IEnumerable<(string, string)> given, IEnumerable<Acceptance> acceptances) =>
        new("run", check.Id, [.. given, .. acceptances.Select(accepted => (FilledCheck.AcceptPrefix + accepted.Name, accepted.Reason))]);

    public static bool IsFlag(string name) => name.StartsWith("--", StringComparison.Ordinal);

    /// <summary>The value of <see cref="UnitsFlag"/> that asks for some units, or null where they come unasked.</summary>
    public static string? UnitsUnless(UnitSystem usual, UnitSystem wanted) =>
        UnitWords.Of(wanted) == UnitWords.Of(usual) ? null : UnitWords.Of(wanted);

    /// <exception cref="FormatException">The value names no system of units.</exception>
    public UnitSystem? UnitsAt(string flag) =>
        this[flag] is not { } word ? null : UnitWords.Parse(word) ?? throw new FormatException($"{flag} is us or si, and not '{word}'.");

    /// <summary>The word for the units that it asks for, if it asks.</summary>
    /// <exception cref="FormatException">The word names none.</exception>
    public string? AskedUnits() => UnitsAt(UnitsFlag) is { } units ? UnitWords.Of(units) : null;

    /// <summary>The units that it asks for, or else the usual ones.</summary>
    public UnitSystem UnitsOr(UnitSystem usual) => UnitsAt(UnitsFlag) ?? usual;

    /// <summary>Another page, in the units that this one asks for. A word that names none is not passed on.</summary>
    public Address LeadingTo(Address other) =>
        this[UnitsFlag] is { } word && UnitWords.Parse(word) is not null ? other.With(UnitsFlag, word) : other;

    /// <summary>With one name set, or taken out by a null.</summary>
    public Address With(string name, string? value) =>
        this with
        {
            Pairs = [.. Pairs.Where(pair => pair.Name != name), .. value is null ? [] : new[] { (name, value) }],
        };

    public override string ToString() =>
        Path + (Pairs.Count == 0 ? "" : "?" + string.Join('&', Pairs.Select(pair => $"{Escape(pair.Name)}={Escape(pair.Value)}")));

    private static string Escape(string text) => Uri.EscapeDataString(text).Replace("%20", "+");
}
