using System.Net;
using RailSpec.Workbench;

namespace RailSpec.Cli.Tests;

public class ServerTests(Served served) : IClassFixture<Served>
{
    [Fact]
    public void Its_warm_up_writes_real_pages_and_stops_when_told()
    {
        Shelf shelf = new(Checks.CompiledSpecs.Catalogue);

        Assert.Equal(Enumerable.Repeat(200, WarmUp.Pages), WarmUp.Run(shelf, CancellationToken.None));
        Assert.Empty(WarmUp.Run(shelf, new(canceled: true)));
    }

    [Fact]
    public async Task A_broken_spec_is_shown_with_its_line()
    {
        using Scratch scratch = new();
        using var own = Served.With("--specs", scratch.Write("p.toml", "[spec]\nformat = 1\nid = 'p'\ntitle = 'P'\ncolour = 'red'\n"));

        using var response = await own.Client.GetAsync("/");

        Assert.Contains("<pre><mark>colour</mark> = 'red'</pre>", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_page_is_the_same_however_its_threads_take_turns()
    {
        var address = Served.Fhc.Replace("48in", "70in") + "&--units=si";

        var pages = await Task.WhenAll(Enumerable.Range(0, 24).Select(_ => served.Client.GetStringAsync(address)));

        Assert.Contains("Verdict: fail", Assert.Single(pages.Distinct()));
    }

    [Fact]
    public void It_prints_a_loopback_address_first() => Assert.Equal("127.0.0.1", served.Home.Host);

    [Theory]
    [InlineData("GET", "Host", "localhost", 200)]
    [InlineData("GET", "Host", "rails.example", 421)]
    [InlineData("GET", "Host", "127.0.0.1.example", 421)]
    [InlineData("GET", "Sec-Fetch-Site", "cross-site", 403)]
    [InlineData("POST", "Host", "localhost", 405)]
    public async Task It_answers_only_its_own_pages(string method, string header, string value, int status)
    {
        using HttpRequestMessage request = new(new(method), "/job");
        request.Headers.Add(header, value);

        using var response = await served.Client.SendAsync(request);

        Assert.Equal(status, (int)response.StatusCode);
        Assert.StartsWith("default-src 'none';", response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.DoesNotContain("unsafe", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("/assets/..%2Frailspec.dll", 404, "There is no page")]
    [InlineData("/railspec.deps.json", 404, "There is no page")]
    [InlineData("/run/fhc-ar.gaurd", 404, "Did you mean 'fhc-ar.guard'?")]
    [InlineData("/run/fhc-ar.guard?--units=metric", 400, "--units is us or si")]
    [InlineData("/run/fhc-ar.guard?--format=pdf", 400, "There is no result to download")]
    [InlineData("/select?hieght=42in", 400, "Did you mean 'height'?")]
    public async Task A_wrong_address_gets_its_cause(string address, int status, string words)
    {
        var page = await served.Get(address);

        Assert.Equal(status, (int)page.Status);
        Assert.Contains(words, page.Text);
    }

    [Fact]
    public async Task A_request_that_is_too_large_is_refused() =>
        Assert.Equal(HttpStatusCode.RequestUriTooLong, (await served.Get("/?q=" + new string('a', 300_000))).Status);

    [Fact]
    public async Task Work_that_outlasts_its_time_is_given_up()
    {
        using BoundedWork bounded = new(TimeSpan.FromMilliseconds(1));
        TaskCompletionSource<Reply> never = new();

        Assert.Null(await bounded.Run(() => never.Task.Result, CancellationToken.None));
        never.SetResult(null);
    }

    [Fact]
    public void A_busy_port_gets_a_clear_message() =>
        Assert.Equal(
            new(
                2,
                "",
                $"error: Port {served.Home.Port} is in use, perhaps by another workbench. Name another with --port, or --port 0 for any free one.\n"
            ),
            Tool.Run($"serve --no-open --port {served.Home.Port}")
        );

    [Theory]
    [InlineData("--port 70000", "--port is from 0 to 65535")]
    [InlineData("--port 0 --specs nowhere", "there is no file or folder 'nowhere'")]
    public void A_bad_option_stops_it_before_it_listens(string options, string words) =>
        Assert.Contains(words, Tool.Run($"serve --no-open {options}").Error);
}
