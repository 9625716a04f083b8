using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RailSpec.Cli.Tests;

public class JobTests
{
    private const string Engineer = "engineer = \"The engineer of record\"";

    [Fact]
    public void A_job_in_format_1_still_opens()
    {
        var outcome = Tool.Run("job --format json", Path.Combine(JobFolder.Stored, "stored.job.toml"));
        var job = outcome.Json;

        Assert.Equal((0, "pass", true), (outcome.Exit, (string)job["verdict"], (bool)job["conditional"]));
        Assert.Equal(
            ["Harbor terrace", "2026-114", "The firm\nIts address", "The engineer of record", "The checker", "2026-03-02", "2"],
            job["job"].AsObject().Select(fact => (string)fact.Value)
        );
        Assert.Equal(["Slab", "Deck", "Screen"], Each(job, condition => (string)condition["name"]));
        Assert.Equal([0.5, 0.8, 0.75], Each(job, condition => (double)condition["limits"]["bending"]["ratio"]));
        Assert.Equal([1016, 1016, 1524], Each(job, condition => (double)condition["inputs"]["height"]["value"]));
        Assert.Equal("Braced at the top", (string)job["conditions"][2]["accepted"]["slender"]["reason"]);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("md")]
    [InlineData("html")]
    public void A_package_says_once_that_the_shipped_specs_are_model_made(string format) =>
        Assert.Single(
            Regex.Matches(
                Tool.Run($"job --detail calc --format {format}", Repository.At("samples/harbor/harbor.job.toml")).Output,
                "model-made"
            )
        );

    [Fact]
    public void A_condition_has_the_fields_of_a_run()
    {
        using var folder = new JobFolder();
        var condition = folder.Run("--format json").Json["conditions"][0].AsObject();
        var run = Tool.Run("run posts.post height=40in f_c=4000psi base=concrete --units si --format json --specs", folder.At("specs"));

        Assert.True(condition.Remove("name") && condition.Remove("not_applicable"));
        Assert.Equal(run.Json.ToJsonString(), condition.ToJsonString());
    }

    [Fact]
    public void A_shared_value_that_does_not_apply_is_named_and_leaves_the_pass()
    {
        using var folder = new JobFolder();
        var deck = folder.Run("--format json").Json["conditions"][1];

        Assert.Equal(("pass", """["paint","f_c"]"""), ((string)deck["verdict"], deck["unused"].ToJsonString()));
        Assert.Equal("base == 'concrete'", (string)deck["not_applicable"]["f_c"]["when"]);
        Assert.All(["text", "md", "html", "csv"], format =>
            Assert.Contains("does not apply to this condition: f_c.", folder.Run($"--format {format}").Output)
        );
    }

    [Theory]
    [InlineData("paint = true", "f_c = \"4000 psi\"", "outside")]
    [InlineData("paint = true", "height = \"20 in\"", "outside")]
    [InlineData("accept = { slender = \"Braced at the top\" }", "", "fail")]
    [InlineData("height = \"40 in\"", "height = \"20 in\"\nP = \"300 lbf\"", "fail")]
    public void The_verdict_is_the_worst(string old, string edited, string verdict)
    {
        using var folder = new JobFolder(old, edited);
        var outcome = folder.Run("--format json");

        Assert.Equal((1, verdict, false), (outcome.Exit, (string)outcome.Json["verdict"], (bool)outcome.Json["conditional"]));
        Assert.Contains($"Verdict of the job: {verdict}", folder.Run().Output);
    }

    [Fact]
    public void A_shared_value_goes_only_to_the_checks_that_have_it()
    {
        using var folder = new JobFolder(
            "check = \"posts.post\"\ngiven = { base = \"wood\", paint = true }",
            "check = \"posts.load\"\ngiven = { P = \"1 lbf\", h = \"1 in\" }"
        );
        var job = folder.Run("--format json").Json;

        Assert.Equal(["pass", "none", "pass"], Each(job, condition => (string)condition["verdict"]));
        Assert.Equal("pass", (string)job["verdict"]);
        Assert.Contains("Its check states no reactions.", folder.Run().Output);
    }

    [Fact]
    public void The_package_has_its_parts_in_order()
    {
        using var folder = new JobFolder();
        var page = folder.Run("--format md --detail calc --units us").Output;

        Assert.Equal(
            "Contents|Design criteria|Notes|Verdicts|Reactions for the structure|Condition 1: Slab|Condition 2: Deck|Condition 3: Screen|Sources",
            string.Join('|', Regex.Matches(page, "^## (.*)$", RegexOptions.Multiline).Select(heading => heading.Groups[1].Value))
        );
        Assert.All(
            [
                "| Height of the post | 40 in | conditions 1, 2 (condition 3 has 60 in) |",
                "| Concrete strength (f_c) | 4000 psi | conditions 1, 3 (does not apply to condition 2) |",
                "The calculations cite XYZ 2020.",
                "| Made-up posts | A made-up maker | all conditions |",
                "Posts are **by the maker**.",
                "| 2\\. Deck (Post on a base) | Bending at the base | 0.800 | **pass, conditional** |",
                "- Slab. Not checked: size of the plate (no width given).",
                "- Deck. Given but not used: paint.",
                "- Screen. Accepted: Slenderness, ratio 1.091. Reason: Braced at the top.",
            ],
            line => Assert.Contains(line, page.Split('\n'))
        );
        Assert.Matches(@"Screen\n\nThe floor under the post\.\n\n.*Overturning moment.*12000 in.*\n.*Load at the top.*200 lbf", page);
    }

    [Fact]
    public void The_reactions_of_a_cable_guard_include_the_pull_on_its_end_posts()
    {
        var page = Tool.Run("job", Repository.At("samples/harbor/harbor.job.toml"), "--format", "md", "--detail", "summary").Output;

        Assert.Matches(
            "(?s)lasting pull.*1200 lbf.*8400 in",
            page.Split("\n## ").Single(part => part.StartsWith("Reactions", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void What_conditions_share_is_worked_once()
    {
        using var folder = new JobFolder();
        var sheets = folder.Run("--format md --detail calc").Output.Split("\n## Condition ")[1..];

        Assert.Equal([true, false, true], sheets.Select(sheet => sheet.Contains("P * h", StringComparison.Ordinal)));
        Assert.Matches(@"as worked in section \d of Slab", sheets[1]);
    }

    [Fact]
    public void A_spreadsheet_has_a_row_for_each_condition()
    {
        using var folder = new JobFolder("\"Deck\"", "\"=1+1\"");
        var rows = folder.Run("--format csv").Output.Split("\r\n", StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(4, rows.Length);
        Assert.StartsWith("name,check,verdict,conditional,governing,ratio,", rows[0]);
        Assert.StartsWith("'=1+1,posts.post,pass,true,bending,0.8,", rows[2]);
        Assert.Equal(0, folder.Run("--out", folder.At("job.xlsx")).Exit);
    }

    [Fact]
    public void With_an_engineer_it_is_valid_only_when_signed()
    {
        using JobFolder named = new(),
            unnamed = new(Engineer, "engineer = \"\"");
        string Run(params string[] more) =>
            Tool.Run($"run trex-panel.guard {Guards.Typical["trex-panel.guard"]} --format html", more).Output;

        Assert.All(
            [
                named.Run("--format html").Output,
                unnamed.Run("--format html --engineer", "The engineer of record").Output,
                Run("--engineer", "The engineer of record"),
            ],
            page =>
            {
                Assert.Contains("valid only when signed and sealed by The engineer of record.", page);
                Assert.Contains("content: \"Valid only when signed", page);
                Assert.DoesNotContain("not a sealed document", page, StringComparison.OrdinalIgnoreCase);
            }
        );
        Assert.All([unnamed.Run("--format html").Output, Run()], page => Assert.Contains("Not a sealed document.", page));
    }

    [Fact]
    public void Options_win_over_the_file()
    {
        using var folder = new JobFolder("a4", "A4");
        var job = folder.Run("--format json --units us --project Pier --date today").Json;

        Assert.Equal(
            ("Pier", "today", "in"),
            ((string)job["job"]["project"], (string)job["job"]["date"], (string)job["conditions"][0]["inputs"]["height"]["unit"])
        );
        Assert.Contains("size: A4;", folder.Run("--format html").Output);
        Assert.Contains("size: Letter;", folder.Run("--format html --paper letter").Output);
    }

    [Fact]
    public void What_a_user_writes_stays_text()
    {
        const string Markup = "</style><script>x</script>";
        using var folder = new JobFolder(
            "Harbor terrace",
            Markup + "\\\" \\u001b[31m",
            "The firm",
            Markup,
            "The engineer of record",
            Markup,
            "\"Deck\"",
            $"\"{Markup}\"",
            "**by the maker**",
            $"{Markup} 2*4*6 [here](javascript:x)",
            "The site",
            "\" onerror=\"x"
        );
        var page = folder.Run("--format html").Output;

        Assert.All(["<script", "\u001b", "href=\"javascript", "\" onerror"], markup =>
            Assert.DoesNotContain(markup, page, StringComparison.Ordinal)
        );
        Assert.Single(Regex.Matches(page, "</style"));
        Assert.Contains("&lt;script&gt;x&lt;/script&gt; 2*4*6 here (javascript:x)", page);
        Assert.Equal(["data:image/png", "data:image/jpeg"], Regex.Matches(page, "src=\"([^;]*)").Select(source => source.Groups[1].Value));
        Assert.DoesNotContain("<script", folder.Run("--format md").Output);
        Assert.DoesNotContain('\u001b', folder.Run().Output);
    }

    [Fact]
    public void Notes_keep_their_lists_tables_and_headings()
    {
        using var folder = new JobFolder(
            "Posts are **by the maker**.\n\n![The site](site%20plan.jpg)",
            """
                # Fixings
                3. Use *stainless* `A4` screws.
                    - Not near [salt
                4. Inspect.

                | Part | Grade |
                |---|---|
                | Plate | A36 |

                > As the maker says.
            """
        );

        Assert.Contains(
            "### Fixings\n\n3.  Use *stainless* `A4` screws.\n\n    -   Not near \\[salt\n\n4.  Inspect.\n\n"
                + "| Part | Grade |\n| --- | --- |\n| Plate | A36 |\n\n> As the maker says.\n",
            folder.Run("--format md").Output
        );
    }

    [Theory]
    [InlineData("stored.job.toml")]
    [InlineData("logo.png")]
    [InlineData("specs/../site plan.jpg")]
    [InlineData("specs/posts.toml")]
    public void The_output_replaces_nothing_that_the_job_reads(string name)
    {
        using var folder = new JobFolder();
        var before = File.ReadAllBytes(folder.At(name));

        var outcome = folder.Run("--format html --out", folder.At(name));

        Assert.Equal((2, true), (outcome.Exit, outcome.Error.Contains("choose another")));
        Assert.Equal(before, File.ReadAllBytes(folder.At(name)));
    }

    [Fact]
    public void A_job_is_never_read_as_a_spec()
    {
        using var folder = new JobFolder("[\"specs\"]", "[\".\"]");
        File.Copy(folder.Job, folder.At("../misnamed.toml"));

        Assert.Equal(0, folder.Run().Exit);
        Assert.Equal(0, Tool.Run("list --specs", folder.At(".")).Exit);
        Assert.Contains("is a job, not a spec", Tool.Run("list --specs", folder.Job).Error);
        Assert.Contains("End its name in .job.toml", Tool.Run("list --specs", folder.At("../misnamed.toml")).Error);
        Assert.Contains("would never be read as a spec", Tool.Run("new mine --out", folder.At("mine.job.toml")).Error);
        Assert.Contains("This is a spec, not a job", Tool.Run("job", folder.At("specs/posts.toml")).Error);
    }

    [Fact]
    public void The_starter_runs_and_is_never_overwritten()
    {
        using var scratch = new Scratch();
        var path = scratch.At("project.job.toml");

        Assert.Equal(0, Tool.Run("new --job --out", scratch.Root).Exit);
        Assert.Equal("pass", (string)Tool.Run("job --format json", path).Json["verdict"]);
        File.WriteAllText(path, "mine");
        Assert.Equal((2, "mine"), (Tool.Run("new project --job --out", scratch.Root).Exit, File.ReadAllText(path)));
        Assert.Contains("End the name in .job.toml", Tool.Run("new --job --out", scratch.At("job.toml")).Error);
    }

    [Fact]
    public void The_manual_shows_the_sample_which_runs()
    {
        var sample = Repository.At("samples/harbor/harbor.job.toml");
        var shown = File.ReadAllText(Repository.At("docs/jobs.md")).Split("```toml\n")[1].Split("```")[0];
        var outcome = Tool.Run("job --format json", sample);

        Assert.EndsWith(shown, File.ReadAllText(sample));
        Assert.Equal(("", 3), (outcome.Error, outcome.Json["conditions"].AsArray().Count));
    }

    private static IEnumerable<T> Each<T>(JsonNode job, Func<JsonNode, T> read) => job["conditions"].AsArray().Select(read);
}
