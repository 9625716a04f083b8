using System.Net;
using RailSpec.Checks;
using static RailSpec.Cli.Tests.Served;

namespace RailSpec.Cli.Tests;

public class CheckPageTests(Served served) : IClassFixture<Served>
{
    private const string Hostile = "<script>alert('x')</script>\"$HOME`\\";

    [Theory]
    [MemberData(nameof(Guards.Ids), MemberType = typeof(Guards))]
    public async Task A_page_has_the_numbers_of_the_command_line(string guard)
    {
        var page = await served.Get($"/run/{guard}?{Guards.Typical[guard].Replace(' ', '&')}");
        var html = Tool.Run($"run {guard} {Guards.Typical[guard]} --format html").Output;
        var lines = new ServedPage(page.Status, html[html.IndexOf("<main>", StringComparison.Ordinal)..]).Text.Split('\n');

        Assert.Equal("Pass, conditional", page.Verdict);
        Assert.InRange(lines.Length, 50, int.MaxValue);
        Assert.All(lines, line => Assert.Contains(line, page.Text));
        Assert.DoesNotContain(" style=", page.Html);
    }

    [Fact]
    public async Task Every_check_opens_empty_and_offers_each_input_that_it_always_needs()
    {
        foreach (var check in CompiledSpecs.Catalogue.Specs.SelectMany(spec => spec.Checks))
        {
            var page = await served.Get($"/run/{check.Id}");

            Assert.True(page.Status == HttpStatusCode.OK, $"{check.Id}: {page.Text}");
            Assert.Empty(check.Inputs.Where(input => input.When is null).Select(input => input.Name).Except(page.Fields));
        }
    }

    [Theory]
    [InlineData("", "height", "f_c service exposure irc")]
    [InlineData("mount=core_4in", "f_c grout cables", "service exposure")]
    [InlineData("mount=fascia_lag_8in&infill=picket&speed=115mph", "service exposure", "f_c cables")]
    [InlineData("occupancy=residential&irc=2021&height=tall", "irc handrail", "f_c")]
    public async Task Only_the_inputs_that_apply_are_shown_with_the_required_first(string query, string shown, string hidden)
    {
        var fields = (await served.Get($"/run/fhc-ar.guard?{query}")).Fields;

        Assert.Equal(["occupancy", "height", "spacing", "top_rail", "mount"], fields.Take(5));
        Assert.Empty(shown.Split(' ').Except(fields));
        Assert.Empty(hidden.Split(' ').Intersect(fields));
    }

    [Theory]
    [InlineData("f_c=3000", "f_c", "'3000' needs a unit")]
    [InlineData("f_c=3ft", "f_c", "is a length")]
    [InlineData("spacing=30in", "spacing", "given more than once")]
    [InlineData("infill=glass", "infill", "is not one of")]
    [InlineData("wnid=30psf", "wnid", "Did you mean 'wind'?")]
    [InlineData("accept.code.height=Fine", "accept.code.height", "Only a judgement line can be")]
    public async Task A_bad_value_is_marked_at_its_field_and_there_is_no_result(string more, string field, string words)
    {
        var page = await served.Get($"{Fhc}&{more}");

        Assert.Equal(("No result", field), (page.Verdict, page.BadFields.Single()));
        Assert.Contains(words, page.Text);
        Assert.DoesNotContain("Verdict", page.Text);
    }

    [Fact]
    public async Task What_is_outside_is_said_not_to_hold_and_leads_to_its_fields() =>
        Assert.Contains(
            "This does not hold: the mount is one for this substrate. See mount, substrate.",
            (await served.Get(Fhc + "&substrate=wood")).Text
        );

    [Fact]
    public async Task Where_more_never_fails_the_smallest_is_given()
    {
        var page = await served.Get(Fhc.Replace("/run", "/solve") + "&--max=grout");

        Assert.Contains("Grout: the smallest that passesNothing in this check sets a largest value.", page.Text);
    }

    [Fact]
    public async Task A_default_shows_as_assumed_also_that_of_a_used_check() =>
        Assert.Equal(
            ["cable", "2500 psi"],
            (await served.Get(Fhc)).All(
                "(?s)class=\"field assumed\" id=\"in-(?:infill|f_c)-field\".*?(?:placeholder=\"|<option value=\"\" selected>)([^\"<]*)"
            )
        );

    [Theory]
    [InlineData("us", "48", "48+in")]
    [InlineData("si", "1200", "1200+mm")]
    [InlineData("si", "3%27-6%22", "3%27-6%22")]
    public async Task A_bare_number_in_a_form_takes_the_unit_that_stands_beside_it(string units, string typed, string kept) =>
        Assert.Equal(Fhc.Replace("48in", kept), (await served.Get($"{Fhc.Replace("48in", typed)}&--typed-in={units}")).Address);

    [Fact]
    public async Task An_input_that_does_not_apply_is_outside_in_an_address_and_is_left_out_in_words_by_a_form()
    {
        var (typed, sent) = (await served.Get($"{Fhc}&service=dry"), await served.Get($"{Fhc}&service=dry&--typed-in=us"));

        Assert.Equal(("Outside", "service"), (typed.Verdict, typed.BadFields.Single()));
        Assert.Equal(("Pass, conditional", $"{Fhc}&aside.service=dry"), (sent.Verdict, sent.Address));
        Assert.Equal(sent.Text, (await served.Get(sent.Address)).Text);
        Assert.DoesNotContain("service", sent.All("data-copy=\"(.*?)\"").Single());
        Assert.Contains("Left out while they do not apply: service, dry.", sent.Text);
    }

    [UnixFact]
    public async Task A_judgement_is_accepted_with_a_reason_that_stays_text_in_the_page_and_the_command()
    {
        const string Panel = "/run/trex-panel.guard?occupancy=residential&height=42in&spacing=6ft&--units=si";
        var failing = await served.Get(Panel);
        var field = failing.Fields.Single(name => name.StartsWith("accept.", StringComparison.Ordinal));

        var page = await served.Get($"{Panel}&{field}={Uri.EscapeDataString(Hostile)}");
        var run = Tool.Script(AppContext.BaseDirectory, page.All("data-copy=\"(.*?)\"").Single() + " --format json").Json;

        Assert.Equal(("Fail", "Pass, conditional"), (failing.Verdict, page.Verdict));
        Assert.Contains($"Reason: {Hostile}", page.Text);
        Assert.DoesNotContain("<script>alert", page.Html);
        Assert.Equal(("pass", Hostile), ((string)run["verdict"], (string)run["accepted"][field["accept.".Length..]]["reason"]));
    }

    [Theory]
    [InlineData("post=pipe_2_sch40&line_load=40plf", "w is 40 plf, the code's w is 50 plf")]
    [InlineData("post_form=flat_bar&post_depth=2in&post_width=1in", "Its posts are 2 in deep, in flat bar section. They stand")]
    public async Task A_steel_guard_with_loads_or_posts_of_its_own_reads_plainly(string own, string words) =>
        Assert.Contains(
            words,
            (
                await served.Get(
                    $"/run/steel-rail.guard?occupancy=commercial&height=42in&spacing=48in&rail=pipe_2_sch40&mount=welded&{own}"
                )
            ).Text
        );

    [Fact]
    public async Task A_reason_counts_up_to_the_ratio_that_it_was_given_for()
    {
        const string Panel = "/run/trex-panel.guard?occupancy=residential&height=42in&spacing=70in";
        var field = (await served.Get(Panel)).Fields.Single(name => name.StartsWith("accept.", StringComparison.Ordinal));
        var accepted = await served.Get($"{Panel}&{field}=Tested");

        var narrower = await served.Get(accepted.Address.Replace("70in", "69in"));
        var wider = await served.Get(narrower.Address.Replace("69in", "72in"));
        var confirmed = await served.Get(wider.All("href=\"([^\"]*)\" data-go>Accept ").Single());

        Assert.Equal(
            ["Pass, conditional", "Pass, conditional", "Fail", "Pass, conditional"],
            new[] { accepted, narrower, wider, confirmed }.Select(page => page.Verdict)
        );
        Assert.Matches(@"1 accepted, up to 1\.\d+", accepted.All("id=\"status\"(.*?)</p>").Single());
        Assert.Equal([field], wider.BadFields);
        Assert.DoesNotContain("Tested", wider.All("data-copy=\"(.*?)\"").Single() + wider.Links("/job?").Single());
        Assert.Contains("Reason: Tested", confirmed.Text);
    }

    [Fact]
    public async Task A_reason_for_a_scope_line_counts_for_the_values_that_it_was_given_for_in_any_units()
    {
        const string Steel =
            "/run/steel-rail.guard?occupancy=commercial&height=42in&spacing=48in&post=pipe_2_sch40&rail=pipe_2_sch40&mount=welded";
        var accepted = await served.Get($"{Steel}&line_load=45plf&accept.loads.own_loads=Agreed");

        var inSI = await served.Get(accepted.Address.Replace("48in", "40in") + "&--units=si");
        var lighter = await served.Get(accepted.Address.Replace("45plf", "5plf"));
        var confirmed = await served.Get(lighter.All("href=\"([^\"]*)\" data-go>Accept ").Single());

        Assert.Equal(
            ["Pass, conditional", "Pass, conditional", "Outside", "Pass, conditional"],
            new[] { accepted, inSI, lighter, confirmed }.Select(page => page.Verdict)
        );
    }

    [Theory]
    [InlineData("us")]
    [InlineData("si")]
    public async Task Each_remedy_is_a_link_to_a_run_that_passes(string units)
    {
        var page = await served.Get($"{Fhc.Replace("48in", "60in")}&--units={units}");
        var links = page.All("href=\"([^\"]*)\" data-go>Use ");

        Assert.Equal("Fail", page.Verdict);
        Assert.NotEmpty(links);
        foreach (var link in links)
        {
            Assert.Equal("Pass, conditional", (await served.Get(link)).Verdict);
        }
    }

    [Fact]
    public async Task A_wind_speed_is_offered_for_solving_only_once_its_other_fields_are_there()
    {
        Assert.DoesNotContain("--max=speed", (await served.Get(Fhc)).Html);
        Assert.Contains("--max=speed", (await served.Get(Fhc + "&speed=115mph")).Html);
    }

    [Theory]
    [InlineData("fhc-ar.guard")]
    [InlineData("steel-rail.guard")]
    public async Task Every_number_opens_and_a_limit_leads_down_to_cited_data(string guard)
    {
        List<ServedPage> pages = [];
        foreach (var address in (await served.Get($"/run/{guard}?{Guards.Typical[guard].Replace(' ', '&')}")).Links("/why/").Distinct())
        {
            pages.Add(await served.Get(address));
            Assert.True(pages[^1].Status == HttpStatusCode.OK, $"{address}: {pages[^1].Text}");
        }

        Assert.InRange(pages.Count, 50, int.MaxValue);
        var data = pages.Where(page => page.Text.Contains("Capacity")).SelectMany(page => page.Links("/data/")).First();
        Assert.Equal(HttpStatusCode.OK, (await served.Get(data)).Status);
    }

    [Theory]
    [InlineData("limit:code.height", "Capacity")]
    [InlineData("code.height", "Given")]
    public async Task A_limit_is_told_from_a_value_of_its_name(string name, string words) =>
        Assert.Contains(words, (await served.Get($"{Fhc.Replace("/run", "/why")}&--why={name}")).Text);

    [Theory]
    [InlineData("fhc-ar.guard", "--max", "spacing", true)]
    [InlineData("steel-rail.guard", "--min", "post.weight", false)]
    public async Task A_solution_is_that_of_the_command_line_and_passes(string guard, string flag, string name, bool hasChart)
    {
        var others = Guards.Typical[guard].Split(' ').Where(pair => pair.Split('=')[0] != name.Split('.')[0]);
        var expected = Tool.Run($"solve {guard} {flag} {name} {string.Join(' ', others)} --format json").Json["value"].ToString();
        var link = (await served.Get($"/run/{guard}?{Guards.Typical[guard].Replace(' ', '&')}"))
            .Links("/solve/")
            .Single(address => address.EndsWith($"{flag}={name}", StringComparison.Ordinal));

        var page = await served.Get(link);

        Assert.StartsWith(expected, RailSpec.Workbench.Address.Parse(page.Links("/run/")[0])[name.Split('.')[0]]);
        Assert.Equal(hasChart, page.Html.Contains("Demand over capacity against Spacing (in)"));
        Assert.Equal("Pass, conditional", (await served.Get(page.Links("/run/")[0])).Verdict);
    }
}
