using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>
/// Records the positions that a spec's code takes from libraries in other assemblies. If a later version of a library
/// moves one, the spec refuses to run, where it would otherwise read another row.
/// </summary>
internal sealed class LibraryEmitter(Names names)
{
    public const string Refusal = "_Libraries.Refusal";

    /// <summary>A test for each thing that the checks rely on.</summary>
    public List<string> Tests(IEnumerable<CheckModel> checks) => [.. checks.SelectMany(Tests).OfType<string>().Distinct()];

    /// <summary>The same for a figure.</summary>
    public List<string> Tests(FigureModel figure)
    {
        var values = figure.Formulas.SelectMany(formula => formula.Value.WithDescendants()).ToList();
        var data = values.SelectMany(value => new[] { value.Type.Data, value.Type.Rows });
        return [.. data.Distinct().Select(Rows).Concat(Reads(values)).OfType<string>().Distinct()];
    }

    private static string Listed(IEnumerable<string> texts) => string.Concat(texts.Select(text => ", " + Literal(text)));

    private IEnumerable<string?> Tests(CheckModel check)
    {
        var values = check.Formulas.SelectMany(formula => formula.Value.WithDescendants()).ToList();
        var data = check
            .Inputs.Select(input => input.Type)
            .Concat(values.Select(value => value.Type))
            .SelectMany(type => new[] { type?.Data, type?.Rows })
            .Concat(check.Data.Values);
        var arguments = check
            .Steps.SelectMany(step => step.Cases)
            .SelectMany(branch => branch.With.Select(argument => Value(branch.Use?.Check, argument.Input)));
        return [.. data.Distinct().Select(Rows), .. arguments, .. Reads(values)];
    }

    private IEnumerable<string?> Reads(List<Bound> values) =>
        [
            .. values.OfType<Read>().Select(read => Value(read.Path.Hops is [.., var hop] ? hop.Check : null, read.Member)),
            .. values.OfType<Read>().SelectMany(read => Uses(read.Path)),
            .. values.OfType<Pick>().SelectMany(pick => pick.Branches).SelectMany(branch => Uses(branch.Path)),
        ];

    private string? Rows(DataModel? data) =>
        data is { Spec.IsCompiled: true, Keys.Count: > 0 } ? $"Ev::Library.Rows({names.FullHolder(data)}.Info{Listed(data.Keys)})" : null;

    private string? Value(CheckModel? owner, Member member) =>
        owner is { Spec.IsCompiled: true } && member.Type is { } type
            ? $"Ev::Library.Value({names.Full(owner)}.Info, {Literal(member.Name)}, Rs::ValueKind.{type.Shape.Kind}, {Literal(type.Unit.Text)}{Listed(type.Rows?.Keys ?? type.Options)})"
            : null;

    private IEnumerable<string?> Uses(FramePath path) =>
        path
            .Hops.Zip(path.Hops.Skip(1), (outer, inner) => (Owner: outer.Check, inner.Step))
            .Where(hop => hop.Owner.Spec.IsCompiled)
            .SelectMany(hop =>
                new[]
                {
                    $"Ev::Library.Use({names.Full(hop.Owner)}.Info, {Literal(hop.Step.Name)}, {Literal(hop.Step.HasChoiceOfCase)}{Listed(hop.Step.Cases.Select(branch => branch.Use?.Check.Id ?? ""))})",
                    Rows(hop.Step.Each?.Rows),
                }
            );
}
