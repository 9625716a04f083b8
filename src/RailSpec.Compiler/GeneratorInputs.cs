using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace RailSpec.Compiler;

public sealed class SpecAdditionalText(SpecText spec) : AdditionalText
{
    public override string Path => spec.Path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(spec.Text);
}

/// <summary>Stands in for the one build property that the generator needs.</summary>
internal sealed class NamespaceOption(string name) : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(name);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

    private sealed class Options(string name) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key == "build_property.RootNamespace" ? name : null;
            return value is not null;
        }
    }
}
