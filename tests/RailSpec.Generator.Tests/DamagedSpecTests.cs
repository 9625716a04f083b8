using System.Text.RegularExpressions;
using CsCheck;

namespace RailSpec.Generator.Tests;

/// <summary>Whatever is done to a spec, it gives either placed diagnostics or code that compiles. Each test counts how often it saw either.</summary>
public partial class DamagedSpecTests
{
    private static readonly string[] Splinters =
    [
        "\"",
        "'",
        "[",
        "]",
        "{",
        "}",
        "=",
        ",",
        ".",
        "\n",
        "\\",
        "#",
        "(",
        ")",
        "^",
        "0",
        "1e999",
        "-",
        "\"\"",
        "[]",
        "{}",
        "true",
        "nan",
        "é",
        "\ud83d",
        " in",
        "NA",
    ];

    [Fact]
    public void Stray_characters_give_diagnostics_or_sound_code()
    {
        var text = Specs.ExampleText;
        var damaged = Gen.Select(Gen.Int[0, text.Length - 12], Gen.Int[0, 10], Seeded.OneOf([.. Splinters, ""]))
            .Select((at, length, splinter) => text.Remove(at, length).Insert(at, splinter));

        var (sound, rules) = Outcomes(damaged, count: 200);

        Assert.InRange(sound, 10, 190);
        Assert.InRange(rules.Count, 6, 29);
    }

    // The file stays TOML, so the damage reaches the binders and the emitters.
    [Fact]
    public void A_word_in_place_of_another_gives_diagnostics_or_sound_code()
    {
        var text = Specs.ExampleText;
        var words = Seeded.OneOf([.. WordInQuotes().Matches(text).Cast<Match>()]);
        var damaged = Gen.Select(words, words).Select((old, other) => text.Remove(old.Index, old.Length).Insert(old.Index, other.Value));

        var (sound, rules) = Outcomes(damaged, count: 120);

        Assert.InRange(sound, 20, 100);
        Assert.InRange(rules.Count, 6, 29);
    }

    private static (int Sound, HashSet<string> Rules) Outcomes(Gen<string> specs, int count)
    {
        var (sound, rules) = (0, new HashSet<string>());
        specs.ForAll(
            spec =>
            {
                var errors = Generation.Errors(spec);
                Assert.All(errors, error => Assert.Matches(PlacedError(), error));
                rules.UnionWith(errors.Select(error => PlacedError().Match(error).Groups[1].Value));
                if (errors.Count == 0)
                {
                    Assert.Empty(Generation.CompilerComplaints(spec));
                    sound++;
                }
            },
            count
        );
        return (sound, rules);
    }

    [GeneratedRegex("""(?<=^[^"\n]*(?:"[^"\n]*"[^"\n]*)*"[^"\n]*)\b\w+""", RegexOptions.Multiline)]
    private static partial Regex WordInQuotes();

    [GeneratedRegex(@"^a\.toml\(\d+,\d+\): error (RAIL0[0-2]\d): ")]
    private static partial Regex PlacedError();
}
