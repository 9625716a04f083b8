extern alias generator;

using generator::RailSpec.Generator.Diagnostics;
using generator::RailSpec.Generator.Model;
using generator::RailSpec.Generator.Pipeline;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace RailSpec.Generator.Tests;

public class DiagnosticTests
{
    private const string NextFile = "#--- next file\n";

    private static readonly string Folder = Repository.At("tests/RailSpec.Generator.Tests/Broken");
    private static readonly string[] Ids = [.. Enum.GetValues<Rule>().Select(Problem.IdOf)];

    public static TheoryData<string> BrokenSpecs => [.. Directory.GetFiles(Folder, "*.toml").Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(BrokenSpecs))]
    public Task A_broken_spec_gives_exactly_these_errors(string name)
    {
        var files = File.ReadAllText(Path.Combine(Folder, name + ".toml")).Split(NextFile);
        var errors = Generation.Errors(files);

        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.Contains($"error {name[..7]}:", error));
        Assert.Empty(Generation.CompilerComplaints(files));
        return Verify(string.Join("\n", errors)).UseDirectory(Folder).UseFileName(name);
    }

    [Fact]
    public void Every_diagnostic_has_a_broken_spec() =>
        Assert.Equal(
            Ids.Except([Problem.IdOf(Rule.Internal)]),
            Directory.GetFiles(Folder, "*.toml").Select(path => Path.GetFileName(path)[..7]).Distinct().Order()
        );

    [Fact]
    public void Every_diagnostic_is_documented_under_its_anchor() =>
        Assert.Equal(
            Enum.GetValues<Rule>().Select(rule => $"<a id=\"{HelpLinks.AnchorOf(rule)}\"></a>{Problem.IdOf(rule)}"),
            File.ReadLines(Repository.At("docs/diagnostics.md"))
                .Where(line => line.StartsWith("| <a ", StringComparison.Ordinal))
                .Select(line => line.Split('|')[1].Trim())
        );

    [Theory]
    [InlineData("https://example.org/manual/diagnostics#top", "https://example.org/manual/diagnostics#rail011")]
    [InlineData(@"C:\My packages\diagnostics.md", "file:///C:/My%20packages/diagnostics.md#rail011")]
    [InlineData("diagnostics.md", "")]
    [InlineData("", "")]
    public void An_id_links_to_the_page_that_the_build_names(string page, string link)
    {
        var driver = Generation.Run(Specs.WithCheck("steps.x = 'y'")).WithUpdatedAnalyzerConfigOptions(new PageOption(page)).RunAgain();

        Assert.Equal(link, driver.GetRunResult().Diagnostics.Single().Descriptor.HelpLinkUri);
    }

    [Fact]
    public void The_package_hands_that_page_to_the_compiler() =>
        Assert.Contains(
            $"<CompilerVisibleProperty Include=\"{HelpLinks.Property}\" />",
            File.ReadAllText(Repository.At("src/RailSpec.Generator/RailSpec.Generator.targets"))
        );

    [Fact]
    public void A_fault_in_the_generator_is_a_diagnostic()
    {
        var failing = new SpecSources("s", "N.S", false, new([new SourceFile("s.toml", "")]), () =>
            throw new InvalidOperationException("Oops.")
        );

        var problem = Guarded.Compile(new(failing, new([]), new([]), "S.g.cs", false, false)).Problems.Single();

        Assert.Equal(
            "s.toml(1,1): error RAIL030: RailSpec failed on this spec, which is a fault in RailSpec: InvalidOperationException: Oops.",
            Compiler.SpecCompiler.Format(problem.ToDiagnostic())
        );
    }

    [Theory]
    [InlineData("\"1 in + 2 psi\"", 7, 17)]
    [InlineData("'1 in + 2 psi'", 7, 17)]
    [InlineData("\"1\\u0020in\\t+ 2 psi\"", 7, 23)]
    [InlineData("\"\"\"\r\n1 in\r\n  + 2 psi\"\"\"", 9, 3)]
    [InlineData("\"\"\"1 in \\\n     + 2 psi\"\"\"", 8, 6)]
    public void An_error_points_into_the_formula(string formula, int line, int column) =>
        Assert.StartsWith($"a.toml({line},{column}): error RAIL012", Generation.Errors(Specs.WithCheck($"steps.x = {formula}")).Single());

    [Fact]
    public void A_broken_spec_leaves_the_output_of_the_others()
    {
        var result = Generation
            .Run(Specs.WithCheck("steps.x = '1'"), Specs.Header("bad") + "[check.c\n", Specs.Header("worse") + "check = 3")
            .GetRunResult();

        Assert.Equal(2, result.Diagnostics.Length);
        Assert.Contains(
            "public static class C",
            result.GeneratedTrees.Single(tree => tree.FilePath.EndsWith("S.g.cs", StringComparison.Ordinal)).ToString()
        );
    }

    [Fact]
    public void A_spec_that_uses_a_broken_one_adds_no_error_of_its_own() =>
        Assert.Single(
            Generation.Errors(
                Specs.WithCheck("steps.u = { use = 'bad.c', with = { x = '1' } }\nsteps.y = 'u.z * 2'"),
                Specs.Header("bad") + "[check.c]\ninputs.x = {\n"
            )
        );

    private sealed class PageOption(string page) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(page);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Options(string page) : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, out string value)
            {
                value = key == "build_property." + HelpLinks.Property ? page : null;
                return value is not null;
            }
        }
    }
}
