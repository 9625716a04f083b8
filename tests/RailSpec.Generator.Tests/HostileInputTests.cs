namespace RailSpec.Generator.Tests;

public class HostileInputTests
{
    private static readonly string[] AwkwardNames =
    [
        "class",
        "int",
        "this",
        "value",
        "var",
        "field",
        "record",
        "file",
        "V",
        "v",
        "stop",
        "inputs",
        "Inputs",
        "Result",
        "Values",
        "Verdict",
        "Trace",
        "Info",
        "Run",
        "ToString",
        "Equals",
        "GetType",
        "x",
        "get_x",
        "value__",
        "System",
        "Rs",
        "S",
        "C",
        "Cells",
        "Row",
        "key",
        "λ",
        "größe",
        "double",
        "stated",
    ];

    [Fact]
    public void Awkward_names_give_valid_code()
    {
        var quoted = AwkwardNames.Select(name => $"'{name}'").ToList();
        string Each(Func<string, string> line) => string.Join("\n", quoted.Select(line)) + "\n";
        var choices = $"[{string.Join(", ", quoted)}, '3/8', '3-8', '3 8', '\"', '+']";
        var spec =
            Specs.WithCheck(Each(name => $"inputs.{name} = {{ choices = {choices}, default = 'V' }}"))
            + "[check.steps]\ncite = { page = 1 }\n"
            + Each(name => $"steps.{name} = {{ when = 'true', use = 'check_{name.Length % 2}' }}")
            + "[check.check_0]\ncite = { page = 1 }\n"
            + Each(name => $"steps.{name} = '1'")
            + "[check.check_1]\ncite = { page = 1 }\n"
            + Each(name => name == "'inputs'" ? "" : $"[check.{name}]\ncite = {{ page = 1 }}\ninputs.{name} = {{ choices = ['a'] }}")
            + Each(name => $"[data.{name}]\nrows.{name} = {{ {name} = 1 }}\nvalues = {{ other = 2 }}");
        string[] files =
        [
            spec,
            Specs.Header("S"),
            Specs.Header("compiled-specs"),
            Specs.Header("info"),
            Specs.Header("a-1"),
            Specs.Header("a1"),
            Specs.Header("system"),
        ];

        Assert.Empty(Generation.Errors(files));
        Assert.Empty(Generation.CompilerComplaints(files));
    }

    [Fact]
    public void No_text_becomes_code()
    {
        const string text = "\" */ }} {{ 1 }} </summary> \\ \n \u2028 \u0085 class Injected { } //";
        var toml = $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n")}\"";
        var spec =
            $"[spec]\nformat = 1\nid = 's'\ntitle = {toml}\n[data.d]\ntitle = {toml}\nrows.{toml} = {{ t = {toml} }}\n[check.c]\ntitle = {toml}\ncite = {{ page = {toml} }}\n"
            + $"inputs.i = {{ choices = [{toml}], default = {toml}, about = {toml}, symbol = {toml} }}\nsteps.x = {{ is = '1', about = {toml} }}";

        Assert.Empty(Generation.CompilerComplaints(spec));
        Assert.Equal(text, Specs.Compile(spec).Check("s.c").Title);
    }

    [Fact]
    public void Two_files_with_one_name_both_compile() =>
        Assert.Equal(
            ["a", "b"],
            Compiler
                .CalcAssembly.Load(
                    new Compiler.SpecCompiler().Compile(new("x/spec.toml", Specs.Header("a")), new("y/spec.toml", Specs.Header("b")))
                )
                .Specs.Select(spec => spec.Id)
        );

    [Theory]
    [InlineData("file")]
    [InlineData("formula")]
    [InlineData("operators")]
    [InlineData("key")]
    [InlineData("use depth")]
    [InlineData("expansion")]
    [InlineData("cells")]
    public void What_is_too_large_is_refused(string what)
    {
        static string Many(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));
        static string Chain(int count, Func<int, string> steps) =>
            Many(count, i => $"[check.c{i}]\ncite = {{ page = 1 }}\n{(i + 1 < count ? steps(i + 1) : "steps.x = '1'")}\n");

        var body = what switch
        {
            "file" => "#" + new string('x', 2_000_000),
            "formula" => $"steps.x = '{new string('(', 100_000)}'",
            "operators" => $"steps.x = '1{Many(301, _ => "+1")}'",
            "key" => $"steps{Many(5000, _ => ".a")} = 1",
            "use depth" => Chain(2000, next => $"steps.u = {{ use = 'c{next}' }}"),
            "expansion" => Chain(30, next => $"steps.u = {{ use = 'c{next}' }}\nsteps.w = {{ use = 'c{next}' }}"),
            _ =>
                $"inputs = {{ a = {{}}, b = {{}} }}\n[table.t]\ncheck = 'c'\nshow = 'a'\nrows.a = [{Many(1000, _ => "1,")}]\ncolumns.b = [{Many(1000, _ => "1,")}]",
        };
        var errors = Generation.Errors(Specs.WithCheck(body));

        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.Contains("error RAIL029", error));
    }

    [Fact]
    public void Brackets_nested_past_what_TOML_allows_are_refused() =>
        Assert.Contains("RAIL002", Generation.Errors(Specs.WithCheck($"about = {new string('[', 50_000)}")).Single());

    [Fact]
    public void A_long_chain_written_backwards_compiles()
    {
        var steps = string.Concat(Enumerable.Range(0, 2000).Select(i => $"steps.x{i} = 'x{i + 1} + 1'\n"));

        Assert.Equal(2000, Specs.Check(steps + "steps.x2000 = '0'").With()["x0"].Number);
    }
}
