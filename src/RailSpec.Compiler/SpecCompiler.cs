extern alias generator;

using System.Globalization;
using System.Reflection;
using generator::RailSpec.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RailSpec.Compiler;

/// <summary>
/// Compiles specs as a build would, but without the typed classes, since the result is used through its catalogue. Kept
/// between calls, it generates again only the specs that an edit reaches.
/// </summary>
public sealed class SpecCompiler
{
    private const int MostCSharpErrors = 10;

    private readonly CSharpCompilation _empty;
    private Dictionary<SpecText, AdditionalText> _texts = [];
    private GeneratorDriver _driver = DriverOf(new(isTyped: false), trackSteps: false);

    /// <param name="libraries">The calc assemblies whose specs can be used.</param>
    public SpecCompiler(params IEnumerable<Assembly> libraries) => _empty = EmptyCompilation(libraries);

    /// <summary>Runs the generator as a build does.</summary>
    public static GeneratorDriver NewDriver(bool trackSteps) => DriverOf(new(), trackSteps);

    public static CSharpCompilation EmptyCompilation(params IEnumerable<Assembly> libraries)
    {
        var own = typeof(SpecCompiler).Assembly;
        var framework = own.GetManifestResourceNames()
            .Select(name => MetadataReference.CreateFromStream(own.GetManifestResourceStream(name) ?? Stream.Null));
        var references = libraries.Append(typeof(Catalogue).Assembly).Select(library => MetadataReference.CreateFromFile(library.Location));
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            deterministic: true
        );
        return CSharpCompilation.Create(CalcAssembly.Namespace, [], [.. framework, .. references], options);
    }

    /// <summary>A diagnostic as a build prints it: <c>file(line,col): error RAIL012: …</c>.</summary>
    public static string Format(Diagnostic diagnostic) =>
        CSharpDiagnosticFormatter.Instance.Format(diagnostic, CultureInfo.InvariantCulture);

    /// <summary>The image of the calc assembly.</summary>
    /// <exception cref="BrokenSpecException">A spec has errors.</exception>
    public byte[] Compile(params IEnumerable<SpecText> specs)
    {
        _driver = _driver
            .ReplaceAdditionalTexts([.. Remember([.. specs])])
            .RunGeneratorsAndUpdateCompilation(_empty, out var compilation, out var diagnostics);
        if (!diagnostics.IsEmpty)
        {
            throw Broken(diagnostics);
        }

        using var image = new MemoryStream();
        var emitted = compilation.Emit(image);
        return emitted.Success
            ? image.ToArray()
            : throw Broken(emitted.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Take(MostCSharpErrors));
    }

    private static BrokenSpecException Broken(IEnumerable<Diagnostic> errors)
    {
        var inOrder = errors
            .OrderBy(error => error.Location.GetLineSpan().Path, StringComparer.Ordinal)
            .ThenBy(error => error.Location.SourceSpan.Start);
        return new(inOrder.Select(Placed).ToList());
    }

    private static PlacedError Placed(Diagnostic error)
    {
        var place = error.Location.GetLineSpan();
        return new(Format(error), place.Path ?? "", place.StartLinePosition.Line + 1, place.StartLinePosition.Character + 1);
    }

    private static CSharpGeneratorDriver DriverOf(SpecGenerator generator, bool trackSteps) =>
        CSharpGeneratorDriver.Create(
            [generator.AsSourceGenerator()],
            parseOptions: new(documentationMode: DocumentationMode.None),
            optionsProvider: new NamespaceOption(CalcAssembly.Namespace),
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackSteps)
        );

    // The driver tells an unchanged file by its identity.
    private List<AdditionalText> Remember(List<SpecText> specs)
    {
        _texts = specs.Distinct().ToDictionary(spec => spec, spec => _texts.GetValueOrDefault(spec) ?? new SpecAdditionalText(spec));
        return specs.ConvertAll(spec => _texts[spec]);
    }
}
