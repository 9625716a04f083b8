using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

internal static class RunJson
{
    public static JsonObject Of(Trace trace)
    {
        var values = trace.Values.Where(value => value.Absence is null).ToList();
        var named = trace.Values.Select(value => value.Name).ToHashSet();

        // What only a formula names, such as loads.T or d[2], stands for the values that it is taken from.
        IEnumerable<TraceValue> Listed(IEnumerable<TraceValue> sources) =>
            sources.SelectMany(source => source.Role == TraceRole.Data || named.Contains(source.Name) ? [source] : Listed(source.Sources));
        JsonArray From(IEnumerable<TraceValue> sources) => Json.Array(Listed(sources).Select(source => source.Name).Distinct());
        var data = Listed(values.SelectMany(value => value.Sources).Concat(trace.Limits.SelectMany(limit => limit.Operands)))
            .Where(source => source is { Role: TraceRole.Data, Absence: null });
        return new JsonObject
        {
            ["format"] = Json.Format,
            ["check"] = trace.Check.Id,
            ["verdict"] = trace.Verdict.Word(),
            ["conditional"] = trace.Conditional,
            ["governing"] = trace.Governing?.Name,
            ["inputs"] = Json.Object(
                values.Where(value => value.Role == TraceRole.Input),
                value => value.Name,
                value =>
                    Valued(value)
                        .With(
                            ("assumed", value.Assumed),
                            ("formula", value.Formula?.ToString()),
                            ("from", From(value.Formula is null ? [] : value.Sources))
                        )
            ),
            ["steps"] = Json.Object(
                values.Where(value => value.Role is TraceRole.Step or TraceRole.Argument),
                value => value.Name,
                value => Step(value, trace).With(("from", From(value.Sources)))
            ),
            ["limits"] = Json.Object(
                trace.Limits,
                limit => limit.Name,
                limit => Limit(limit).With(("from", From(limit.Operands)), ("case", trace.CaseBehind(limit)))
            ),
            ["scope"] = Json.Object(
                trace.Scope,
                line => line.Name,
                line =>
                    new JsonObject
                    {
                        ["holds"] = line.Holds,
                        ["formula"] = line.Formula.ToString(),
                        ["cite"] = line.Cite.ToString(),
                    }.With(
                        ("about", line.Info.About),
                        ("judgement", line.Info.Judgement ? true : null),
                        ("accepted", line.AcceptedBy is null ? null : true)
                    )
            ),
            ["by_others"] = Json.Object(
                trace.ByOthers,
                line => line.Name,
                line => new JsonObject
                {
                    ["about"] = line.Info.About,
                    ["show"] = Json.Object(line.Shown.DistinctBy(value => value.Name), value => value.Name, Valued),
                }
            ),
            ["errata"] = Json.Array(trace.Errata, touch => ErratumText.ToJson(touch.Erratum).With(("affects", Json.Array(touch.Results)))),
            ["not_checked"] = RunCaveats.ToJson(trace.Unchecked),
            ["unused"] = RunCaveats.Unused(trace),
            ["accepted"] = RunCaveats.ToJson(trace.Accepted),
        }.With(
            (
                "data",
                Json.Object(
                    data.DistinctBy(cell => cell.Name),
                    cell => cell.Name,
                    cell =>
                        Valued(cell)
                            .With(("cite", cell.Cite?.ToString()), ("from", cell.ChosenBy is { } key ? Json.Array([key.Name]) : null))
                )
            )
        );
    }

    public static JsonObject Valued(TraceValue value) =>
        new JsonObject { ["value"] = Json.Value(value.Shape, value.Value), ["unit"] = value.Shape.Unit.Text }.With(
            ("left_out", value.LeftOut > 0 ? value.LeftOut : null)
        );

    private static JsonObject Step(TraceValue value, Trace trace) =>
        Valued(value)
            .With(
                ("formula", value.Formula?.ToString()),
                ("cite", (value.Cite ?? trace.Check.Cite).ToString()),
                ("when", value.Conditions is [.., { Held: true } condition] ? condition.Formula.ToString() : null),
                ("capacity", value.IsCapacity ? true : null),
                ("keys", Json.Array(value.Value.Items is null ? [] : value.Shape.Options)),
                ("between", value.Find is { } range ? Json.Array([range.From.ToString(), range.To.ToString()]) : null),
                ("sides", value.Find is { } find ? Json.Value(find.Shape, new[] { find.Left, find.Right }) : null),
                ("sides_unit", value.Find?.Shape.Unit.Text)
            );

    private static JsonObject Limit(TraceLimit limit) =>
        new JsonObject
        {
            ["demand"] = Json.Number(limit.Info.Shape.Unit.FromBase(limit.Demand)),
            ["capacity"] = Json.Number(limit.Info.Shape.Unit.FromBase(limit.Capacity)),
            ["unit"] = limit.Info.Shape.Unit.Text,
            ["ratio"] = Json.Number(limit.Ratio),
            ["passed"] = limit.Passed,
            ["formula"] = LimitText.Inequality(limit),
            ["cite"] = limit.Cite.ToString(),
        }.With(
            ("fault", limit.Fault),
            ("judgement", limit.Info.Judgement ? true : null),
            ("accepted", limit.AcceptedBy is null ? null : true)
        );
}
