namespace RailSpec.Generator.Tests;

/// <summary>The generator leaves out a test only where the value is sure to be finite.</summary>
public class FinitenessTests
{
    private static readonly string[] Relations = ["<", "<=", ">", ">=", "==", "!="];

    [Theory]
    [InlineData("absent > 0")]
    [InlineData("x > 0 and absent > 0")]
    [InlineData("x < 0 or not (absent > 0)")]
    [InlineData("skipped > 0")]
    [InlineData("part.k > 0")]
    [InlineData("min(x, absent) > 0")]
    [InlineData("max(-x * 1e300, 0) > 1")]
    [InlineData("x + x * 1e300 < 0")]
    [InlineData("sqrt(-x) > 0")]
    [InlineData("r.gap > 0")]
    [InlineData("d.none > 0")]
    [InlineData("no_row.one > 5")]
    [InlineData("no_row.two > 5")]
    [InlineData("d[key].one > 5")]
    [InlineData("no_row == 'b'")]
    public void A_condition_without_a_value_stops_the_run(string condition)
    {
        var check = Specs.Check(
            $$"""
            inputs = { x = {}, absent.optional = true, r.from = "d", no_row = { from = "d", optional = true }, key.choices = ["a", "z"] }
            steps.skipped = { when = "x < 0", is = "1" }
            steps.part = { when = "x < 0", use = "inner" }
            limits.never = { when = "{{condition}}", demand = "2", capacity = "1" }
            [check.inner]
            cite.page = 1
            steps.k = "1"
            [data.d]
            rows = { a = { one = 1, gap = "NA" }, b = { one = 1, gap = 1 } }
            values = { two = 2, none = "NA" }
            """
        );

        Assert.Contains("limit 'never' has no value", Assert.Throws<CheckRefusedException>(() => check.With("x=1e100 r=a key=z")).Message);
    }

    [Theory]
    [InlineData("0.99", "TTFFFT")]
    [InlineData("0.9999999999", "FTFTTF")]
    [InlineData("1.0000000001", "FTFTTF")]
    [InlineData("1.01", "FFTTFT")]
    public void A_plain_test_has_the_same_tolerance(string x, string expected)
    {
        var steps = Relations.Select((relation, i) => $"steps.plain{i} = 'x {relation} 1'\nsteps.tested{i} = '1 * x {relation} 1'\n");
        var trace = Specs.Check("inputs.x = {}\n" + string.Concat(steps)).With($"x={x}");
        string Results(string stem) => string.Concat(Relations.Select((_, i) => trace[$"{stem}{i}"].Number == 1 ? 'T' : 'F'));

        Assert.Equal((expected, expected), (Results("plain"), Results("tested")));
    }
}
