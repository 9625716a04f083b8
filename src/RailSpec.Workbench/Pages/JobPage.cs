using RailSpec.Jobs;

namespace RailSpec.Workbench;

/// <summary>The conditions that have been collected. Its package is made from the job file that it offers, so the two cannot differ.</summary>
internal sealed class JobPage(Shelf shelf, Address address)
{
    public const string NameKey = "name";
    public const string RunKey = "run";
    public const string ReplacesFlag = "--replaces";

    private const string Untitled = "Untitled project";

    private static readonly string[] FactKeys = ["project", "number", "firm", "engineer", "checker", "date", "revision"];

    private readonly List<Condition> _conditions = [.. ConditionsIn(address)];

    private string? Units => address.AskedUnits();

    private IEnumerable<(string Key, string Text)> Facts => from key in FactKeys where Fact(key) is not null select (key, Fact(key) ?? "");

    public Page ToPage()
    {
        var facts = FactKeys.Select(key => new Field(key, PlainWords.Capital(key), Fact(key))
        {
            Placeholder = key == "project" ? Untitled : "",
        });
        var form = Form.Live(
            "/job",
            "The job",
            $"""
            <div id="form-head" class="form-head">{Form.Units(address.UnitsOr(shelf.Units))}</div>
            {Form.Group("conditions", "Conditions", _conditions.Select(FieldOf))}{Form.Group("cover", "For the cover", facts)}
            """
        );
        var (outcome, result, download) = Result();
        return Page.Split(
            "Job",
            $"<p>The address of this page holds the job. This browser also keeps the one that you are collecting.</p>",
            form,
            outcome,
            result
        ) with
        {
            Address = AddressOf(_conditions),
            Download = download,
        };
    }

    private static IEnumerable<Condition> ConditionsIn(Address address)
    {
        var (name, number) = ("", 0);
        foreach (var (key, value) in address.Pairs)
        {
            if (key == RunKey)
            {
                number++;
                yield return new(number, name, Address.Parse(value));
            }

            name = key == NameKey ? value.Trim() : "";
        }
    }

    // The command line's --project, --engineer and --date serve until the page says otherwise.
    private string? Fact(string key) =>
        address[key] ?? shelf.Options.Facts.FirstOrDefault(fact => fact.Label == PlainWords.Capital(key)).Text;

    private Address AddressOf(IEnumerable<Condition> conditions) =>
        new Address(
            "job",
            "",
            [.. Facts, .. conditions.SelectMany(one => new[] { (NameKey, one.Typed), (RunKey, one.Run.ToString()) })]
        ).With(Address.UnitsFlag, Units);

    private Field FieldOf(Condition condition) =>
        new(NameKey, $"Name of condition {condition.Number}", condition.Typed)
        {
            Id = $"condition-{condition.Number}",
            Placeholder = condition.Name,
            Help = $"{condition.Run.Subject}: {Sentences.Pairs(condition.Run.Pairs)}",
            Problem = _conditions.Exists(other =>
                other.Number < condition.Number && other.Name.Equals(condition.Name, StringComparison.OrdinalIgnoreCase)
            )
                ? "Another condition has this name."
                : null,
            Beside = $"""
                {Form.Hidden(RunKey, condition.Run.ToString())}
                <a class="solve" href="{condition.Run.With(Address.UnitsFlag, Units).With(ReplacesFlag, $"{condition.Number} {condition.Run}")}" data-opens aria-label="Open {condition.Name}">Open</a>
                <a class="solve" href="{AddressOf(
                    _conditions.Where(other => other != condition)
                )}" data-go aria-label="Remove {condition.Name}">Remove</a>
                """,
        };

    private (Outcome, Markup, Download?) Result()
    {
        if (_conditions.Count == 0)
        {
            return (
                new("No conditions yet", Tone.Quiet, Markup.None),
                $"""<div class="beginning"><p><a href="/">Check a guard</a>, and press “Add to job”. The conditions that you collect become one package, with a cover, contents and reactions.</p></div>""",
                null
            );
        }

        if (_conditions.Find(condition => !HasCheck(condition.Run.Subject)) is { } lost)
        {
            return (
                new("No package", Tone.Bad, $"{lost.Name} needs '{lost.Run.Subject}'. Start the workbench with its spec, or remove it."),
                Markup.None,
                null
            );
        }

        List<(string, FilledCheck)> filled = [.. _conditions.Select(condition => (condition.Name, new FilledCheck(shelf, condition.Run)))];
        List<(string Key, string)> facts =
        [
            .. Facts.Append((Key: "project", Untitled)).DistinctBy(fact => fact.Key),
            .. Units is { } units ? new[] { ("units", units) } : [],
        ];
        var run = new JobFile("workbench" + JobFile.Ending, JobText.Of(facts, [], filled)).Run(shelf.Catalogue);
        if (run.Package is not JobReport package)
        {
            return (new("No package", Tone.Bad, $"{string.Join(' ', run.Problems.Select(problem => problem.Message))}"), Markup.None, null);
        }

        var (here, document) = (AddressOf(_conditions), shelf.Options.AppliedTo(package.Summary()));
        var verdict = document.Blocks.OfType<Banner>().First();
        return (
            new(
                verdict.Word,
                verdict.Tone,
                Markup.None,
                $"""{Downloads.Links(here)}<a class="button" href="{here.With(Address.FormatFlag, Downloads.JobFormat)}" data-download>Job file</a>"""
            ),
            Page.Whole(document),
            new(FileName(), package, JobText.Of(facts, [.. shelf.SpecPaths.Select(Path.GetFullPath)], filled))
        );
    }

    private bool HasCheck(string id) => shelf.Catalogue.Specs.Any(spec => spec.CheckNames.Any(check => $"{spec.Id}.{check}" == id));

    private string FileName() =>
        string.Join(
            '-',
            string.Concat((Fact("project") ?? "").Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .DefaultIfEmpty("project")
        );

    private sealed record Condition(int Number, string Typed, Address Run)
    {
        public string Name => Typed.Length > 0 ? Typed : $"Condition {Number}";
    }
}
