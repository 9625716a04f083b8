using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RailSpec.Compiler;

namespace RailSpec.Generator.Tests;

/// <summary>A large spec is written as many methods of a bounded size, and gives the same results as a small one.</summary>
public class ScaleTests
{
    private const int Count = 1500;
    private const int MostNodesInOneBody = 20_000;

    [Fact]
    public void Steps_and_their_recipes()
    {
        var catalogue = Compile(
            "inputs.x0 = {}\n"
                + Lines(i => $"steps.x{i} = 'max(x{i - 1}, 0) * 1 + 3 - 2 / 1 + 0 * x0 - 0'")
                + $$"""
                steps.last = '1 / (x{{Count}} - {{Count}})'
                [check.outer]
                cite.page = 1
                steps.inner = { when = "true", use = "c", with.x0 = "1" }
                [[published]]
                check = "outer"
                values."inner.x{{Count}}" = { printed = "{{Count + 1001}}", errata = "doubled" }
                [erratum.doubled]
                about = "Counted twice"
                kind = "slip"
                effect = "neutral"
                as_printed."c.x999" = "2 * stated(x999)"
                """
        );
        var check = catalogue.Check("s.c");

        Assert.Equal(Count + 5, check.With("x0=5")[$"x{Count}"].Number);
        Assert.Contains("step 'last' has no value", Assert.Throws<CheckRefusedException>(() => check.With("x0=0")).Message);
        Assert.Equal(1, new Verification(catalogue.Specs).Count(ComparisonStatus.Erratum));
    }

    [Fact]
    public void Inputs_and_arguments()
    {
        var check = Compile(
                Lines(i => $"inputs.a{i} = {{ default = {i}, min = 0 }}")
                    + $"steps.inner = {{ use = 'd', forward = [{Lines(i => $"'a{i}',")}] }}\nsteps.total = 'inner.a1 + inner.a{Count}'\n"
                    + "[check.d]\ncite.page = 1\n"
                    + Lines(i => $"inputs.a{i} = {{ max = 5000 }}")
            )
            .Check("s.c");

        Assert.Equal(Count + 7, check.With("a1=7")["total"].Number);
        Assert.Contains($"input 'a{Count}'", Assert.Throws<CheckRefusedException>(() => check.With($"a{Count}=5001")).Message);
    }

    [Fact]
    public void Lines_and_cases()
    {
        var check = Compile(
                "inputs.x = {}\n"
                    + $"steps.band.cases = [{Lines(i => $"{{ when = 'x <= {i}', is = '{i}' }},")} {{ is = '0' }}]\n"
                    + Lines(i => $"limits.l{i} = {{ demand = 'x', capacity = '{2 * Count - i}' }}\nscope.s{i} = 'x >= {i}'")
            )
            .Check("s.c");

        Assert.Equal(1235, check.With("x=1234.5")["band"].Number);
        Assert.Equal($"l{Count}", check.With($"x={Count}").Governing.Name);
        Assert.Equal(
            [Verdict.Outside, Verdict.Pass, Verdict.Fail],
            new[] { Count - 1, Count, Count + 1 }.Select(x => check.Assess([x]).Verdict.Value)
        );
    }

    [Theory]
    [InlineData("row ")]
    [InlineData("a|b\\n")]
    public void Data(string stem)
    {
        const int Rows = 4 * Count;
        var catalogue = Compile(
            "inputs.r = { from = 'd' }\nsteps.x = 'sum(r.tests)'\nsteps.name = 'r.name'\n[data.d.rows]\n"
                + Lines(i => $"\"{stem}{i}\" = {{ name = 'part {i}', tests = [{i}, 1], cite = {{ page = {i} }} }}", Rows)
        );
        var data = catalogue.FindData("s.d");
        var trace = catalogue.Check("s.c").Run(("r", data.Keys[^1]));

        Assert.Equal((Rows, stem.Replace("\\n", "\n") + Rows, $"{Rows}"), (data.Keys.Count, data.Keys[^1], data.CiteOf(Rows - 1).Page));
        Assert.Equal((Rows + 1, $"part {Rows}"), (trace["x"].Number, trace["name"].ToString()));
    }

    [Fact]
    public void A_table()
    {
        var catalogue = Compile(
            "inputs.x = {}\nsteps.y = '2 * x'\n[table.t]\ncheck = 'c'\nshow = 'y'\n"
                + $"rows.x = [{Lines(i => $"{i},")}]\npublished = \"{Lines(i => $"{2 * i}").Replace("\n", "\\n")}\"\n"
                + $"cells = [{Lines(i => $"{{ row = {i}, cite.page = {i} }},")} {{ row = 7, cite.page = 'last' }}]"
        );
        var cells = catalogue.Table("s.t").Cells;

        Assert.Equal(Count, new Verification(catalogue.Specs).Count(ComparisonStatus.Match));
        Assert.Equal(("last", $"{Count}"), (cells[6].Cite.Page, cells[^1].Cite.Page));
    }

    [Fact]
    public void A_large_spec_has_no_directives_and_no_operator_on_a_literal()
    {
        var driver = Generation.Run(Specs.WithCheck("inputs.x = {}\n" + Lines(i => $"steps.y{i} = '2 * x + 3 * x + 4 * x + 5 / x'")));
        var tree = driver.GetRunResult().GeneratedTrees[0];

        Assert.DoesNotContain("#line", tree.ToString());
        Assert.DoesNotContain(tree.GetRoot().DescendantNodes().OfType<BinaryExpressionSyntax>(), binary =>
            binary.Left is LiteralExpressionSyntax || binary.Right.IsKind(SyntaxKind.NumericLiteralExpression)
        );
    }

    [Fact]
    public void The_tool_compiles_no_typed_class()
    {
        var image = new SpecCompiler().Compile(Specs.Named(Specs.WithCheck("inputs.r = { from = 'd' }\n[data.d]\nrows.a = { x = 1 }")));
        var types = System.Reflection.Assembly.Load(image).GetTypes().Select(type => type.Name);

        Assert.Empty(types.Intersect(["Inputs", "Result", "D", "DRow"]));
    }

    private static string Lines(Func<int, string> line, int count = Count) =>
        string.Concat(Enumerable.Range(1, count).Select(i => line(i) + "\n"));

    private static Catalogue Compile(string check)
    {
        var spec = Specs.WithCheck(check);
        var members = Generation.Run(spec).GetRunResult().GeneratedTrees[0].GetRoot().DescendantNodes().OfType<MemberDeclarationSyntax>();

        // The compiler stores a column of numbers as data, whatever its length.
        var bodies = members.Where(member =>
            member is BaseMethodDeclarationSyntax
            || (member is FieldDeclarationSyntax field && field.Declaration.Type.ToString() != "double[]")
        );

        Assert.InRange(bodies.Max(body => body.DescendantNodes().Count()), 1, MostNodesInOneBody);
        return CalcAssembly.Load(Generation.Image(spec));
    }
}
