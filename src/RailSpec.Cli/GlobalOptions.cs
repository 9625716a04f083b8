using System.CommandLine;
using RailSpec.Reports;

namespace RailSpec.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class GlobalOptions
{
    public Option<string[]> Specs { get; } =
        new("--specs")
        {
            Description = "A spec file, or a folder of them, to compile. Repeatable.",
            HelpName = "FILE_OR_DIR",
            Recursive = true,
        };

    public Option<string> Format { get; } =
        new Option<string>("--format")
        {
            Description = "The default is text, or what the name after --out ends in.",
            Recursive = true,
        }.AcceptOnlyFromAmong(OutputFormat.Names);

    public Option<string> Out { get; } =
        new("--out")
        {
            Description = "Writes to this file and not to the terminal.",
            HelpName = "FILE",
            Recursive = true,
        };

    public Option<string> Units { get; } =
        new Option<string>("--units")
        {
            Description = "Shows results in these units. The default is each spec's own.",
            Recursive = true,
        }.AcceptOnlyFromAmong(UnitWords.US, UnitWords.SI);

    public Option<string> Detail { get; } =
        new Option<string>("--detail")
        {
            Description =
                "How much of a calculation to show. The default is calc for a page, what fits for a terminal, and otherwise full.",
            Recursive = true,
        }.AcceptOnlyFromAmong("summary", "calc", "full");

    public Option<string> Paper { get; } =
        new Option<string>("--paper")
        {
            Description = "The page size of PDF, Word and printed HTML. The default is letter.",
            Recursive = true,
        }.AcceptOnlyFromAmong("letter", "a4");

    public IReadOnlyList<(string Label, Option<string> Option)> TitleBlock { get; } =
    [Fact("Project", "--project"), Fact("Engineer", "--engineer"), Fact("Date", "--date")];

    /// <summary>What was typed for a fact of the title block.</summary>
    public string? Stated(ParseResult parsed, string label) => parsed.GetValue(TitleBlock.First(fact => fact.Label == label).Option);

    /// <summary>The facts of the title block that were typed.</summary>
    public IEnumerable<(string Label, string Text)> Facts(ParseResult parsed) =>
        TitleBlock.SelectMany(fact => parsed.GetValue(fact.Option) is { } text ? [(fact.Label, text)] : Array.Empty<(string, string)>());

    public void AddTo(Command root)
    {
        Option[] options = [Specs, Format, Out, Units, Detail, Paper, .. TitleBlock.Select(fact => fact.Option)];
        foreach (var option in options)
        {
            root.Options.Add(option);
        }
    }

    private static (string, Option<string>) Fact(string label, string name) =>
        (
            label,
            new(name)
            {
                Description = "For the title block.",
                HelpName = "TEXT",
                Recursive = true,
            }
        );
}
