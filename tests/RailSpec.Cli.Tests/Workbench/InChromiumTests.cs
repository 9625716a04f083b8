using OpenQA.Selenium;
using UglyToad.PdfPig;
using static RailSpec.Cli.Tests.Served;

namespace RailSpec.Cli.Tests;

public class InChromiumTests(Served served) : IClassFixture<Served>
{
    private const string Typed = "fhc-ar.guard occupancy=commercial height=42in top_rail=X1 mount=core_4in";

    [ChromiumFact]
    public void From_the_start_page_a_guard_passes_fails_is_solved_and_is_downloaded()
    {
        using Chromium browser = new(served);
        var largest = Tool.Run($"solve {Typed} --max spacing --format json").Json["value"];

        browser.Go("/").Click(".cards a[href^='/run/fhc-ar']");
        Assert.Equal("Pass, conditional", browser.Verdict);

        browser.Click(".form-head a");
        Assert.Equal("No result yet", browser.Verdict);
        browser.Choose("occupancy", "commercial");
        browser.Type("height", "3'-6\"");
        browser.Choose("top_rail", "X1");
        browser.Choose("mount", "core_4in");
        browser.Type("spacing", "48");
        Assert.Equal("Pass, conditional", browser.Verdict);

        browser.Type("spacing", "70");
        Assert.Equal("Fail", browser.Verdict);
        var run = Tool.Run($"run {Typed} spacing=70in --format json").Json;
        Assert.Contains($"{(double)run["limits"][(string)run["governing"]]["ratio"]:F3}", browser.Find("#status").Text);

        browser.Click("#in-spacing-field .solve");
        browser.WaitFor($"Use {largest} in");
        browser.Click("#panel .primary");
        Assert.Equal(("Pass, conditional", $"{largest} in"), (browser.Verdict, browser.Find("#in-spacing").GetAttribute("value")));

        browser.Click("a[href$='=pdf']");
        using var pdf = PdfDocument.Open(browser.Downloaded("fhc-ar.guard.pdf"));
        Assert.Contains($"{largest} in", pdf.GetPage(1).Text);
        browser.Click("a[href$='=docx']");
        Assert.Contains($"{largest} in", new WordFile(browser.Downloaded("fhc-ar.guard.docx")).Text);

        browser.Driver.Navigate().Back();
        browser.WaitFor("Verdict: fail");
        Assert.Equal("70 in", browser.Settled().Find("#in-spacing").GetAttribute("value"));
        Assert.Empty(browser.Complaints);
    }

    [ChromiumFact]
    public void Typing_keeps_focus_and_scroll_and_puts_the_old_result_away_at_once()
    {
        using Chromium browser = new(served);
        browser.Go(Fhc).Find("#in-spacing").Click();
        browser.Driver.ExecuteScript(
            """
            scrollTo(0, 900);
            window.hidden = [];
            addEventListener("input", () => hidden.push(document.querySelector(".stale #result")?.inert));
            """
        );

        browser.Press(Keys.End + "x");
        Assert.Equal("No result", browser.Verdict);
        browser.Press(Keys.Backspace + Keys.Home + Keys.Delete + "3");

        Assert.Equal(
            ("Pass, conditional", "in-spacing", "38in"),
            (browser.Verdict, browser.FocusedId, browser.Find("#in-spacing").GetAttribute("value"))
        );
        Assert.Equal("900 true,true,true,true", browser.Driver.ExecuteScript("return `${scrollY} ${hidden}`"));
    }

    [ChromiumFact]
    public void It_works_by_keyboard()
    {
        using Chromium browser = new(served);
        browser.Go("/run/trex-panel.guard").Find("#in-occupancy").SendKeys("res");

        browser.Press(Keys.Tab + "42");
        browser.Settled().Press(Keys.Tab + Keys.Tab + "6 ft");
        Assert.Equal("Fail", browser.Verdict);
        browser.Press(Keys.Tab + Keys.Enter);
        browser.WaitFor("Spacing: the largest that passes");
        browser.Press(Keys.Escape);
        browser.Find("#status a").SendKeys(Keys.Enter);
        browser.Press("Load tested");

        Assert.Equal("Pass, conditional", browser.Verdict);
        browser.WaitFor("Reason: Load tested.");
    }

    [ChromiumFact]
    public void The_units_that_were_chosen_follow_from_page_to_page()
    {
        using Chromium browser = new(served);
        browser.Go(Fhc).Click("#units label:has([value=si])");
        browser.WaitFor("1066.8 mm");

        browser.Click("#to-select");
        Assert.True(browser.Find("#units [value=si]").Selected);
        browser.Click("#brand");
        browser.Type("q", "trex guard");
        browser.Click(".found a[href^='/run/trex-panel.guard']");

        Assert.True(browser.Find("#units [value=si]").Selected);
    }

    [ChromiumFact]
    public void What_was_typed_for_one_mount_comes_back_with_it()
    {
        using Chromium browser = new(served);
        browser.Go(Fhc + "&f_c=4000psi").Choose("mount", "fascia_lag_8in");
        browser.WaitFor("Left out while they do not apply");
        browser.Type("spacing", "40");
        browser.Settled().Driver.Navigate().Back();
        browser.WaitFor("48 in apart");

        browser.Choose("mount", "core_4in");

        Assert.Equal("4000psi", browser.Settled().Find("#in-f_c").GetAttribute("value"));
    }

    [ChromiumFact]
    public void Conditions_are_collected_and_a_saved_job_does_not_replace_them()
    {
        using Chromium browser = new(served);
        browser.Go(Fhc).Click("[data-collect]");
        browser.Type("spacing", "70");
        browser.Click("[data-collect]");
        browser.Go($"/job?run={Uri.EscapeDataString(Fhc)}").Type("project", "Another");
        browser.Click("#to-job");
        Assert.Equal("Verdict of the job: fail", browser.Verdict);

        browser.Type("project", "Pier 7");
        browser.Click("#condition-2-field [data-go]");
        browser.Click("a[href$='=toml']");

        Assert.Equal(("Verdict of the job: pass, conditional", "Job (1)"), (browser.Verdict, browser.Find("#to-job").Text));
        Assert.Contains("given.spacing = \"48in\"", System.Text.Encoding.UTF8.GetString(browser.Downloaded("pier-7.job.toml")));
    }

    [ChromiumFact]
    public void A_condition_is_opened_and_updated_and_Back_shows_the_job_as_it_now_is()
    {
        using Chromium browser = new(served);
        browser.Go(Fhc).Click("[data-collect]");
        browser.Click("#to-job");
        browser.Click("#condition-1-field a");
        browser.Click("[data-collect]");
        browser.Driver.Navigate().Back();
        browser.Click("#condition-2-field a");

        browser.Type("spacing", "70");
        browser.Click("[data-replaces]");

        browser.WaitFor("Of 2 conditions, 1 fails, 1 passes.");
    }

    [ChromiumFact]
    public void The_condition_that_was_opened_is_updated_in_the_job_that_it_was_opened_from()
    {
        using Chromium browser = new(served);
        var run = Uri.EscapeDataString(Fhc);
        browser.Go(Fhc).Click("[data-collect]");
        browser.Go($"/job?project=Other&name=A&run={run}&name=B&run={run}").Click("#condition-2-field a");

        browser.Type("spacing", "70");
        browser.Settled().Driver.Navigate().Refresh();
        browser.Click("[data-replaces]");

        browser.WaitFor("Of 2 conditions, 1 fails, 1 passes.");
        Assert.Contains("spacing = 70", browser.Find("#condition-2-field").Text);
        browser.Click("#to-job");
        Assert.Equal(("Verdict of the job: pass, conditional", "Job (1)"), (browser.Verdict, browser.Find("#to-job").Text));
    }

    [ChromiumFact]
    public void A_reason_is_confirmed_when_typing_raises_its_ratio()
    {
        using Chromium browser = new(served);
        browser.Go("/run/trex-panel.guard?occupancy=residential&height=42in&spacing=70in").Find("#judgements input").SendKeys("Tested");
        Assert.Equal("Pass, conditional", browser.Verdict);

        browser.Type("spacing", "72");
        Assert.Equal("Fail", browser.Verdict);

        browser.Click("#judgements [data-go]");
        browser.WaitFor("Reason: Tested.");
    }

    [ChromiumFact]
    public void A_second_file_is_put_off_with_a_word_while_the_first_is_made()
    {
        using Chromium browser = new(served);

        var toast = browser
            .Go(Fhc)
            .Driver.ExecuteScript(
                """
                for (const link of [...document.querySelectorAll("a[data-download]")].reverse()) link.click();
                return document.getElementById("toast").textContent;
                """
            );

        Assert.StartsWith("One file is still being made.", (string)toast);
        Assert.NotEmpty(browser.Downloaded("fhc-ar.guard.docx"));
    }

    [ChromiumFact]
    public void A_saved_spec_refreshes_the_page_or_shows_its_error()
    {
        const string Spec = MadeUpProduct.Spec + MadeUpProduct.Spacing;
        using Scratch scratch = new();
        using var own = With("--specs", scratch.Write("p.toml", Spec));
        using Chromium browser = new(own);
        void Save(string text) => File.Move(scratch.Write("draft", text), scratch.At("p.toml"), overwrite: true);
        Assert.Equal("Pass, conditional", browser.Go("/run/p.post?size=light&height=42in&spacing=36in").Verdict);

        Save(Spec.Replace("size.w * spacing", "size.w + spacing"));
        browser.WaitFor("p.toml(21,");
        Assert.Contains("size.w + spacing * height", browser.Find(".broken pre").Text);
        Assert.Equal("", browser.Barriers());

        Save(Spec.Replace("M_a = 8000", "M_a = 4000"));
        browser.WaitFor("Verdict: fail");
        Assert.Equal("36in", browser.Find("#in-spacing").GetAttribute("value"));

        browser.Go("/report/p").WaitFor("26");
        Save(Spec + "published = \"53 45\\n60 61\"\n");
        browser.WaitFor("Not ready to issue");
    }

    [ChromiumFact]
    public void Axe_finds_nothing_serious_on_a_wide_screen() => Survey(1366);

    [ChromiumFact]
    public void Every_page_fits_400_pixels_and_axe_finds_nothing_serious() => Survey(400);

    private void Survey(int width)
    {
        using Chromium browser = new(served, width);
        string[] addresses =
        [
            "/?q=weld",
            "/run/wood-rail.guard",
            Fhc + "&f_c=x",
            "/run/trex-panel.guard?occupancy=residential&height=42in&spacing=6ft",
            "/select?occupancy=commercial&height=42in&spacing=48in&substrate=wood",
            $"/job?run={Uri.EscapeDataString(Fhc)}",
            "/table/crl-grs.table_19",
            "/report/beams",
            "/nowhere",
        ];
        List<string> faults = [];
        foreach (var address in addresses)
        {
            faults.Add(browser.Go(address).Barriers());
            faults.Add(
                (bool)browser.Driver.ExecuteScript("return document.documentElement.scrollWidth > innerWidth")
                    ? $"{address} is too wide."
                    : ""
            );
        }

        browser.Go(Fhc).Click("td a.why");
        browser.WaitFor("It comes from");
        faults.Add(browser.Barriers());

        faults = [.. faults.Concat(browser.Complaints).Where(fault => fault != "")];
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
