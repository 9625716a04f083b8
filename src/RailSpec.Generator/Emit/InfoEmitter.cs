using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Writes the catalogue entries that name, explain and cite the values of a check.</summary>
internal sealed class InfoEmitter(Names names, HelperMethods helpers)
{
    private readonly MethodSplitter _splitter = new(helpers, Parameters.None);

    public string Shape(SpecType? type)
    {
        var shape = (type ?? SpecType.Plain).Shape;
        var options = (type?.Data ?? type?.Rows) is { } data ? $"{names.FullHolder(data)}.Cells._keys" : Texts(shape.Options);
        var settings = With(
            ("Options", options),
            ("FeetAndInches", shape.FeetAndInches ? "true" : null),
            ("Min", shape.Min > double.MinValue ? Literal(shape.Min) : null),
            ("Max", shape.Max < double.MaxValue ? Literal(shape.Max) : null)
        );
        return shape.Kind == ValueKind.Number && settings.Length == 0
            ? $"_Number({Literal(shape.Unit.Text)})"
            : $"new(Rs::ValueKind.{shape.Kind}, {Literal(shape.Unit.Text)}){settings}";
    }

    public (string, string?) DataOf(SpecType? type) =>
        ("Data", type?.Data is { } data ? $"static () => {names.FullHolder(data)}.Info" : null);

    /// <summary>Each list of the <c>CheckInfo</c> that is not empty, with its items.</summary>
    public List<object> Lists(CheckModel check)
    {
        (string Name, string ItemType, IEnumerable<string> Items)[] lists =
        [
            ("Inputs", "Rs::InputInfo", check.Inputs.Select(Input)),
            ("Requires", "Rs::ScopeInfo", check.Requires.Select(ScopeLine)),
            ("Steps", "Rs::StepInfo", check.Steps.Select(Step)),
            ("Limits", "Rs::LimitInfo", check.Limits.Select(Limit)),
            ("Scope", "Rs::ScopeInfo", check.Scope.Select(ScopeLine)),
            ("ByOthers", "Rs::ByOthersInfo", check.ByOthers.Select(ByOthers)),
            ("Says", "string", check.Says.Select(Literal)),
            ("Parts", "Rs::PartInfo", check.Parts.Select(part => $"new({Literal(part.Title)}, {Texts(part.Members)})")),
            ("Data", "(string, Rs::DataInfo)", check.Data.Select(data => $"({Literal(data.Key)}, {names.FullHolder(data.Value)}.Info)")),
        ];
        return
        [
            .. lists
                .Select(list => new { name = list.Name, items = _splitter.Items(list.ItemType, list.Items) })
                .Where(list => list.items.Count > 0),
        ];
    }

    private string Limit(LimitModel limit) =>
        $"new({Literal(limit.Line.Name)}, {Literal(limit.Demand.Text)}, {Literal(limit.Capacity.Text)}, {Shape(SpecType.Number(limit.Unit))})"
        + Line(limit.Line, ("Digits", Number(limit.Digits)), ("Governs", limit.Governs ? null : "false"));

    private static string ScopeLine(ScopeModel line) =>
        $"new({Literal(line.Line.Name)}, {Literal(line.Holds.Text)})"
        + Line(line.Line, ("Input", Literal((line.Line.When?.Value as Misplaced)?.Input.Name)));

    private static string ByOthers(ByOthersModel line) =>
        $"new({Literal(line.Line.Name)}, {Texts(line.Show)})" + Line(line.Line, ("IsReaction", line.IsReaction ? "true" : null));

    private static string? Number(int? digits) => digits is { } count ? Literal(count) : null;

    private static string Line(Line line, params (string, string?)[] more) =>
        With([
            ("About", Literal(line.About)),
            ("Cite", Literal(line.Cite)),
            ("When", Literal(line.When?.Text)),
            ("Judgement", line.Judgement ? "true" : null),
            .. more,
        ]);

    private (string, string?)[] Common(Member member) =>
        [
            ("About", Literal(member.About)),
            ("Symbol", Literal(member.Symbol)),
            ("Cite", Literal(member.Cite)),
            ("Digits", Number(member.Digits)),
            DataOf(member.Type),
        ];

    private string Input(InputModel input) =>
        $"new({Literal(input.Name)}, {Shape(input.Type)})"
        + With([
            .. Common(input),
            ("Default", Literal(input.DefaultText)),
            ("DefaultCases", Cases(input)),
            ("When", Literal(input.When?.Text)),
            ("Optional", input.Optional ? "true" : null),
            ("Select", List(input.Select.Select(Literal))),
            ("Editions", Pairs(input.Editions)),
            ("SelectMax", input.SelectMax ? "true" : null),
        ]);

    private string Step(StepModel step) =>
        $"new({Literal(step.Name)}, {Shape(step.Type ?? SpecType.Plain with { Rows = step.Each?.Rows })}, {Cases(step)})"
        + With([
            .. Common(step),
            ("When", Literal(step.When?.Text)),
            ("Each", Each(step.Each)),
            ("SelectMin", step.SelectMin ? "true" : null),
        ]);

    private string? Each(EachModel? each) =>
        each is null
            ? null
            : $"new({Literal(each.Over)}, {Literal(each.As)})"
                + With(
                    DataOf(each.Data is { } data ? data.RowType : null),
                    ("Index", Literal(each.Index)),
                    ("When", Literal(each.When?.Text))
                );

    private static string? Find(Bound? value) =>
        value is Root root ? $"new({Literal(root.From.Text)}, {Literal(root.To.Text)}, {Literal(root.UnitOfSides.Text)})" : null;

    private string Cases(Member member) =>
        member.Cases is [{ When: null, About: null, Cite: null, Formula: { Value: not Root, Empirical: [] } formula }]
            ? $"_Formula({Literal(formula.Text)})"
            : List(_splitter.Items("Rs::CaseInfo", member.Cases.Select(Case)));

    private string Case(CaseModel branch) =>
        "new()"
        + With(
            ("When", Literal(branch.When?.Text)),
            ("Formula", Literal(branch.Formula?.Text)),
            ("Find", Find(branch.Formula?.Value)),
            ("Empirical", Pairs(branch.Formula?.Empirical ?? [])),
            ("Used", branch.Use is { } used ? $"static () => {names.Full(used.Check)}.Info" : null),
            ("With", Pairs(branch.With.Select(argument => (argument.Input.Name, argument.Formula.Text)))),
            ("Limits", branch.Limits ? null : "false"),
            ("About", Literal(branch.About)),
            ("Cite", Literal(branch.Cite))
        );
}
