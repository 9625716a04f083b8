using RailSpec.Generator.Model;
using static RailSpec.Generator.Emit.CSharp;

namespace RailSpec.Generator.Emit;

/// <summary>Fills the template of a check's class.</summary>
internal sealed class CheckEmitter(Names names, CheckModel check)
{
    // The JIT inlines only so much into one method. Past that it leaves the arithmetic as calls, which is far slower.
    private const int MostValuesInlined = 50;

    private readonly HelperMethods _helpers = new();

    public static Parameters Values { get; } = Parameters.None.AndRef("Values", "v");

    private IEnumerable<InputModel> DefaultedInputs => check.Inputs.Where(input => input.HasPlainDefault);

    /// <summary>Whether <c>Evaluate</c> is merged into its caller, where the JIT can keep its values in registers.</summary>
    public static bool IsInlined(CheckModel check) => check.UseDepth == 0 && check.ExpandedValues <= MostValuesInlined;

    public static string DocOf(CheckModel check) => Doc(check.Title, check.About, check.Cite?.ToString());

    public string Emit(bool testsLibraries, bool isTyped) =>
        Templates.Render(
            "Check",
            new
            {
                name = names.Class(check),
                doc = DocOf(check),
                is_small = isTyped && IsInlined(check),
                typed = isTyped ? new TypedCheckEmitter(names, check, _helpers).Emit() : null,
                default_lists = DefaultedInputs.Select(DefaultList).OfType<string>().ToList(),
                defaults = new MethodSplitter(_helpers, Values).Statements(DefaultedInputs.Select(Default)),
                from_list = new MethodSplitter(_helpers, Values.And("Rs::Value[]", "inputs")).Statements(check.Inputs.Select(FromList)),
                fields = Fields().ToList(),
                run = new RunEmitter(names, check, _helpers).Emit(testsLibraries),
                frame = new CaptureEmitter(names, check, _helpers).Emit(),
                notes = new CaptureEmitter(names, check, _helpers).Notes(),
                figures = check
                    .Figures.Select(
                        (figure, i) =>
                            new { method = "_Figure" + Literal(i), body = new FigureEmitter(names, check, figure, _helpers).Emit() }
                    )
                    .ToList(),
                has_figures = check.Figures.Count > 0,
                header = $"{Names.Full(check.Spec)}.Info, {Literal(check.Name)}, {Literal(check.Title)}, {Literal(check.Cite ?? new(Source: check.Title))}",
                runner = CaptureEmitter.Runner(names, check, "Run"),
                about = Literal(check.About),
                lists = new InfoEmitter(names, _helpers).Lists(check),
                helpers = _helpers.All,
            }
        );

    private string FromList(InputModel input, int position)
    {
        var value = $"inputs[{Literal(position)}]";
        var stored = input.Type is { IsList: true } ? $"Ev::Input.Copy({value}.Items, static item => item)" : $"{value}.Number";
        return $"v.{names.Of(check, input)} = {stored};";
    }

    private static string? DefaultList(InputModel input) =>
        input.Default?.Value is { Items: not null } list ? $"_default_{input.Name} = {Literal(list, isList: true)}" : null;

    private string Default(InputModel input)
    {
        var field = "v." + names.Of(check, input);
        var value = input.Default?.Value is { Items: null } single ? names.Choices.OrLiteral(input, single) : "_default_" + input.Name;
        return $"if ({InputRules.IsMissing(input.Type, field)}) {{ {field} = {value}; v._assumed_{input.Name} = true; }}";
    }

    private IEnumerable<string> Fields() =>
        [
            .. check
                .Inputs.Concat<Member>(check.Steps)
                .Where(member => member.Type is not null)
                .Select(member => $"{TypedValue.StoredType(member.Type)} {names.Of(check, member)};"),
            .. check.Steps.SelectMany(step => step.Uses).Select(used => $"{ValuesOf(used)} {names.Of(check, used)};"),
            .. check.Limits.Select((limit, i) => $"double {LineFields.Demand(i)}, {LineFields.Capacity(i)}; // {Comment(limit.Line.Name)}"),
            .. check.Scope.Select((line, i) => $"double {LineFields.Holds(i)}; // {Comment(line.Line.Name)}"),
            .. check
                .Steps.Where(step => step.HasChoiceOfCase)
                .Select(step => step.Each is null ? $"int _case_{step.Name};" : $"Ev::Items? _each_{step.Name};"),
            .. check.Steps.Where(step => step.HasFind).Select(step => $"double _trial_{step.Name};"),
            .. check.Steps.Where(step => step is { HasFind: true, Each: null }).Select(step => $"Ev::Sides _sides_{step.Name};"),
            .. check.DependentInputs.Select(input => $"int _case_{input.Name};"),
            .. check.Inputs.Where(input => input.HasDefault).Select(input => $"bool _assumed_{input.Name};"),
            .. check.Inputs.Where(input => input.IsConditional).Select(input => $"bool _misplaced_{input.Name};"),
            .. check.Inputs.Where(input => input.TracksOuterDefault).Select(input => $"bool _outerDefault_{input.Name};"),
            .. check.ByOthers.Select((line, i) => $"bool {LineFields.ByOthers(i)}; // {Comment(line.Line.Name)}"),
        ];

    private string ValuesOf(UsedCheck used) =>
        used.Step.Each is null ? $"{names.Full(used.Check)}.Values" : $"Ev::ItemValues<{names.Full(used.Check)}.Values>?";
}
