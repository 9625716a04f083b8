namespace RailSpec.Generator.Tests;

public class FigureTests
{
    private const string Body = """
        inputs.h = { unit = "in" }
        inputs.xs = { unit = "in", list = true, default = ["1 in", "4 in", "9 in"] }
        inputs.trim = { unit = "in", optional = true }
        inputs.way = { choices = ["bolt", "weld"], default = "bolt" }
        steps.base = { cases = [{ when = "way == 'bolt'", use = "bolt" }, { use = "weld" }] }
        steps.free = { use = "bolt", limits = false }
        limits.tall = { demand = "h", capacity = "50 in" }
        [check.bolt]
        cite.page = 1
        steps.d = { is = "0.5 in", unit = "in" }
        limits.shear = { demand = "1", capacity = "2" }
        [check.weld]
        cite.page = 1
        steps.w = { is = "0.25 in", unit = "in" }
        """;

    private const string Figures = """
        [spec]
        id = "s"
        [figure.view]
        check = "c"
        title = "View"
        values.half = "h / 2"
        values.size = { cases = [{ when = "h > 45 in", is = "'tall'" }, { when = "h > 30 in", is = "'usual'" }, { is = "'low'" }] }
        values.feet = { is = "h", unit = "ft" }
        [figure.view.parts]
        post = { rectangle = ["0, 0", "max(1 in, 2 in), h"], limits = ["tall", "base.shear"], label = "A {size} post, {{{feet}}}" }
        holes = { circle = "xs[i], sum(xs * i) + half", diameter = "1 in", repeat = "count(xs)", index = "i", when = "i != 2" }
        rise = { dimension = ["0, 0", "5 in, half"], side = "left", label = "up" }
        none = { dimension = ["0, 0", "0, half"], side = "below" }
        bolt = { line = ["0, 0", "base.d, 0"] }
        trim = { when = "given(trim)", line = ["0, 0", "trim, 0"] }
        note = { label = "Trim of {trim}", at = "0, 0" }
        rungs = { line = ["0, i * 1 in", "1 in, i * 1 in"], repeat = "h / 20 in", index = "i" }
        [figure.detail]
        check = "c"
        when = "way == 'weld'"
        parts.weld = { circle = "0, 0", diameter = "base.w" }
        """;

    private static readonly CheckInfo Check = Specs.Compile(Specs.WithCheck(Body), Figures).Check("s.c");

    [Fact]
    public void A_figure_follows_the_run()
    {
        var figure = Assert.Single(Check.With("h=42in").Figures);

        Assert.Equal(["post", "holes", "holes", "rise", "bolt", "note", "rungs", "rungs"], figure.Parts.Select(part => part.Name));
        Assert.Equal([(0, 0), (2, 42)], figure.Parts[0].Points);
        Assert.Equal("A usual post, {3.5 ft}", figure.Parts[0].Label);
        Assert.Equal([(1, 35), (9, 63)], figure.Parts.Where(part => part.Name == "holes").Select(part => part.Points[0]));
        Assert.Equal("21 in up", figure.Parts[3].Label);
    }

    [Fact]
    public void Labels_and_dimensions_take_the_units_of_the_trace() =>
        Assert.Equal(
            ["A tall post, {1.219 m}", "609.6 mm up", "Trim of 25.4 mm"],
            Check.With("h=48in trim=1in").In(UnitSystem.SI).Figures[0].Parts.Select(part => part.Label).OfType<string>()
        );

    [Fact]
    public void What_has_no_value_is_named_and_stops_nothing()
    {
        var trace = Check.With("h=42in way=weld");

        Assert.Equal(Verdict.Pass, trace.Verdict);
        Assert.Equal(["View", "detail"], trace.Figures.Select(figure => figure.Title));
        Assert.Equal(["bolt", "the label of note"], trace.Figures[0].LeftOut);
    }

    [Fact]
    public void A_repeat_without_end_is_left_out() => Assert.Contains("rungs", Check.With("h=1e9in").Figures[0].LeftOut);

    [Fact]
    public void An_input_that_only_a_figure_reads_is_not_used()
    {
        var trace = Check.With("h=42in trim=1in");

        Assert.Contains(trace.Figures[0].Parts, part => part.Name == "trim");
        Assert.Equal("trim", Assert.Single(trace.Unused).Name);
    }

    [Fact]
    public void A_figure_only_adds_private_code()
    {
        static List<string> Lines(params string[] files) =>
            [.. Generation.Run(files).GetRunResult().GeneratedTrees.SelectMany(tree => tree.ToString().Split('\n'))];

        var (plain, drawn) = (Lines(Specs.WithCheck(Body)), Lines(Specs.WithCheck(Body), Figures));

        Assert.Contains("Hash = ", Assert.Single(plain.Except(drawn)));
        Assert.Contains(
            "Hash = ",
            Assert.Single(drawn.Except(plain), line => line.TrimStart().StartsWith("public", StringComparison.Ordinal))
        );
        Assert.Empty(Generation.CompilerComplaints(Specs.WithCheck(Body), Figures));
    }

    [Theory]
    [InlineData(
        """parts.a = { line = ["0, 0", "0, 2 lbf"] }""",
        "(5,33): error RAIL012: This is a force (lbf), but the y of a point takes a length (in)."
    )]
    [InlineData("""parts.a = { line = ["0, 0", "3, h"] }""", "RAIL012: This is a plain number, but the x of a point takes a length (in).")]
    [InlineData("""parts.a = { line = ["0, 0", "h"] }""", "A point is two lengths with one comma between them")]
    [InlineData("""parts.a = { line = ["0, 0", "0,"] }""", "RAIL010")]
    [InlineData("""parts.a = { line = [[0, 0], "0, h"] }""", "must be a point in quotes")]
    [InlineData("""parts.a = { rectangle = ["0, 0"] }""", "A rectangle has 2 points, each \"x, y\", but this has 1.")]
    [InlineData("""parts.a = { polygon = ["0, 0", "h, h"] }""", "A polygon has 3 or more points")]
    [InlineData("""parts.a = { circle = "0, 0" }""", "The circle 'a' needs 'diameter'.")]
    [InlineData("""parts.a = { circle = "0, 0", load = "0, 0" }""", "'load' cannot stand with 'circle'")]
    [InlineData("""parts.a = { line = ["0, 0", "h, h"], fill = "wood" }""", "A line takes no 'fill'.")]
    [InlineData("""parts.a = { fill = "wood" }""", "'a' needs one of: line, rectangle")]
    [InlineData("""parts.a = { at = "0, 0", label = "{h" }""", "A brace has no partner.")]
    [InlineData("""parts.a = { at = "0, 0", label = "Is {hh}" }""", "(5,39): error RAIL011: 'hh' is not an input or a step of 'c'.")]
    [InlineData("""parts.a = { at = "0, 0", label = "A", limits = "base.sheer" }""", "Did you mean 'base.shear'?")]
    [InlineData("""parts.a = { at = "0, 0", label = "A", limits = "free" }""", "No limit of 'free' counts in 'c'")]
    [InlineData("""parts.a = { at = "0, 0", label = "A", repeat = 2 }""", "'repeat' and 'index' go together")]
    [InlineData("""parts.a = { at = "0, 0", label = "A", repeat = "h", index = "i" }""", "'repeat' takes a plain number")]
    [InlineData("""parts.a = { at = "0, 0", label = "A", repeat = 2, index = "h" }""", "'h' is already an input or a step of 'c'.")]
    [InlineData("values.width = \"h\"\nparts.a = { at = \"widht, 0\", label = \"A\" }", "Did you mean 'width'?")]
    [InlineData("values.a = \"b\"\nvalues.b = \"h\"\nparts = {}", "'b' has no value yet.")]
    [InlineData("values.a = \"xs\"\nparts = {}", "'a' must be one kind of value, and not a list")]
    [InlineData(
        "values.a = { is = \"h\", unit = \"lbf\" }\nparts = {}",
        "gives a length (in), but the unit of 'a', lbf, is a force (lbf)."
    )]
    [InlineData("values.a = { cases = [{ when = \"true\", is = \"h\" }] }\nparts = {}", "The last case has no 'when'")]
    [InlineData("parts = {}", "'f' has no parts")]
    public void A_mistake_gets_one_error(string keys, string message) => Assert.Contains(message, Assert.Single(Errors("c", keys)));

    [Theory]
    [InlineData("cc", "'s' has no check 'cc'.")]
    [InlineData("other.c", "A figure belongs to a check of its own spec.")]
    public void A_figure_names_a_check_of_its_spec(string check, string message) =>
        Assert.Contains(message, Assert.Single(Errors(check, "parts.a = { at = \"0, 0\", label = \"A\" }")));

    [Fact]
    public void A_figure_that_is_too_large_is_refused()
    {
        static string Repeated(int times, Func<int, string> text) => string.Concat(Enumerable.Range(0, times).Select(text));
        const string Part = "{ at = \"0, 0\", label = \"A\" }\n";
        string[] figures =
        [
            Repeated(301, i => $"parts.p{i} = {Part}"),
            $"parts.a = {{ line = [{Repeated(101, _ => "\"0, 0\", ")}] }}",
            $"parts.a = {{ at = \"0, 0\", label = \"{new string('a', 301)}\" }}",
            $"parts.a = {Part}" + Repeated(24, i => $"[figure.f{i}]\ncheck = \"c\"\nparts.a = {Part}"),
        ];

        Assert.All(figures, keys => Assert.Contains("RAIL029", Assert.Single(Errors("c", keys))));
    }

    private static List<string> Errors(string check, string keys) =>
        Generation.Errors(
            Specs.WithCheck(Body),
            $"[spec]\nid = \"s\"\n[figure.f]\ncheck = \"{check}\"\n{keys}\n",
            Specs.Header("other") + "[check.c]\ncite.page = 1\n"
        );
}
