namespace RailSpec.Workbench;

/// <summary>The highest ratio of a check against one input, round the answer of a solution and the present value.</summary>
internal static class RatioChart
{
    private const int Points = 40;

    // A higher ratio would flatten the part that matters.
    private const double HighestShown = 2.5;

    /// <summary>Null where there is no curve to draw.</summary>
    public static Chart? Of(Solution solution, IEnumerable<(string Name, string Value)> others, Value present, string label)
    {
        var (check, input, shape) = (solution.Check, solution.Input, solution.Input.Shape);
        var inputs = check.ReadInputs(others, check.Inputs[check.IndexOf(input)]);
        var answer = solution.Value ?? (solution.Ranges is [var (first, _), ..] ? first : null);
        var marks = new[] { answer, present.Number }.OfType<double>().Where(double.IsFinite).ToList();
        if (shape.Kind == ValueKind.Choice || marks.Count == 0)
        {
            return null;
        }

        var margin = marks.Max(Math.Abs) is > 0 and var size ? size / 2 : shape.Unit.ToBase(1);
        var (low, high) = (
            Math.Max(marks.Min() - margin, Math.Max(shape.Min, marks.Min() < 0 ? double.MinValue : 0)),
            Math.Min(marks.Max() + margin, shape.Max)
        );
        var runs = Enumerable
            .Range(0, Points + 1)
            .Select(i => low + (high - low) * i / Points)
            .Concat(marks)
            .Select(at => shape.Kind == ValueKind.Integer ? Math.Round(at) : at)
            .Distinct()
            .Order()
            .Select(at =>
            {
                inputs[check.IndexOf(input)] = at;
                return (X: shape.Unit.FromBase(at), Run: check.Assess(inputs));
            })
            .Where(point => point.Run is { Verdict: not null, Ratio: <= HighestShown })
            .ToList();
        return runs.Count < 2
            ? null
            : new(
                Sentences.WithUnit(label, shape.Unit),
                "Demand over capacity",
                null,
                [
                    new(
                        "Highest ratio",
                        [.. runs.Select(point => (point.X, point.Run.Ratio, point.Run.Verdict == Verdict.Pass ? point.Run.Ratio : null))]
                    ),
                    new("Limit", [(runs[0].X, 1, null), (runs[^1].X, 1, null)]),
                ]
            )
            {
                Caption = "Circles mark the values that pass. Under the limit, a value without one is outside the check's scope.",
            };
    }
}
