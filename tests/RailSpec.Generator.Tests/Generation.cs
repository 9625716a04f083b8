using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using RailSpec.Compiler;

namespace RailSpec.Generator.Tests;

public static class Generation
{
    private static readonly Compilation Empty = SpecCompiler.EmptyCompilation();

    [ModuleInitializer]
    internal static void SetUpSnapshots()
    {
        DiffEngine.DiffRunner.Disabled = true;
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
    }

    public static GeneratorDriver Run(params string[] files) =>
        SpecCompiler
            .NewDriver(trackSteps: true)
            .AddAdditionalTexts([.. Specs.Named(files).Select(spec => new SpecAdditionalText(spec))])
            .RunAgain();

    public static GeneratorDriver RunAgain(this GeneratorDriver driver) => driver.RunGenerators(Empty);

    /// <summary>The assembly that a build would make, with its typed classes.</summary>
    public static Assembly Build(params string[] files) =>
        new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(new MemoryStream(Image(files)));

    public static byte[] Image(params string[] files)
    {
        using var image = new MemoryStream();
        var emitted = Empty.AddSyntaxTrees(Run(files).GetRunResult().GeneratedTrees).Emit(image);
        Assert.Empty(emitted.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning));
        return image.ToArray();
    }

    public static List<string> Errors(params string[] files) =>
        [
            .. Run(files)
                .GetRunResult()
                .Diagnostics.OrderBy(error => error.Location.GetLineSpan().Path, StringComparer.Ordinal)
                .ThenBy(error => error.Location.SourceSpan.Start)
                .Select(SpecCompiler.Format),
        ];

    /// <summary>What the C# compiler says of the generated code, with warnings and doc comments checked.</summary>
    public static List<string> CompilerComplaints(params string[] files)
    {
        var options = Microsoft.CodeAnalysis.CSharp.CSharpParseOptions.Default.WithDocumentationMode(DocumentationMode.Diagnose);
        var trees = Run(files)
            .GetRunResult()
            .GeneratedTrees.Select(tree => Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(tree.GetText(), options));
        return
        [
            .. Empty
                .AddSyntaxTrees(trees)
                .GetDiagnostics()
                .Where(found => found.Severity >= DiagnosticSeverity.Warning)
                .Select(SpecCompiler.Format),
        ];
    }
}
