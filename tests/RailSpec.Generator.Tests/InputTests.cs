namespace RailSpec.Generator.Tests;

/// <summary>Inputs with a condition or a computed default, and those that are given for nothing.</summary>
public class InputTests
{
    private static readonly string Spec =
        Specs.Header()
        + """
            [data.mount]
            units = { edge = "in" }
            rows.core = { edge = 4, substrate = "concrete" }
            rows.plate = { edge = "NA", substrate = "concrete" }
            rows.lag = { edge = 1, substrate = "wood" }

            [check.post]
            cite.page = 1
            [check.post.inputs]
            reach = { unit = "in", max = "20 in", default.cases = [{ when = "substrate == 'wood'", is = "3 * edge", about = "On wood" }, { is = "2 * edge" }] }
            edge = { unit = "in", default = { is = "mount.edge" } }
            mount = { from = "mount" }
            substrate = { choices = ["wood", "concrete"], default = { is = "mount.substrate" } }
            f_c = { unit = "psi", when = "substrate == 'concrete'", default = "3000 psi" }
            G = { when = "substrate == 'wood'" }
            [check.post.steps]
            base = { use = "base", forward = ["f_c", "G"] }
            [check.post.limits]
            reach = { demand = "1 in", capacity = "reach" }

            [check.base]
            cite.page = 1
            inputs = { f_c = { unit = "psi", optional = true }, G = { optional = true } }
            limits.concrete = { when = "given(f_c)", demand = "2000 psi", capacity = "f_c" }
            limits.wood = { when = "given(G)", demand = "0.4", capacity = "G" }

            [check.middle]
            cite.page = 1
            inputs = { mount = { from = "mount" }, f_c = { unit = "psi" } }
            steps.post = { use = "post", forward = ["mount", "f_c"], with = { G = "0.5" } }
            [check.outer]
            cite.page = 1
            inputs = { mount = { from = "mount" }, f_c = { unit = "psi", default = "4000 psi" } }
            steps.middle = { use = "middle", forward = ["mount", "f_c"] }

            [check.reach]
            cite.page = 1
            [check.reach.inputs]
            way = { choices = ["none", "value", "step", "scope", "case", "switch", "presence", "decided", "values", "shown", "item", "each", "bound"] }
            x = { optional = true }
            [check.reach.steps]
            idle = "2 * x"
            twice = { when = "way == 'step'", is = "2 * x" }
            chosen = { cases = [{ when = "way == 'case' and x + 1 > 5", is = "1" }, { is = "2" }] }
            values = { when = "way == 'values'", use = "base", with = { G = "x" }, limits = false }
            switched = { when = "way == 'switch' and x > 5", use = "base" }
            V = { each = "mount", as = "m", is = "1" }
            loads = { when = "way == 'each'", each = "mount", as = "m", use = "base", with = { G = "x" } }
            root = { when = "way == 'bound'", find = "root == 0.5", between = ["0", "x"] }
            [check.reach.limits]
            always = { demand = "1", capacity = "chosen" }
            value = { when = "way == 'value'", demand = "x", capacity = "9" }
            step = { when = "given(twice)", demand = "twice", capacity = "9" }
            presence = { when = "way == 'presence' and given(x)", demand = "1", capacity = "9" }
            decided = { when = "given(x) and x > 0 and way == 'decided'", demand = "1", capacity = "9" }
            item = { when = "way == 'item'", demand = "V[x]", capacity = "9" }
            bound = { when = "given(root)", demand = "root", capacity = "9" }
            [check.reach.scope]
            small = { when = "way == 'scope'", holds = "x < 9" }
            [check.reach.by_others]
            rest = { about = "The rest", when = "way == 'shown'", show = ["x"] }

            [check.values]
            cite.page = 1
            inputs.x = {}
            steps.y = "2"

            [[published]]
            check = "post"
            given = { mount = "core" }
            errata = ["edge"]
            values = { reach = "10", "base.f_c" = "3500" }
            [erratum.edge]
            about = "Another edge and strength."
            kind = "slip"
            effect = "neutral"
            as_printed = { edge = "stated(edge) + 1 in", f_c = "stated(f_c) + 500 psi" }
            """;

    private static readonly Catalogue Compiled = Specs.Compile(Spec);

    [Theory]
    [InlineData("mount=core", "reach = 8 in; edge = 4 in; substrate = concrete; f_c = 3000 psi")]
    [InlineData("mount=core edge=5in f_c=2500psi", "reach = 10 in; substrate = concrete")]
    [InlineData("mount=lag G=0.5", "reach = 3 in; edge = 1 in; substrate = wood")]
    [InlineData("mount=plate edge=2in reach=3in substrate=wood G=0.5", "")]
    public void Only_a_default_that_applies_is_assumed_and_with_its_value(string inputs, string assumed)
    {
        var (trace, check) = (Run("post", inputs), Compiled.Check("s.post"));

        Assert.Equal(assumed, string.Join("; ", trace.Assumed.Select(input => $"{input.Name} = {input}")));
        Assert.Equal(trace.Assumed.Select(input => input.Name), check.Assess(check.ReadInputs(TypedInputs.Pairs(inputs))).Assumed);
        Assert.Equal((Verdict.Pass, 0, 0), (trace.Verdict, trace.Unchecked.Count, trace.Scope.Count));
    }

    [Theory]
    [InlineData("post", "mount=lag G=0.5 f_c=100psi", "f_c")]
    [InlineData("post", "mount=core G=0.5", "G")]
    [InlineData("outer", "mount=lag f_c=4000psi", "middle.post.f_c")]
    [InlineData("outer", "mount=core", "middle.post.G")]
    public void An_input_that_is_given_and_does_not_apply_is_outside(string check, string inputs, string line)
    {
        var trace = Run(check, inputs);

        Assert.Equal((Verdict.Outside, line), (trace.Verdict, Assert.Single(trace.Scope).Name));
        Assert.Empty(trace.Unused);
    }

    [Fact]
    public void A_default_that_is_handed_down_is_not_out_of_place() => Assert.Equal(Verdict.Pass, Run("outer", "mount=lag").Verdict);

    [Theory]
    [InlineData("mount=lag", "input 'G': It is required when substrate == 'wood', and was not given.")]
    [InlineData("mount=plate", "the default of 'edge' has no value: mount.edge reads 'mount['plate'].edge', which is NA.")]
    [InlineData("mount=core edge=11in", "input 'reach': 22 in is above the maximum, 20 in. It is set to 2 * edge.")]
    public void What_cannot_be_settled_is_refused(string inputs, string message) =>
        Assert.Equal($"s.post: {message}", Assert.Throws<CheckRefusedException>(() => Run("post", inputs)).Message);

    [Fact]
    public void A_recipe_moves_the_defaults_that_follow_from_it() =>
        Assert.Equal(
            [ComparisonStatus.Erratum, ComparisonStatus.Erratum],
            new Verification(Compiled.Spec("s")).Values.Select(value => value.Status)
        );

    [Theory]
    [InlineData("none", "x")]
    [InlineData("values", "x")]
    [InlineData("shown", "x")]
    [InlineData("value", "")]
    [InlineData("step", "")]
    [InlineData("scope", "")]
    [InlineData("case", "")]
    [InlineData("switch", "")]
    [InlineData("presence", "")]
    [InlineData("decided", "")]
    [InlineData("item", "")]
    [InlineData("each", "")]
    [InlineData("bound", "")]
    public void An_input_is_unused_unless_it_reaches_a_line(string way, string unused) =>
        Assert.Equal(unused, string.Join(" ", Run("reach", $"way={way} x=1").Unused.Select(input => input.Name)));

    [Fact]
    public void An_input_that_a_given_one_overrides_is_unused() =>
        Assert.Equal(["edge"], Run("post", "mount=core edge=5in reach=9in").Unused.Select(input => input.Name));

    [Theory]
    [InlineData("demand = 'a.d', capacity = '2 * b.d'")]
    [InlineData("demand = 'a.d + b.d', capacity = '9'")]
    public void Two_inputs_that_choose_the_same_row_are_both_used(string sides)
    {
        const string Sizes = "[data.size]\ncite = { page = 1 }\nrows.small = { d = 1 }\n";
        var spec = Specs.WithCheck($"inputs.a = {{ from = 'size' }}\ninputs.b = {{ from = 'size' }}\nlimits.fit = {{ {sides} }}\n{Sizes}");

        Assert.Empty(Specs.Compile(spec).Specs[0].Checks[0].With("a=small b=small").Unused);
    }

    [Fact]
    public void A_run_without_a_verdict_names_no_input() => Assert.Empty(Run("values", "x=1").Unused);

    [Fact]
    public void The_generated_code_has_no_warning() => Assert.Empty(Generation.CompilerComplaints(Spec));

    private static Trace Run(string check, string inputs) => Compiled.Check($"s.{check}").With(inputs);

    [Theory]
    [InlineData("default = 3", "public double x => _values.x;")]
    [InlineData("default = 3, nullable = true", "public double? x =>")]
    [InlineData("default = 3, when = 'on'", "public double? x =>")]
    [InlineData("default = 3, when = 'on', nullable = false", "public double x => (double.IsNaN(_values.x) ? 3.0 : _values.x);")]
    [InlineData("default.cases = [{ when = 'on', is = '2 * 2' }, { is = '3' }], when = 'on', nullable = false", "? 3.0 : _values.x);")]
    public void An_input_can_keep_the_type_of_its_result(string keys, string member)
    {
        var spec = Specs.WithCheck($"inputs = {{ on = {{ type = 'bool' }}, x = {{ {keys} }} }}\nsteps.y = '1'");

        Assert.Contains(Generation.Run(spec).GetRunResult().GeneratedTrees, tree => tree.ToString().Contains(member));
        Assert.Empty(Generation.CompilerComplaints(spec));
    }

    [Fact]
    public void A_default_that_names_a_number_in_data_is_a_plain_one()
    {
        var check = Specs.Check(
            """
            inputs.f_c = { unit = "psi", default = { is = "slab.f_c" } }
            inputs.f_ci = { unit = "psi", default = { is = "slab.f_c / 2" } }
            steps.share = "f_ci / f_c"
            [data.slab]
            values = { f_c = "3 ksi" }
            """
        );

        Assert.Equal(["3 ksi", "slab.f_c / 2"], check.Inputs.Select(input => input.Default));
        Assert.True(check.With()["f_c"] is { Assumed: true, Formula: null, Number: 3000 });
    }

    [Fact]
    public void A_default_from_data_is_held_to_the_range_of_its_input()
    {
        var check = Specs.Check(
            """
            inputs.f_c = { unit = "psi", min = "2500 psi", default = { is = "slab.f_c" } }
            steps.factor = "f_c / (3 ksi)"
            [data.slab]
            values = { f_c = "2 ksi" }
            """
        );

        Assert.Contains("below the minimum", Assert.Throws<CheckRefusedException>(() => check.With()).Message);
    }

    [Theory]
    [InlineData("optional = true")]
    [InlineData("when = 'on', default = { is = '3' }")]
    public void A_result_that_is_never_null_needs_a_value_to_stand_for_an_absent_input(string keys) =>
        Assert.Contains(
            "needs a default of one plain value",
            Assert.Single(
                Generation.Errors(
                    Specs.WithCheck($"inputs = {{ on = {{ type = 'bool' }}, x = {{ {keys}, nullable = false }} }}\nsteps.y = '1'")
                )
            )
        );
}
