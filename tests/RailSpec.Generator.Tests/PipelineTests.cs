extern alias generator;

using System.Globalization;
using generator::RailSpec.Generator;
using Microsoft.CodeAnalysis;
using RailSpec.Compiler;

namespace RailSpec.Generator.Tests;

public class PipelineTests
{
    [Fact]
    public void The_examples_of_the_reference_verify()
    {
        var verification = new Verification(Specs.Example.Specs);

        Assert.Equal(
            (true, 7, 2),
            (verification.Passed, verification.Count(ComparisonStatus.Match), verification.Count(ComparisonStatus.Erratum))
        );
        Assert.Empty(Generation.CompilerComplaints(Specs.ExampleText));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_culture_changes_no_code(string culture)
    {
        string[] files = [Specs.ExampleText, Specs.WithCheck("inputs.i = { min = -1.5 }\nsteps.x = '-2.5e-7 * i^-1'")];
        string Code() => string.Concat(Generation.Run(files).GetRunResult().GeneratedTrees);

        var invariant = Cultures.In(CultureInfo.InvariantCulture.Name, Code);

        Assert.Equal(invariant, Cultures.In(culture, Code));
    }

    [Fact]
    public void An_edit_compiles_only_its_spec_and_those_that_use_it()
    {
        var library = Specs.Header("library") + "[check.c]\ncite = { page = 1 }\nsteps.x = '1'\n";
        AdditionalText[] texts =
        [
            .. Specs
                .Named(library, Specs.WithCheck("steps.u = { use = 'library.c' }"), Specs.ExampleText)
                .Select(spec => new SpecAdditionalText(spec)),
        ];
        var driver = SpecCompiler.NewDriver(trackSteps: true).AddAdditionalTexts([.. texts]).RunAgain();
        List<string> Compiled(int edited, string text)
        {
            var result = driver
                .ReplaceAdditionalText(texts[edited], new SpecAdditionalText(new(texts[edited].Path, text)))
                .RunAgain()
                .GetRunResult()
                .Results.Single();
            Assert.Single(result.TrackedSteps[SpecGenerator.ReadStep], step => step.Outputs[0].Reason != IncrementalStepRunReason.Cached);
            return
            [
                .. result
                    .TrackedSteps[SpecGenerator.CompileStep]
                    .SelectMany(step => step.Outputs)
                    .Where(output => output.Reason != IncrementalStepRunReason.Cached)
                    .Select(output => ((generator::RailSpec.Generator.Model.SpecOutput)output.Value).HintName),
            ];
        }

        Assert.Equal(["Example.g.cs"], Compiled(2, Specs.ExampleText + "# A remark\n"));
        Assert.Equal(["Library.g.cs", "S.g.cs"], Compiled(0, library.Replace("'1'", "'2'")));
    }

    [Fact]
    public void An_edit_to_C_sharp_compiles_no_spec()
    {
        var edited = SpecCompiler
            .EmptyCompilation()
            .AddSyntaxTrees(Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText("class Other;"));

        var steps = Generation.Run(Specs.ExampleText).RunGenerators(edited).GetRunResult().Results.Single().TrackedSteps[
            SpecGenerator.CompileStep
        ];

        Assert.Equal(IncrementalStepRunReason.Cached, steps.Single().Outputs.Single().Reason);
    }
}
