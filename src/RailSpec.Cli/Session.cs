using System.CommandLine;
using RailSpec.Checks;
using RailSpec.Reports;
using RailSpec.Reports.Documents;

namespace RailSpec.Cli;

/// <summary>One command as it was typed, with the specs that it works on.</summary>
internal sealed class Session(ParseResult parsed, GlobalOptions options, Terminal terminal)
{
    private Catalogue? _own;

    public ParseResult Parsed { get; } = parsed;

    public GlobalOptions Options { get; } = options;

    public Terminal Terminal { get; } = terminal;

    public UserSpecs UserSpecs { get; private set; } = new(parsed.GetValue(options.Specs) ?? []);

    public UnitSystem Units => UnitWords.Parse(Parsed.GetValue(Options.Units)) ?? UnitSystem.Declared;

    /// <summary>Null when the format is to decide.</summary>
    public Detail? Detail => Parsed.GetValue(Options.Detail) is { } name ? Enum.Parse<Detail>(name, ignoreCase: true) : null;

    /// <summary>The user's specs, and the shipped ones that they do not replace.</summary>
    public Catalogue Catalogue => Own.Over(CompiledSpecs.Catalogue);

    /// <summary>That shipped specs are replaced by the user's, or null where none is.</summary>
    public string? Notice =>
        Replacing switch
        {
            [] => null,
            [var id] => $"Your spec '{id}' replaces the shipped one, also for the shipped specs that use it.",
            var ids => $"Your specs replace these shipped ones, also for the shipped specs that use them: {string.Join(", ", ids)}.",
        };

    public PageOptions PageOptions =>
        new(
            Parsed.GetValue(Options.Paper) is { } paper ? Enum.Parse<Paper>(paper, ignoreCase: true) : null,
            Options.Stated(Parsed, "Engineer"),
            [.. Options.Facts(Parsed)],
            Notice
        );

    private Catalogue Own => _own ??= UserSpecs.Load();

    private List<string> Replacing =>
        [
            .. from spec in Own.Specs
            where !spec.Recompiled && CompiledSpecs.Catalogue.Specs.Any(shipped => shipped.Id == spec.Id)
            select spec.Id,
        ];

    /// <summary>The named spec; otherwise the user's own, or all when there are none.</summary>
    public IReadOnlyList<SpecInfo> SpecsFor(string? id) =>
        id is not null ? [Catalogue.Spec(id)]
        : UserSpecs.Any ? [.. Own.Specs.Where(spec => !spec.Recompiled)]
        : Catalogue.Specs;

    /// <summary>The named spec, or else the user's only one.</summary>
    public SpecInfo OneSpec(string? id, string command)
    {
        var specs = SpecsFor(id);
        return specs is [var only]
            ? only
            : throw new UsageException($"{command} takes one spec. Name one of: {Spelling.List([.. specs.Select(spec => spec.Id)])}.");
    }

    /// <summary>Adds files and folders to those of <c>--specs</c>.</summary>
    public void AddSpecs(IEnumerable<string> paths)
    {
        UserSpecs = new([.. UserSpecs.Paths, .. paths]);
        Reload();
    }

    /// <summary>For output that has no room for the notice.</summary>
    public void WriteNotice()
    {
        if (Notice is { } notice)
        {
            Terminal.Complain(notice, "note: ");
        }
    }

    public void Reload() => _own = null;

    public Exit Show(Report report, bool passed = true, params string[] sources)
    {
        new Output(this).Write(report, sources);
        return passed ? Exit.Success : Exit.Finding;
    }
}
