using RailSpec.Compiler;
using RailSpec.Reports;
using RailSpec.Reports.Documents;

namespace RailSpec.Jobs;

/// <summary>A job file, read as far as it can be. Its mistakes are collected with their places, and never thrown.</summary>
public sealed class JobFile
{
    public const string Ending = SourceFile.JobEnding;

    private readonly Reporter _reporter = new();
    private readonly TableNode? _root;
    private readonly TableNode _header;
    private readonly Attachments _attachments;
    private readonly Paper _paper;
    private readonly UnitSystem _units;

    /// <param name="path">Where it lies. Its specs and pictures are found from there.</param>
    /// <param name="text">Its text, which need not have been saved.</param>
    public JobFile(string path, string text)
    {
        var source = new SourceFile(path, text);
        _root = Parse(source);
        _header = _root?.Table("job") ?? TableNode.Dropped(new(source, 0, 0));
        _attachments = new(path, _header, _reporter);
        (_paper, _units) = (Choice<Paper>("paper", "letter", "a4"), Choice<UnitSystem>("units", UnitWords.US, UnitWords.SI));
        if (_header.Scalar("project") is { } project && string.IsNullOrWhiteSpace(project.Text))
        {
            _reporter.Error(Rule.InvalidValue, project.Place, "The project needs a name, for the cover.");
        }
    }

    /// <summary>The files and folders of specs that it needs compiled.</summary>
    public IReadOnlyList<string> Specs => _attachments.Specs;

    /// <summary>The logo and the pictures of the notes.</summary>
    public IReadOnlyList<string> Pictures => _attachments.PictureFiles;

    /// <exception cref="IOException">The file cannot be read.</exception>
    public static JobFile Read(string path) => new(path, SpecFolder.Read(path));

    /// <summary>Runs every condition.</summary>
    /// <param name="catalogue">The checks, those of <see cref="Specs"/> among them.</param>
    /// <param name="overrides">What wins over the file.</param>
    public JobResult Run(Catalogue catalogue, JobOverrides? overrides = null)
    {
        overrides ??= new();
        var reporter = new Reporter();
        var units = overrides.Units == UnitSystem.Declared ? _units : overrides.Units;
        var runner = _root is null ? null : new ConditionRunner(_root, catalogue, reporter) { LacksSpecs = _attachments.LacksSpecs };
        var conditions = runner?.Run(units) ?? [];
        if (runner is null || _reporter.Failed || reporter.Failed)
        {
            return new(null, Verdict.None, JobProblem.InOrder(_reporter.Problems.Concat(reporter.Problems)));
        }

        var job = new Job(Stated(overrides.Project) ?? Fact("project") ?? "", conditions)
        {
            Number = Fact("number"),
            Firm = Fact("firm"),
            Logo = _attachments.Logo,
            Engineer = Stated(overrides.Engineer) ?? Fact("engineer"),
            Checker = Fact("checker"),
            Date = Stated(overrides.Date) ?? Fact("date"),
            Revision = Fact("revision"),
            Paper = _paper,
            Notes = _attachments.Notes,
            Given = runner.Shared,
        };
        return new(new JobReport(job), job.Verdict, []);
    }

    private static string? Stated(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private string? Fact(string key) => Stated(_header.Text(key));

    // People write A4 and SI, so the letter case is free.
    private T Choice<T>(string key, params string[] options)
        where T : struct, Enum
    {
        if (_header.Scalar(key) is not { } value)
        {
            return default;
        }

        if (options.Contains(value.Text.Trim(), StringComparer.OrdinalIgnoreCase))
        {
            return Enum.Parse<T>(value.Text, ignoreCase: true);
        }

        _reporter.Error(Rule.InvalidValue, value.Place, $"'{key}' cannot be '{value.Text}'. Choose from: {Spelling.List(options)}.");
        return default;
    }

    private TableNode? Parse(SourceFile source)
    {
        if (source.Text.Length > Limits.FileCharacters)
        {
            _reporter.Error(
                Rule.LimitExceeded,
                new(source, 0, 0),
                $"A job file has at most {Limits.FileCharacters} characters. Split the job."
            );
            return null;
        }

        return SpecFile.IsText(source, _reporter) && new TomlReader(source, _reporter).Read() is { } parsed && IsJobOfKnownFormat(parsed)
            ? new FormValidator(_reporter).Validate(parsed, JobFormat.File, source.Name) as TableNode
            : null;
    }

    // The keys of a spec, or of another format, would each be reported as unknown.
    private bool IsJobOfKnownFormat(TableNode root)
    {
        if (root["job"] is null && root.Find("spec") is { } spec)
        {
            _reporter.Error(
                Rule.UnknownKey,
                spec.Place,
                "This is a spec, not a job. Name it under 'specs' in a job; 'railspec new --job' writes one."
            );
            return false;
        }

        if (root.Table("job")?.Scalar("format") is { Kind: ScalarKind.Number, Text: not JobFormat.Version } format)
        {
            _reporter.Error(
                Rule.UnsupportedFormat,
                format.Place,
                $"This job is in format {format.Text}, and this RailSpec reads format {JobFormat.Version}. A later format needs a later RailSpec."
            );
            return false;
        }

        return true;
    }
}
