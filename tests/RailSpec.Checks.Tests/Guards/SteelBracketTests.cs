using static RailSpec.Checks.Tests.Shipped;

namespace RailSpec.Checks.Tests;

public class SteelBracketTests
{
    private const string Rail = "occupancy=commercial rail=pipe_1-1/4_sch40 spacing=48in";
    private const string Steel = "substrate=steel d_a=3/8in";
    private const string Masonry = "substrate=masonry d_a=3/8in T_a=700lbf V_a=700lbf F_br=500psi";
    private const string Wood =
        "substrate=wood lag=3/8 lag_length=4in lumber=dfl_no2 backing=blocking backing_width=7.25in backing_depth=3.5in service=dry";
    private const string Concrete =
        "substrate=concrete f_c=3000psi thickness=8in edge=12in anchor=screw category=1 d_a=3/8in h_ef=2in N_sa=9000lbf V_sa=4000lbf";

    // 200 lbf at the end of the 12 in overhang, and 1.25 spans of the rail's weight.
    private const double Live = 200 * (1 + (1.27 * 12 / 48));
    private const double Dead = 2.27 * 5;

    private static Trace Bracket(string inputs) => Run("steel-rail.bracket", $"{Rail} {inputs}");

    private static double Worst(Trace trace, string step, string limit) =>
        trace
            .Limits.Where(line => line.Name.StartsWith(step, StringComparison.Ordinal))
            .Where(line => line.Name.EndsWith(limit, StringComparison.Ordinal))
            .Max(line => line.Ratio!.Value);

    /// <summary>The pull and the downward force of the live load at each degree round the rail, with the dead load.</summary>
    private static IEnumerable<(double Pull, double Down)> EveryDirection =>
        Enumerable.Range(0, 360).Select(degree => (Live * double.SinPi(degree / 180.0), (Live * double.CosPi(degree / 180.0)) + Dead));

    /// <summary>The greater tension in the two fasteners of the default plate, with the block found by trial.</summary>
    private static double Tension(double pull, double down, double stress)
    {
        var aboutFastener = Math.Abs((down * 3) + (pull * 2.5)) - (pull * 1.5);
        var block = 0.0;
        while (stress * 2.5 * block * (3.75 - (block / 2)) < aboutFastener)
        {
            block += 1e-5;
        }

        return Math.Max(0, (stress * 2.5 * block) + pull);
    }

    [Theory]
    [InlineData(Steel)]
    [InlineData(Masonry)]
    [InlineData(Wood)]
    [InlineData(Concrete)]
    [InlineData($"{Concrete} anchor=adhesive tau=800psi tau_uncr=1500psi h_ef=3in")]
    [InlineData($"{Steel} rail=hss_1-1/2x1-1/2x1/8 overhang=0in finish=0in")]
    public void A_sound_bracket_passes_uses_every_input_and_is_drawn_whole(string wall)
    {
        var bracket = Bracket(wall);
        Assert.Equal(Verdict.Pass, bracket.Verdict);
        Assert.Empty(bracket.Unused);
        Assert.Equal(2, bracket.Figures.Count);
        Assert.Empty(bracket.Figures.SelectMany(figure => figure.LeftOut));
    }

    [Theory]
    [InlineData("", Live)]
    [InlineData("spacing=96in", 500)]
    [InlineData("spacing=96in occupancy=residential overhang=0in", 202)]
    public void The_bracket_takes_the_greater_reaction(string inputs, double load) =>
        AssertClose(load, Bracket($"{Steel} {inputs}")["loads.F_L"].Number);

    [Fact]
    public void An_inclined_load_is_named_with_its_unit() => Assert.Matches(@"\[at_\d+_degrees\]", Bracket(Steel).Governing.Name);

    [Fact]
    public void The_bar_and_its_weld_are_worked_within_two_percent_above_the_worst_angle()
    {
        var bracket = Bracket(Steel);
        var moment = EveryDirection.Max(load => Math.Abs((load.Down * (3 - 0.3125)) + (load.Pull * 2.5)));
        var bar = moment * 1.67 / (1.6 * 36_000 * Math.PI * Math.Pow(0.75, 3) / 32);
        var weld = EveryDirection.Max(load =>
            double.Hypot(
                (Math.Abs((load.Down * (3 - 0.3125)) + (load.Pull * 2.5)) / 0.4418) + (Math.Abs(load.Pull) / 2.356),
                load.Down / 2.356
            )
        );

        // The bar's axial force and its amplifier add another 2.5 %.
        Assert.InRange(Worst(bracket, "root", "interaction") / bar, 1.02, 1.045);
        Assert.InRange(Worst(bracket, "root", ".weld") / (weld / 3712), 1, 1.02);
    }

    [Fact]
    public void A_lag_screw_is_worked_within_two_percent_above_the_worst_angle()
    {
        var withdrawal = 1800 * Math.Pow(0.5, 1.5) * Math.Pow(0.375, 0.75) * (2.5 - (7 / 32.0));
        var tension = EveryDirection.Max(load => Tension(load.Pull, load.Down, 625));
        Assert.InRange(Worst(Bracket(Wood), "wall", "withdrawal") / (tension / withdrawal), 1, 1.02);
    }

    [Fact]
    public void An_anchor_takes_the_tension_and_shear_of_one_direction_together()
    {
        var ratio = EveryDirection.Max(load => (Tension(load.Pull, load.Down, 500) + (Math.Abs(load.Down) / 2)) / 700);
        Assert.InRange(Worst(Bracket($"{Masonry} brackets=6"), "wall[at", "rated") / ratio, 1, 1.02);
    }

    [Fact]
    public void One_anchor_in_concrete_holds_its_cone_over_the_load_factor() =>
        AssertClose(0.65 * 17 * Math.Sqrt(3000) * Math.Pow(2, 1.5) / 1.6, Bracket(Concrete)["hold.T_one"].Number);

    [Fact]
    public void A_load_along_the_rail_twists_the_plate_on_its_fasteners()
    {
        var share = 50 * 6 / 2.0;
        var shear = double.Hypot((share / 2) + (share * 2.5 / 3), Dead / 2);
        AssertClose(shear / (60_000 * 0.6 * 0.0775 / 2), Worst(Bracket(Steel), "wall[along_rail]", "bolt.shear"), 0.002);
    }

    [Theory]
    [InlineData($"{Steel} occupancy=residential spacing=130in", "", "rail_bending")]
    [InlineData($"{Steel} overhang=33in", "", "rail_bending")]
    [InlineData($"{Steel} arm=0.5in", "root", "interaction")]
    [InlineData($"{Steel} weld=1/8in", "root", ".weld")]
    [InlineData($"{Steel} rail_weld=1/16in", "joint", "least_leg")]
    [InlineData($"{Steel} plate_thickness=3/16in", "wall", "head.strip.bending")]
    [InlineData($"{Steel} plate_height=9in plate_thickness=1/4in plate_width=1.5in", "wall", "toe.bending")]
    [InlineData($"{Steel} reach=2in", "grip", "clearance")]
    [InlineData($"{Steel} reach=4in", "grip", "projection")]
    [InlineData($"{Steel} rail=pipe_2_sch40", "grip", ".diameter")]
    [InlineData($"{Steel} rail=pipe_3/4_sch80", "grip", "least_diameter")]
    [InlineData($"{Steel} rail=hss_2x2x1/8", "grip", ".perimeter")]
    [InlineData($"{Wood} backing_depth=1.5in", "wall", "withdrawal")]
    [InlineData($"{Wood} lag_length=1.5in backing_depth=1in finish=2in", "wall", "withdrawal")]
    [InlineData($"{Wood} service=wet", "wall", "lateral")]
    [InlineData($"{Wood} backing_width=5.5in", "hold", "layout.edge")]
    [InlineData($"{Wood} backing=stud backing_width=1.5in", "hold", "stud_edge")]
    [InlineData($"{Wood} backing_width=11.25in pitch=7in plate_height=9in", "hold", "shrinkage")]
    [InlineData($"{Masonry} F_br=50psi", "wall", "bearing")]
    [InlineData($"{Concrete} h_ef=1in", "wall", "anchor.tension")]
    [InlineData($"{Concrete} N_pn=800lbf", "wall", "anchor.tension")]
    [InlineData($"{Concrete} thickness=2.5in", "hold", "thickness")]
    [InlineData($"{Concrete} c_a2=1in", "hold", "edge")]
    public void A_weak_link_fails(string inputs, string step, string limit)
    {
        var bracket = Bracket(inputs);
        Assert.Equal(Verdict.Fail, bracket.Verdict);
        Assert.Contains(bracket.Limits, line =>
            !line.Passed && line.Name.StartsWith(step, StringComparison.Ordinal) && line.Name.EndsWith(limit, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData($"{Wood} finish=0.5in")]
    [InlineData($"{Steel} pitch=1.9in")]
    [InlineData($"{Steel} rise=0in")]
    [InlineData($"{Steel} f_c=3000psi")]
    [InlineData($"{Steel} spacing=12in overhang=13in arm=1in weld=5/16in plate_thickness=0.5in")]
    public void A_detail_that_is_not_calculated_is_outside(string inputs) => Assert.Equal(Verdict.Outside, Bracket(inputs).Verdict);
}
