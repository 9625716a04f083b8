using System.Text.Json.Nodes;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>The extreme value that passes, with what governs it and the run at that value.</summary>
public sealed class SolutionReport(Solution solution, UnitSystem units = UnitSystem.Declared) : Report
{
    private readonly Trace? _trace = solution.Value is null ? null : solution.At?.Trace().In(units);

    private ValueShape Shape => solution.Input.Shape;

    public override bool HasDetail => true;

    public override Document ToDocument(Medium medium) => ToDocument(medium, Detail.Full);

    public override Document ToDocument(Medium medium, Detail detail)
    {
        var title = $"{solution.Extreme} {solution.RankedBy?.Name ?? solution.Input.Name} that passes";
        if (_trace is null)
        {
            return new(title, solution.Check.Id, [Answer()]) { Specs = [solution.Check.Spec] };
        }

        var answer = Answer();
        var (run, findings) = (new RunReport(_trace).ToDocument(medium, detail), new RunFindings(_trace, 2));
        return run with
        {
            Title = title,
            Blocks =
                medium == Medium.Page ? [answer, .. run.Blocks]
                : detail == Detail.Full ? [.. findings.Limits(), .. findings.Caveats(), answer]
                : [.. run.Blocks.Where(block => block is not Banner), answer],
        };
    }

    public override JsonObject ToJson() =>
        new JsonObject
        {
            ["format"] = Json.Format,
            ["check"] = solution.Check.Id,
            ["name"] = solution.Input.Name,
            ["value"] = Json.Value(Shape, solution.Value ?? double.NaN),
            ["unit"] = Shape.Unit.Text,
            ["governing"] = solution.Governing,
            ["reason"] = solution.Reason,
            ["conditional"] = _trace?.Conditional ?? false,
            ["assumed"] = Json.Array(_trace?.Assumed.Select(input => input.Name) ?? []),
            ["accepted"] = RunCaveats.ToJson(_trace?.Accepted ?? []),
            ["not_checked"] = RunCaveats.ToJson(_trace?.Unchecked ?? []),
            ["unused"] = RunCaveats.Unused(_trace),
            ["ranges"] = Json.Array(solution.Ranges, range => new JsonObject
            {
                ["from"] = Json.Value(Shape, range.From),
                ["to"] = Json.Value(Shape, range.To),
            }),
        }.With(("by", solution.RankedBy is { } column ? Json.Named(column, solution.Rank ?? double.NaN) : null));

    /// <param name="caveats">In other words than those of the command line.</param>
    internal Banner Answer(IEnumerable<string>? caveats = null)
    {
        if (_trace is null || solution.Value is not { } value)
        {
            return new("No answer", Tone.Bad, [solution.Reason]);
        }

        List<string> reasons =
        [
            $"Governing: {solution.Reason.TrimEnd('.')}.",
            $"Verdict there: {VerdictText.Word(_trace.Verdict, _trace.Conditional)}.",
            .. caveats ?? RunCaveats.Of(_trace),
        ];
        if (solution.Ranges.Count > 1)
        {
            reasons.Add($"Not every value on the way passes. These do: {string.Join("; ", solution.Ranges.Select(Range))}.");
        }

        return new(
            $"{solution.Input.Name} = {Shape.Format(value)}{(solution is { RankedBy: { } column, Rank: { } rank } ? $", with {column.Name} = {column.Shape.Format(rank)}" : "")}",
            VerdictText.ToneOf(_trace.Verdict, _trace.Conditional),
            reasons
        );
    }

    private string Range((double From, double To) range) =>
        range.From == range.To ? Shape.Format(range.From) : $"{Shape.Format(range.From)} to {Shape.Format(range.To)}";
}
