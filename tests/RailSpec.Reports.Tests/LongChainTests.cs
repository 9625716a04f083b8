using RailSpec.Reports.Formats;

namespace RailSpec.Reports.Tests;

/// <summary>On a small stack a short chain stands for the longest that a check may have.</summary>
public class LongChainTests
{
    private const int Steps = 1500;
    private const int StackBytes = 256 * 1024;

    [Theory]
    [InlineData("x{0} + 1", "1501")]
    [InlineData("x{0}", "1")]
    [InlineData("max(x{0}, 2)", "2")]
    public void A_long_chain_of_numbers_is_written_in_every_form(string formula, string result)
    {
        var check = Specs.Check($"inputs.x0 = {{}}\n{Chain(formula)}limits.last = {{ demand = 'x{Steps}', capacity = '2000' }}");

        Assert.All(OnSmallStack(() => EveryForm(check.With("x0=1"))), page => Assert.Contains(result, page));
    }

    [Fact]
    public void A_limit_that_is_passed_over_is_named_however_far_back_the_cause_is()
    {
        var check = Specs.Check(
            $"inputs.w = {{ optional = true }}\nsteps.x0 = 'given(w)'\n{Chain("x{0} and true")}"
                + $"limits.wind = {{ when = 'x{Steps}', demand = '1', capacity = '2' }}\nlimits.live = {{ demand = '1', capacity = '2' }}"
        );

        Assert.Equal("w", Assert.Single(OnSmallStack(() => check.With().Unchecked)).Missing.Name);
    }

    private static string Chain(string formula) =>
        string.Concat(Enumerable.Range(0, Steps).Select(i => $"steps.x{i + 1} = '{formula.Replace("{0}", $"{i}")}'\n"));

    private static string[] EveryForm(Trace trace) =>
        [
            .. Enum.GetValues<Detail>().Select(detail => Html.Write(new RunReport(trace).ToDocument(Medium.Page, detail))),
            new RunReport(trace).ToJson().ToJsonString(),
        ];

    private static T OnSmallStack<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        var thread = new Thread(() => task.RunSynchronously(), StackBytes);
        thread.Start();
        return task.Result;
    }
}
