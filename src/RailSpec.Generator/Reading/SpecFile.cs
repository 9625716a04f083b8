using System.Text.RegularExpressions;
using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

/// <summary>One file, read. All of it follows from the source, so two are equal when their sources are.</summary>
internal sealed class SpecFile : IEquatable<SpecFile>
{
    private SpecFile(SourceFile source, TableNode? root, string? id, IReadOnlyList<Problem> problems)
    {
        (Source, Root, Id, Problems) = (source, root, id, problems);
    }

    public SourceFile Source { get; }

    /// <summary>Null when nothing could be read.</summary>
    public TableNode? Root { get; }

    public string? Id { get; }

    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>Each word that a dot joins to another: the ids of the specs that the file may use, as formulas spell them.</summary>
    public IReadOnlyCollection<string> Mentions => field ??= new HashSet<string>(Root is null ? [] : Texts(Root).SelectMany(Qualifiers));

    public static SpecFile Read(SourceFile source)
    {
        var reporter = new Reporter();
        var root =
            IsText(source, reporter) && new TomlReader(source, reporter).Read() is { } parsed && IsKnownFormat(parsed, reporter)
                ? new FormValidator(reporter).Validate(parsed, SpecFormat.File, source.Name) as TableNode
                : null;
        return new(source, root, root is null ? RecoveredId(source) : IdOf(root, reporter), reporter.Problems);
    }

    public static SpecFile Unreadable(SourceFile source, Problem problem) => new(source, null, RecoveredId(source), [problem]);

    /// <summary>An id as a formula spells it, since a hyphen there would be a minus.</summary>
    public static string InFormulas(string id) => id.Replace('-', '_');

    /// <summary>Why a text cannot be the id of a spec, or null when it can.</summary>
    public static string? FaultOfId(string text) =>
        IsId(text) ? null : $"'{text}' cannot be an id. Start with a letter from a to z and go on with such letters, digits, '-' and '_'.";

    public bool Equals(SpecFile? other) => Source.Equals(other?.Source);

    public override bool Equals(object? obj) => Equals(obj as SpecFile);

    public override int GetHashCode() => Source.GetHashCode();

    public static bool IsText(SourceFile source, Reporter reporter)
    {
        if (source.Text.Length > Limits.FileCharacters)
        {
            reporter.Error(
                Rule.LimitExceeded,
                new(source, 0, 0),
                $"A spec file has at most {Limits.FileCharacters} characters. Split it into files with the same id."
            );
        }
        else if (source.Text.IndexOfAny(['\0', '\ufffd']) is >= 0 and var at)
        {
            var cause =
                source.Text[at] == '\0'
                    ? "The file looks like UTF-16 without a byte order mark, or is not text"
                    : "This character is not UTF-8; the file may be in Windows-1252";
            reporter.Error(Rule.Encoding, new(source, at, 1), $"{cause}. Save it as UTF-8.");
        }

        return !reporter.Failed;
    }

    // The keys of another format would each be reported as unknown.
    private static bool IsKnownFormat(TableNode root, Reporter reporter)
    {
        if (root["spec"] is null && root.Find("job") is { } job)
        {
            reporter.Error(Rule.UnknownKey, job.Place, $"This is a job, not a spec. End its name in {SourceFile.JobEnding}.");
            return false;
        }

        if (root.Table("spec")?.Scalar("format") is not { Kind: ScalarKind.Number, Text: not SpecFormat.Version } format)
        {
            return true;
        }

        reporter.Error(
            Rule.UnsupportedFormat,
            format.Place,
            $"This spec is in format {format.Text}, and this RailSpec reads format {SpecFormat.Version}."
        );
        return false;
    }

    private static string? IdOf(TableNode root, Reporter reporter)
    {
        var id = root.Table("spec")?.Scalar("id");
        if (id is null || FaultOfId(id.Text) is not { } fault)
        {
            return id?.Text;
        }

        reporter.Error(Rule.InvalidName, id.Place, fault);
        return null;
    }

    private static bool IsId(string text) =>
        text.Length is > 0 and <= Limits.NameCharacters && char.IsLetter(text[0]) && text.All(IsIdPart);

    private static bool IsIdPart(char c) => c < '\u007f' && (char.IsLetterOrDigit(c) || c is '-' or '_');

    // Knowing whose file this is keeps its users from reporting names that it would have defined.
    private static string? RecoveredId(SourceFile source) =>
        Regex.Match(source.Text, """^[ \t]*id[ \t]*=[ \t]*["']([\w-]+)["']""", RegexOptions.Multiline).Groups[1].Value is var id && IsId(id)
            ? id
            : null;

    private static IEnumerable<string> Texts(Node node) =>
        node switch
        {
            TableNode table => table.Entries.SelectMany(entry => Texts(entry.Value).Append(entry.Key)),
            ListNode list => list.Items.SelectMany(Texts),
            _ => node is ScalarNode { Kind: ScalarKind.Text } scalar ? [scalar.Text] : [],
        };

    private static IEnumerable<string> Qualifiers(string text)
    {
        for (var dot = text.IndexOf('.'); dot >= 0; dot = text.IndexOf('.', dot + 1))
        {
            var joins = dot + 1 < text.Length && !char.IsWhiteSpace(text[dot + 1]);
            for (var start = dot - 1; joins && start >= Math.Max(0, dot - Limits.NameCharacters) && IsIdPart(text[start]); start--)
            {
                if (char.IsLetter(text[start]) && (start == 0 || !IsIdPart(text[start - 1]) || text[start - 1] == '-'))
                {
                    yield return InFormulas(text.Substring(start, dot - start));
                }
            }
        }
    }
}
