using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using RailSpec.Compiler;

namespace RailSpec.Generator.Tests;

/// <summary>An assembly is compiled against one version of a library, and run against another.</summary>
public class LibraryDriftTests
{
    private static readonly string Library =
        Specs.Header("lib")
        + """
            [data.anchor]
            rows.weak = { T_a = 100 }
            rows.strong = { T_a = 900 }
            [check.pull]
            cite.page = 1
            inputs.service = { choices = ["wet", "dry"] }
            steps.grade = { cases = [{ when = "service == 'wet'", is = "'low'" }, { is = "'high'" }] }
            steps.part = { cases = [{ when = "service == 'wet'", use = "half" }, { use = "whole" }] }
            steps.factor = "part.k"
            [check.half]
            cite.page = 1
            steps.k = "0.5"
            [check.whole]
            cite.page = 1
            steps.k = "1"
            """;

    private static readonly byte[] User = Image(
        "User",
        Specs.WithCheck(
            """
            steps.p = { use = "lib.pull", with = { service = "'wet'" } }
            steps.capacity = { cases = [{ when = "p.grade == 'low'", is = "lib.anchor['weak'].T_a * p.part.k * p.factor" }, { is = "1000" }] }
            limits.pull = { demand = "200", capacity = "capacity" }
            """
        ),
        Image("Lib", Library)
    );

    [Theory]
    [InlineData("rows.weak", "rows.huge = { T_a = 9000 }\nrows.weak", "the rows of lib.anchor have moved")]
    [InlineData("[\"wet\", \"dry\"]", "[\"dry\", \"wet\"]", "the choices of 'service' in lib.pull have moved")]
    [InlineData(
        "'wet'\", is = \"'low'\" }, { is = \"'high'",
        "'dry'\", is = \"'high'\" }, { is = \"'low'",
        "the choices of 'grade' in lib.pull have moved"
    )]
    [InlineData(
        "'wet'\", use = \"half\" }, { use = \"whole",
        "'dry'\", use = \"whole\" }, { use = \"half",
        "the cases of 'part' in lib.pull have moved"
    )]
    [InlineData(
        "steps.factor = \"part.k\"",
        "steps.factor = { is = '1 in', unit = 'in' }",
        "'factor' of lib.pull is another kind of value"
    )]
    public void What_has_moved_stops_the_run(string old, string replacement, string cause)
    {
        var check = RunAgainst(Library.Replace(old, replacement));

        Assert.Equal(
            $"s.c: A library has changed since 's' was compiled: {cause}. Build it again against this version of the library.",
            Assert.Throws<CheckRefusedException>(() => check.With()).Message
        );
        Assert.Null(check.Judge([]));
    }

    [Theory]
    [InlineData("T_a = 100", "T_a = 100", 25)]
    [InlineData("T_a = 100", "T_a = 120", 30)]
    [InlineData("[check.pull]", "rows.huge = { T_a = 9000 }\n[check.pull]", 25)]
    [InlineData("\"dry\"]", "\"dry\", \"damp\"]", 25)]
    [InlineData("steps.factor = \"part.k\"", "inputs.age = { default = 2 }\nsteps.factor = 'part.k * age'", 50)]
    public void What_is_corrected_or_added_at_the_end_is_taken_up(string old, string replacement, double capacity) =>
        Assert.Equal(capacity, RunAgainst(Library.Replace(old, replacement)).With()["capacity"].Number);

    [Fact]
    public void A_default_that_names_a_value_of_the_library_follows_its_correction()
    {
        var library = Library + "\n[data.safety]\nvalues.Omega = 2";
        var user = Image("User", Specs.WithCheck("inputs.Omega.default.is = 'lib.safety.Omega'\nsteps.k = 'Omega'"), Image("Lib", library));

        Assert.Equal(3, RunAgainst(library.Replace("Omega = 2", "Omega = 3"), user).With()["k"].Number);
    }

    [Fact]
    public void A_value_that_has_gone_missing_stops_the_run()
    {
        var user = Image(
            "User",
            Specs.WithCheck("steps.u.use = 'lib.half'\nsteps.k = 'u.k'\nlimits.l = { when = 'k > 0', demand = '2', capacity = '1' }"),
            Image("Lib", Library)
        );

        var check = RunAgainst(Library.Replace("steps.k = \"0.5\"", "steps.k = { when = 'false', is = '0.5' }"), user);

        Assert.Null(check.Judge([]));
    }

    private static CheckInfo RunAgainst(string library, byte[] user = null)
    {
        var context = new AssemblyLoadContext(null, isCollectible: true);
        context.LoadFromStream(new MemoryStream(Image("Lib", library)));
        var specs = context.LoadFromStream(new MemoryStream(user ?? User)).GetType($"{CalcAssembly.Namespace}.CompiledSpecs");
        return ((Catalogue)specs.GetProperty("Catalogue").GetValue(null)).Check("s.c");
    }

    private static byte[] Image(string name, string spec, params byte[][] libraries)
    {
        var empty = SpecCompiler
            .EmptyCompilation()
            .WithAssemblyName(name)
            .AddReferences(libraries.Select(image => MetadataReference.CreateFromImage(image)));
        SpecCompiler
            .NewDriver(trackSteps: false)
            .AddAdditionalTexts([new SpecAdditionalText(new($"{name}.toml", spec))])
            .RunGeneratorsAndUpdateCompilation(empty, out var compilation, out var errors);
        using var image = new MemoryStream();

        Assert.Empty(errors);
        Assert.Empty(compilation.Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error));
        return image.ToArray();
    }
}
