namespace RailSpec.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private const string Light = "run crl-grs.glass_wind glass=9/16 G=1640psi width=36in h_g=42in";
    private const string Cable = "fhc-ar.guard occupancy=commercial height=42in top_rail=X1 mount=core_4in";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(Light, 0, "= 60.16 psf")]
    [InlineData(Light + " w=60psf", 0, "Verdict: pass")]
    [InlineData(Light + " w=60.165psf", 1, "ratio 1.0000")]
    [InlineData(Light + " --units si", 0, "= 2.881 kPa")]
    [InlineData(Light + " --why w_a", 0, "└─ glass = 9/16  [input]")]
    [InlineData(Light + " --format md", 0, "`w_a = M_a / (load.k_wind * h_g^2) = ")]
    [InlineData(Light + " --format html --project A&B", 0, "<dd>A&amp;B</dd>")]
    [InlineData("run trex-panel.guard occupancy=commercial height=42in spacing=4ft", 1, "Verdict: outside")]
    [InlineData(
        "run fhc-ar.guard occupancy=commercial height=42in spacing=60in top_rail=X3 mount=core_4in",
        1,
        "Erratum behind rail.inclined_load.bending, rail.horizontal: buckling_stress_units"
    )]
    [InlineData("list ibc", 0, "ibc.requirements")]
    [InlineData("show crl-grs.glass_wind", 0, "w_a = M_a / (load.k_wind * h_g^2), in psf")]
    [InlineData("show crl-grs.laminate", 0, "0.219")]
    [InlineData("show trex-panel --format html", 0, "<mfrac>")]
    [InlineData("table crl-grs.table_19", 0, "36.67 (40.7) E")]
    [InlineData("table crl-grs.table_19 --format csv", 0, ",40.7,")]
    [InlineData("verify", 0, "Verified: no mismatch")]
    [InlineData("solve " + Cable + " --max spacing", 0, "spacing = 56.898 in")]
    [InlineData(
        "solve fhc-ar.guard occupancy=commercial height=30in top_rail=X1 mount=core_4in --max spacing",
        1,
        "No value of spacing passes"
    )]
    [InlineData("select occupancy=commercial height=42in wind=30psf substrate=concrete", 0, "fhc-ar.guard: AR aluminum railing")]
    [InlineData("select trex-panel occupancy=commercial height=42in", 1, "Nothing passes")]
    [InlineData("--help", 0, "verify")]
    public void A_command_gives_its_result_and_exit_code(string line, int exit, string text)
    {
        var outcome = Tool.Run(line);

        Assert.Equal((exit, ""), (outcome.Exit, outcome.Error));
        Assert.Contains(text, outcome.Output);
    }

    [Theory]
    [InlineData("verfy", "Did you mean 'verify'?")]
    [InlineData("run glass_wind", "Did you mean 'crl-grs.glass_wind'?")]
    [InlineData("run crl-grs.glass_wind glass=9/16", "input 'width' is required")]
    [InlineData(Light + " w=25", "'25' needs a unit")]
    [InlineData(Light + " w=25 psf", "'psf' is not name=value")]
    [InlineData(Light + " h_g=43in", "given twice")]
    [InlineData(Light + " --wyh w_a", "There is no option '--wyh'")]
    [InlineData(Light + " --why W_a", "Did you mean 'w_a'?")]
    [InlineData(Light + " --format pdf", "needs --out FILE")]
    [InlineData(Light + " --format doc", "'doc'")]
    [InlineData(Light + " --out nowhere/x.txt", "folder that does not exist")]
    [InlineData(Light + " --out spec.toml", "is the name of a spec")]
    [InlineData(Light + " --rows nothing.csv", "There is no file 'nothing.csv'")]
    [InlineData("run feeney-drs.guard occupancy=commercial height=42in spacing=4ft top_rail=100 glass=3/8 mount=core", "wind")]
    [InlineData("solve " + Cable, "--max NAME or --min NAME")]
    [InlineData("solve " + Cable + " --max mount", "not an input that takes a number")]
    [InlineData("solve " + Cable + " --max height", "cannot be given too")]
    [InlineData("verify --specs nowhere", "no file or folder 'nowhere'")]
    [InlineData("verify --watch", "needs files to watch")]
    [InlineData("diff a b", "no file or folder 'a'")]
    [InlineData("render", "needs --out")]
    [InlineData("new ../x", "cannot be an id")]
    public void Bad_input_is_refused_with_its_cause(string line, string cause)
    {
        var outcome = Tool.Run(line);

        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains(cause, outcome.Error);
        Assert.DoesNotContain("fault in RailSpec", outcome.Error);
    }

    [Fact]
    public void JSON_has_the_promised_fields()
    {
        var run = Tool.Run(Light + " w=25psf --format json").Json;
        var value = Tool.Run("verify crl-grs --format json")
            .Json["values"]
            .AsArray()
            .First(found => (string)found["table"] == "table_19" && (string)found["printed"] == "40.7");
        var solved = Tool.Run($"solve {Cable} --max spacing --format json").Json;
        static string Fields(System.Text.Json.Nodes.JsonNode node, string names) =>
            string.Join(" | ", names.Split(' ').Select(name => node[name].ToJsonString()));

        Assert.Equal("\"crl-grs.glass_wind\" | \"pass\" | false | \"bending\"", Fields(run, "check verdict conditional governing"));
        Assert.Equal("10600 | \"psi\" | true", Fields(run["inputs"]["F_b"], "value unit assumed"));
        Assert.Equal("36 | \"in\" | \"min(width, h_g)\" | \"p. 88-91\"", Fields(run["steps"]["a"], "value unit formula cite"));
        Assert.Equal("25 | \"psf\" | true", Fields(run["limits"]["bending"], "demand unit passed"));
        Assert.Equal(25 / (double)run["limits"]["bending"]["capacity"], (double)run["limits"]["bending"]["ratio"], 10);
        Assert.Equal(0.4629, (double)run["steps"]["t.h_ef_w"]["value"], 4);
        Assert.Equal(
            "\"crl-grs\" | \"glass_wind\" | \"w_a\" | \"p. 88-91, Table 19\" | \"psf\" | \"erratum\" | [\"pvb_modulus\"]",
            Fields(value, "spec check name cite unit status errata")
        );
        Assert.Equal(36.67, (double)value["computed"], 2);
        Assert.Equal("\"spacing\" | 56.898 | \"in\" | \"anchorage.moment\"", Fields(solved, "name value unit governing"));
    }

    [Fact]
    public void The_sample_schedule_runs_and_is_never_overwritten()
    {
        var schedule = _scratch.Write("s.csv", File.ReadAllText(Repository.At("samples/schedule.csv")));

        var outcome = Tool.Run("run feeney-drs.guard --format json --rows", schedule);

        Assert.Equal(1, outcome.Exit);
        Assert.Equal(["pass", "pass", "fail", "pass"], outcome.Json["rows"].AsArray().Select(row => (string)row["verdict"]));
        Assert.Equal(2, Tool.Run("run feeney-drs.guard --rows", schedule, "--out", schedule).Exit);
        Assert.StartsWith("Run,", File.ReadAllText(schedule));
    }

    [Fact]
    public void Without_a_browser_the_message_says_what_to_do_and_the_old_file_stays()
    {
        var old = _scratch.Write("x.pdf", "old");

        var outcome = Tool.Start(_scratch.Root, Light + " --out x.pdf", ("RAILSPEC_BROWSER", "no-such-browser"));

        Assert.Equal((2, "error: RAILSPEC_BROWSER is 'no-such-browser', and there is no such program.\n"), (outcome.Exit, outcome.Error));
        Assert.Equal(("old", 1), (File.ReadAllText(old), Directory.GetFiles(_scratch.Root).Length));
    }

    [Fact]
    public void A_selection_names_the_input_that_keeps_the_fitting_mounts_from_being_tried() =>
        Assert.Matches(
            @"Some configurations need .*thickness.* to be stated",
            (string)
                Tool.Run("select steel-rail occupancy=commercial height=42in substrate=concrete --format json").Json["left_out"][0][
                    "reason"
                ]
        );

    [Fact]
    public void The_committed_calculations_are_up_to_date()
    {
        var outcome = Tool.Run("render --check --out", Repository.At("calcs"));

        Assert.True(outcome.Exit == 0, outcome.Output + outcome.Error);
    }

    [Fact]
    public void A_stale_folder_fails_the_check_and_is_left_alone() =>
        Assert.Equal(
            (1, 0),
            (
                Tool.Run("render --check --specs", Repository.At("samples/project/Acme.Rails/specs"), "--out", _scratch.Root).Exit,
                Directory.GetFileSystemEntries(_scratch.Root).Length
            )
        );
}
