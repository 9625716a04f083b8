using System.ComponentModel;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RailSpec.Compiler;
using RailSpec.Evaluation;

namespace RailSpec.Generator.Tests;

/// <summary>What makes generated code easy to read must hold for any spec, and must not let a spec's text become code.</summary>
public class ReadableCodeTests
{
    [Theory]
    [InlineData("# \"\"\"\"\" )] class Injected { } //\n\n   \n\t\n#if false\n", 1)]
    [InlineData("# {{ 1 }} \\n \\\" \u00a0", 1)]
    [InlineData("# \u2028 class Injected { } \u2029 \u0085\n", 1)]
    [InlineData("# \u202e \ud83d\ude00 \ufeff\n", 1)]
    [InlineData("# \u2028\n", 30_000)]
    public void An_assembly_carries_the_text_of_its_spec_unchanged(string ending, int times)
    {
        var spec = Specs.Header() + string.Concat(Enumerable.Repeat(ending, times));

        Assert.Empty(Generation.CompilerComplaints(spec));
        Assert.Equal(spec, Generation.Build(spec).GetCustomAttribute<SpecSourceAttribute>().Text);
    }

    [Theory]
    [InlineData("", "\n    format = 1\n    id = \"s\"\n")]
    [InlineData("# \u2028", "\n    \"format = 1\\n\" +\n    \"id = \\\"s\\\"\\n\" +\n")]
    public void The_text_stands_one_line_to_a_line(string ending, string expected) =>
        Assert.Contains(expected, Tree("a.toml", Specs.Header() + ending).ToString());

    [Theory]
    [InlineData("posts.toml", "posts.toml")]
    [InlineData("/some/folder/my posts.toml", "my posts.toml")]
    [InlineData(@"C:\specs\größe.toml", "größe.toml")]
    [InlineData("a\"\nclass\u2028{.toml", "a__class__.toml")]
    public void Only_a_formula_is_attributed_to_its_line_in_the_spec(string path, string name)
    {
        var tree = Tree(path, Specs.WithCheck("inputs.a = {}\n\nsteps.x = 'a / 2'"));

        var mapped = Assert.Single(tree.GetRoot().DescendantNodes().OfType<StatementSyntax>(), statement =>
            statement.GetLocation().GetMappedLineSpan().HasMappedPath
        );

        var place = mapped.GetLocation().GetMappedLineSpan();
        Assert.Equal(("v.x = (v.a / 2.0);", name, 9), (mapped.ToString(), place.Path, place.StartLinePosition.Line + 1));
        Assert.Empty(tree.GetDiagnostics());
    }

    [Fact]
    public void Options_and_lines_that_are_spelt_alike_stay_apart()
    {
        var check = Specs.Check(
            $$"""
            inputs.size = { choices = ["3/8", "3-8", "+", "-", "{{new string('x', 2000)}}"] }
            steps.n.cases = [
              { when = "size == '3/8'", is = "1" }, { when = "size == '3-8'", is = "2" }, { when = "size == '+'", is = "3" },
              { when = "size == '-'", is = "4" }, { when = "size == '{{new string('x', 2000)}}'", is = "5" }, { is = "6" },
            ]
            limits.a-b = { demand = "n", capacity = "4" }
            limits.a_b = { demand = "n", capacity = "2" }
            """
        );

        Assert.Equal([1, 2, 3, 4, 5], check.Inputs[0].Shape.Options.Select(size => check.Run(("size", size))["n"].Number));
        Assert.Equal("a_b", check.Run(("size", "+")).Governing.Name);
    }

    [Fact]
    public void The_types_that_only_generated_code_needs_are_hidden() =>
        Assert.All(typeof(Calc).Assembly.GetExportedTypes().Where(type => type.Namespace == typeof(Calc).Namespace), type =>
            Assert.True(IsHidden(type), type.Name)
        );

    [Fact]
    public void A_check_shows_only_what_a_caller_needs()
    {
        var check = Generation.Build(Specs.WithCheck("inputs.side = { choices = ['left'] }")).GetType($"{CalcAssembly.Namespace}.S+C");

        Assert.Equal(
            ["Evaluate", "get_Info", "Info", "Inputs", "Result", "Side"],
            check
                .GetMembers(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
                .Where(member => !IsHidden(member))
                .Select(member => member.Name)
                .Order(StringComparer.OrdinalIgnoreCase)
        );
    }

    private static bool IsHidden(MemberInfo member) =>
        member.GetCustomAttribute<EditorBrowsableAttribute>()?.State == EditorBrowsableState.Never;

    private static SyntaxTree Tree(string path, string spec) =>
        SpecCompiler
            .NewDriver(trackSteps: false)
            .AddAdditionalTexts([new SpecAdditionalText(new(path, spec))])
            .RunAgain()
            .GetRunResult()
            .GeneratedTrees[0];
}
