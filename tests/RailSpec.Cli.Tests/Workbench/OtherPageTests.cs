using System.Net;
using static RailSpec.Cli.Tests.Served;

namespace RailSpec.Cli.Tests;

public class OtherPageTests(Served served) : IClassFixture<Served>
{
    [Fact]
    public async Task Each_guard_is_drawn_on_the_start_page_and_opens_as_a_pass()
    {
        var start = await served.Get("/");

        Assert.Equal(Guards.Typical.Count, start.All("(<figure class=\"drawings\">)").Count);
        Assert.Equal(Guards.Typical.Keys.Order(), start.Links("/run/").Select(link => link.Split('/', '?')[2]).Order());
        foreach (var link in start.Links("/run/"))
        {
            Assert.Equal("Pass, conditional", (await served.Get(link)).Verdict);
        }
    }

    [Theory]
    [InlineData("BREAKOUT tension", "/run/aci318.tension_breakout")]
    [InlineData("laurence table_19", "/table/crl-grs.table_19")]
    [InlineData("data laminate", "/data/crl-grs.laminate")]
    [InlineData("", "/report/trex-panel")]
    public async Task A_search_finds_what_has_every_word(string words, string address)
    {
        Assert.Contains(address, (await served.Get($"/?q={words}")).Links("/"));
        Assert.Equal(HttpStatusCode.OK, (await served.Get(address)).Status);
    }

    [Fact]
    public async Task What_passes_ranks_the_guards_and_each_configuration_opens_as_a_pass()
    {
        var page = await served.Get("/select?occupancy=commercial&height=42in&wind=20psf&substrate=concrete");
        var links = (page with { Html = page.Html.Split("Left out")[0] }).Links("/run/");
        var spacings = links
            .DistinctBy(link => link.Split('?')[0])
            .Select(link => RailSpec.Workbench.Address.Parse(link)["spacing"])
            .Select(text => text is null ? 0 : Reading.Parse(text).InBaseUnits)
            .ToList();

        Assert.Equal(["occupancy", "height"], page.Fields.Take(2));
        Assert.Empty(page.Fields.Intersect(["mount", "top_rail", "exposure"]));
        Assert.InRange(spacings.Count, 3, int.MaxValue);
        Assert.Equal(spacings.OrderDescending(), spacings);
        foreach (var link in links)
        {
            Assert.Equal("Pass, conditional", (await served.Get(link)).Verdict);
        }
    }

    [Theory]
    [InlineData("substrate=wood", "Wood deck guard, from the cap rail to the hold-down\n")]
    [InlineData("speed=115mph", "No result yet It needs exposure, elevation.")]
    public async Task What_passes_counts_a_deck_as_wood_and_asks_for_what_a_wind_speed_needs(string site, string words) =>
        Assert.Contains(words, (await served.Get($"/select?occupancy=residential&height=36in&spacing=4ft&{site}")).Text);

    [Fact]
    public async Task A_guard_that_is_left_out_gets_a_field_for_what_it_needs_and_a_link_to_its_own_page()
    {
        const string Site = "/select?occupancy=commercial&height=42in&spacing=48in&substrate=concrete&edge_distance=4in";
        var (page, stated) = (await served.Get(Site), await served.Get(Site + "&thickness=8in"));

        Assert.Contains("thickness", page.Fields);
        Assert.Contains("/run/trex-panel.guard?occupancy=commercial&height=42in&spacing=48in", page.Links("/run/"));
        Assert.Single(stated.Fields, "thickness");
        Assert.Contains(stated.Links("/run/steel-rail.guard"), link => link.Contains("mount=core"));
    }

    [Fact]
    public async Task The_job_file_runs_on_the_command_line_and_holds_the_users_text()
    {
        const string Name = "Pier \"7\" \\ <b>é\n[job]";
        using Scratch scratch = new();
        var address = JobOf((Name, Fhc), ("", Fhc.Replace("48in", "70in"))) + $"&project={Uri.EscapeDataString(Name)}";

        var page = await served.Get(address);
        var job = Tool.Run("job --format json", scratch.Write("a.job.toml", (await served.Get(address + "&--format=toml")).Html)).Json;
        var word = new WordFile(await served.Client.GetByteArrayAsync(address + "&--format=docx"));

        Assert.Equal(("Verdict of the job: fail", Name), (page.Verdict, (string)job["job"]["project"]));
        Assert.Equal(
            [(Name, "pass"), ("Condition 2", "fail")],
            job["conditions"].AsArray().Select(one => ((string)one["name"], (string)one["verdict"]))
        );
        Assert.DoesNotContain("<b>é", page.Html);
        Assert.Contains("Condition 2", word.Text);
        Assert.DoesNotContain("Condition 2: Condition 2", word.Text);
    }

    [Theory]
    [InlineData("A", Fhc, "Another condition has this name.")]
    [InlineData("B", "/run/gone.guard", "B needs 'gone.guard'.")]
    [InlineData("B", "/run/fhc-ar.guard?height=tall", "'tall' is not a number")]
    public async Task A_job_that_cannot_run_says_why_and_keeps_its_conditions(string name, string run, string words)
    {
        var page = await served.Get(JobOf(("a", Fhc), (name, run)));

        Assert.Equal(("No package", 2), (page.Verdict, page.Fields.Count(field => field == "name")));
        Assert.Contains(words, page.Text);
    }

    [Fact]
    public async Task The_options_of_the_command_reach_pages_and_downloads()
    {
        using var own = With("--units", "si", "--engineer", "A. N. Engineer");

        Assert.Contains("1066.8 mm", (await own.Get(Fhc)).Text);
        Assert.Contains("A. N. Engineer", new WordFile(await own.Client.GetByteArrayAsync(Fhc + "&--format=docx")).Text);
    }

    [Theory]
    [InlineData("/?q=glass")]
    [InlineData(Fhc)]
    [InlineData("/show/fhc-ar.guard?")]
    [InlineData("/verify/trex-panel?")]
    [InlineData("/why/fhc-ar.guard?occupancy=commercial&height=42in&spacing=48in&top_rail=X1&mount=core_4in&--why=M_post")]
    [InlineData("/nowhere?")]
    public async Task Every_link_of_a_page_in_SI_keeps_it(string address)
    {
        var links = (await served.Get(address + "&--units=si"))
            .Links("/")
            .FindAll(link => !link.StartsWith("/assets/", StringComparison.Ordinal));

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.Contains("--units=si", link));
    }

    [Fact]
    public async Task Units_that_do_not_exist_are_refused_and_not_passed_on()
    {
        var page = await served.Get("/?--units=cubits");

        Assert.Equal(HttpStatusCode.BadRequest, page.Status);
        Assert.DoesNotContain(page.Links("/"), link => link.Contains("cubits"));
    }

    private static string JobOf(params (string Name, string Run)[] conditions) =>
        "/job?" + string.Join('&', conditions.Select(one => $"name={Uri.EscapeDataString(one.Name)}&run={Uri.EscapeDataString(one.Run)}"));
}
