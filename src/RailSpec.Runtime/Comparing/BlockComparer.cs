using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>Gives each cell of a block its status, running each distinct case once.</summary>
internal sealed class BlockComparer(PublishedBlock block)
{
    private readonly Dictionary<(PublishedRun, Runner), (Frame Frame, Stop? Stop)> _runs = [];

    public ComparedValue Compare(PublishedCell cell, int position)
    {
        var blank = new ComparedValue(block, cell, position);
        var value = cell.Seeks is { } end ? new Allowable(cell, end, cell.Run.Accepting).Fill(blank) : Fill(blank);
        if (cell.Printed is null)
        {
            return value;
        }

        var status = Judge(cell, cell.Printed, value.Computed);
        return status == ComparisonStatus.Mismatch ? Account(value, cell.Printed) : value with { Status = status };
    }

    private ComparedValue Fill(ComparedValue blank)
    {
        var cell = blank.Cell;
        var (frame, stop) = Run(cell.Run, cell.Run.Check.Runner);
        var computed = Recompute(cell, cell.Run.Check.Runner);
        return blank with
        {
            Computed = computed,
            Verdict = stop is null ? VerdictOf(cell.Run, frame) : null,
            Refusal = computed is not null ? null : stop?.Explain(frame) ?? $"'{cell.Name}' was skipped or not given.",
        };
    }

    private static Verdict VerdictOf(PublishedRun run, Frame frame) =>
        run.Accepted.Count == 0 ? frame.Outcome.Verdict : new Trace(frame, acceptances: run.Accepted).Verdict;

    // A printed allowable that goes beyond the recomputed one says that something passes which does not.
    private static bool ClaimsTooMuch(ComparedValue value, string printed) =>
        (value.Cell.Seeks, value.Computed) switch
        {
            (null, _) => false,
            (_, null) => true,
            (Extreme.Largest, { Number: { } largest }) => Reading.Parse(printed).Number > largest,
            (_, { Number: { } smallest }) => Reading.Parse(printed).Number <= smallest,
            _ => false,
        };

    private ComparedValue Account(ComparedValue value, string printed)
    {
        var cell = value.Cell;
        value = value with { AsPrinted = cell.Recipe is null ? null : Recompute(cell, cell.Recipe.Runner) };
        var movers =
            cell.Recipe is not null && Judge(cell, printed, value.AsPrinted) != ComparisonStatus.Mismatch
                ? Movers(cell, cell.Recipe)
                : null;
        var (status, errata) =
            cell.Show is null && cell.Errata.Count > 0 ? (ComparisonStatus.Unsupported, movers ?? cell.Errata)
            : movers is not null ? (cell.Pinned ? ComparisonStatus.Unexplained : ComparisonStatus.Erratum, movers)
            : cell.Errata.Count > 0 && ClaimsTooMuch(value, printed) ? (ComparisonStatus.Unsupported, cell.Errata)
            : cell.CoveredBy.Count > 0 ? (ComparisonStatus.Unexplained, cell.CoveredBy)
            : (ComparisonStatus.Mismatch, []);
        return value with { Status = status, Errata = errata };
    }

    // An erratum earns a value only if leaving it out moves that value, so one that merely rides along is found idle.
    private List<string> Movers(PublishedCell cell, Recipe recipe)
    {
        var all = Recompute(cell, recipe.Runner);
        var movers = recipe.Parts.Where(part => part.Without is null || !Same(all, Recompute(cell, part.Without))).ToList();
        return [.. (movers.Count > 0 ? movers : recipe.Parts).Select(part => part.Erratum)];
    }

    private static bool Same(Recomputed? a, Recomputed? b) =>
        a?.Number is { } first && b?.Number is { } second ? Tolerance.Same(first, second) : a == b;

    private static ComparisonStatus Judge(PublishedCell cell, string printed, Recomputed? computed) =>
        computed switch
        {
            { Number: { } number } => PrintRule.Compare(Reading.Parse(printed), number, cell.Rounded),
            { Text: var text } when text == printed => ComparisonStatus.Match,
            _ => ComparisonStatus.Mismatch,
        };

    private Recomputed? Recompute(PublishedCell cell, Runner runner)
    {
        if (cell.Seeks is { } end)
        {
            return new Allowable(cell, end, cell.Run.Accepting.RunBy(runner)).Fill(new(block, cell, 0)).Computed;
        }

        var (frame, stop) = Run(cell.Run, runner);
        return stop is not null ? null
            : cell.Show is null ? new(null, Unit.None, VerdictOf(cell.Run, frame).Word())
            : frame.Find(cell.Show) is not var (info, value) ? null
            : info.Shape.Kind is ValueKind.Bool or ValueKind.Choice ? new(null, Unit.None, info.Shape.Format(value))
            : InPrintedUnit(cell, info, value.Number);
    }

    private static Recomputed InPrintedUnit(PublishedCell cell, ValueInfo info, double inBaseUnits)
    {
        Reading? printed = cell.Printed is null ? null : Reading.Parse(cell.Printed);
        var unit =
            printed?.Unit is { IsNone: false } own ? own
            : cell.Unit is null ? info.Shape.Unit
            : Unit.Parse(cell.Unit);
        var number = unit.FromBase(inBaseUnits);
        var printedDigits = printed is { Number: not 0 } print ? 1 + (int)Math.Log10(Math.Abs(print.Number) / print.LastDigit + 0.5) : 0;
        return new(
            number,
            unit,
            NumberText.Significant(number, Math.Clamp(printedDigits, info.Digits ?? NumberText.DefaultDigits, NumberText.FullDigits))
        );
    }

    private (Frame Frame, Stop? Stop) Run(PublishedRun run, Runner runner)
    {
        if (!_runs.TryGetValue((run, runner), out var result))
        {
            var stop = default(Stop);
            result = runner(run.Check.ReadInputs(run.Given), ref stop, out var frame) ? (frame, null) : (frame, stop);
            _runs[(run, runner)] = result;
        }

        return result;
    }
}
