namespace RailSpec.Workbench;

/// <summary>The largest or smallest value of one input that passes, with a chart of the ratio against it.</summary>
internal sealed class SolvePage
{
    public const string LargestFlag = "--max";
    public const string SmallestFlag = "--min";

    private readonly Address _asked;
    private readonly FilledCheck _filled;
    private readonly string _sought;
    private readonly Extreme _extreme;

    public SolvePage(Shelf shelf, Address address)
    {
        (_asked, _filled) = (address, new(shelf, address));
        (_sought, _extreme) = address[LargestFlag] is { } largest
            ? (largest, Extreme.Largest)
            : (address[SmallestFlag] ?? "", Extreme.Smallest);
    }

    private string InputName => DottedNames.First(_sought);

    public Page ToPage()
    {
        var unready = _filled.Bad.Concat(_filled.Lacking).Where(entry => entry.Name != InputName).ToList();
        if (unready.Count > 0)
        {
            return ErrorPages.Of(
                _asked,
                "The other inputs come first",
                $"Give or correct: {string.Join(", ", unready.Select(entry => InputWords.InSentence(entry.Input)))}."
            );
        }

        List<(string, string)> others = [.. _filled.Typed.Where(pair => pair.Name != InputName)];
        Solution Solve(Extreme extreme) =>
            Solver.Solve(_filled.Check.Accepting(_filled.Acceptances), _sought, extreme, others, _filled.Units);

        // More of a size or a strength never fails, and then the other end is what an engineer wants.
        var asked = Solve(_extreme);
        var solution = IsUnbounded(asked) ? Solve(_extreme == Extreme.Largest ? Extreme.Smallest : Extreme.Largest) : asked;
        var label = InputWords.Label(solution.Input);
        var title =
            $"{label}: the {solution.Extreme.InLowerCase()}{(solution.RankedBy is { } column ? $" {PlainWords.Of(DottedNames.Last(column.Name))}" : "")} that passes";
        var report = new SolutionReport(solution, _filled.Units);
        Block[] answer =
            IsUnbounded(solution) ? [new Banner("Nothing in this check bounds it", Tone.Caution, [])]
            : solution == asked ? [Answer(solution, report)]
            : [new Paragraph($"Nothing in this check sets a {_extreme.InLowerCase()} value."), Answer(solution, report)];
        var chart = RatioChart.Of(solution, others, _filled.Entries.First(entry => entry.Name == InputName).Value, label);
        return Page.Plain(
            title,
            $"""
            <h1>{title}</h1>{Page.Blocks(answer)}
            <p class="actions">{Use(solution)}{Markup.If(solution == asked, OtherEnd(solution))}</p>
            {(chart is null ? Markup.None : Page.Blocks(chart))}
            <p class="alone"><a href="{_filled.Address}">To the calculation</a></p>
            """
        ) with
        {
            Download = new(_filled.Check.Id, report),
        };
    }

    private static bool IsUnbounded(Solution solution) => solution is { Value: null, At.Verdict: Verdict.Pass };

    // The report's own banner, without the names that a command line takes.
    private Banner Answer(Solution solution, SolutionReport report)
    {
        if (solution is not { Value: { } value, At: { } at })
        {
            return solution.Obstacle is { } nearest
                ? new("No value passes", Tone.Bad, [$"The nearest is stopped by: {PlainWords.Small(PlainWords.Title(nearest.Line))}."])
                : report.Answer();
        }

        var trace = at.Trace().In(_filled.Units);
        var banner = report.Answer(CalcFindings.Of(trace).Caveats());
        var rank = solution is { RankedBy: { } column, Rank: { } size } ? $", at {column.Shape.Format(size)}" : "";
        return banner with
        {
            Word = PlainWords.Capital(InputWords.Of(solution.Input, solution.Input.Shape.Format(value))) + rank,
            Reasons = solution.Obstacle is { } obstacle
                ? [$"Governing: {PlainWords.Small(PlainWords.Title(obstacle.Line))}.", .. banner.Reasons.Skip(1)]
                : banner.Reasons,
        };
    }

    private Markup Use(Solution solution) =>
        solution.Value is { } value && solution.Input.Shape.Format(value) is var typed
            ? $"""<a class="button primary" href="{_filled.Address.With(InputName, typed)}" data-go>Use {InputWords.Of(solution.Input, typed)}</a>"""
            : Markup.None;

    private Markup OtherEnd(Solution solution)
    {
        var (from, to, words) =
            _extreme == Extreme.Largest ? (LargestFlag, SmallestFlag, "smallest") : (SmallestFlag, LargestFlag, "largest");
        return Markup.If(
            solution.Input.Shape.Kind != ValueKind.Choice,
            $"""<a class="button" href="{_asked.With(from, null).With(to, _sought)}" data-panel>Find the {words}</a>"""
        );
    }
}
