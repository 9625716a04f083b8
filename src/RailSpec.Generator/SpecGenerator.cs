using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Emit;
using RailSpec.Generator.Pipeline;

namespace RailSpec.Generator;

/// <summary>Compiles the TOML files among a project's additional files. An edit compiles again only its spec and those that use it.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SpecGenerator : IIncrementalGenerator
{
    internal const string ReadStep = "Read";
    internal const string CompileStep = "Compile";

    private readonly bool _isTyped;

    public SpecGenerator()
        : this(isTyped: true) { }

    /// <param name="isTyped">False leaves out the enums, inputs and results, for a host that runs checks only by name.</param>
    internal SpecGenerator(bool isTyped) => _isTyped = isTyped;

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context
            .AdditionalTextsProvider.Where(text => SourceFile.IsSpec(text.Path))
            .Select((text, cancel) => new SourceFile(text.Path, text.GetText(cancel)?.ToString() ?? "\0"))
            .Select((source, _) => Guarded.Read(source))
            .WithTrackingName(ReadStep);
        var library = context.CompilationProvider.Select((compilation, _) => LibraryFile.AllIn(compilation));
        var space = BuildProperty(context, "RootNamespace").Select((name, _) => CSharp.Namespace(name));
        var helpPage = BuildProperty(context, HelpLinks.Property);
        var units = files
            .Collect()
            .Combine(library)
            .Combine(space)
            .Select((all, _) => UnitPlanner.Plan(all.Left.Left, all.Left.Right, all.Right));
        var outputs = units.SelectMany((all, _) => all).Select((unit, _) => Guarded.Compile(unit, _isTyped)).WithTrackingName(CompileStep);
        var emitted = outputs.Select((output, _) => output.Code is null ? null : output.TypeName).Collect();

        context.RegisterSourceOutput(files.Combine(helpPage), (production, pair) => Report(production, pair.Left.Problems, pair.Right));
        context.RegisterSourceOutput(outputs.Combine(helpPage), (production, pair) => Report(production, pair.Left.Problems, pair.Right));
        context.RegisterSourceOutput(outputs, (production, output) => Add(production, output.HintName, output.Code));
        context.RegisterSourceOutput(emitted.Combine(space), (production, all) =>
            Add(
                production,
                $"{CatalogueEmitter.ClassName}.g.cs",
                all.Left.IsEmpty ? null : CatalogueEmitter.Emit(all.Right, all.Left.OfType<string>())
            )
        );
    }

    private static IncrementalValueProvider<string> BuildProperty(IncrementalGeneratorInitializationContext context, string name) =>
        context.AnalyzerConfigOptionsProvider.Select(
            (options, _) => options.GlobalOptions.TryGetValue("build_property." + name, out var value) ? value : ""
        );

    private static void Add(SourceProductionContext production, string hintName, string? code)
    {
        if (code is not null)
        {
            production.AddSource(hintName, SourceText.From(code, Encoding.UTF8));
        }
    }

    private static void Report(SourceProductionContext production, IEnumerable<Problem> problems, string helpPage)
    {
        foreach (
            var problem in problems
                .Distinct()
                .OrderBy(problem => problem.Path, StringComparer.Ordinal)
                .ThenBy(problem => problem.Span.Start)
        )
        {
            production.ReportDiagnostic(problem.ToDiagnostic(helpPage));
        }
    }
}
