
/// <summary>The values in base units, for generated code.</summary>
[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Sys::Runtime.InteropServices.StructLayout(Sys::Runtime.InteropServices.LayoutKind.Auto)]
public struct Values
{
    public double P;
    public double _demand0, _capacity0; // pull-out
    public double _holds0; // tested
    public bool _byOthers0; // slab
    public Ev::Outcome _outcome;

    public Values(Rs::Value[] inputs)
    {
        this = default;
        ref var v = ref this;
        v.P = inputs[0].Number;
    }
}


[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    if (!Ev::Input.Within(v.P, double.MinValue, double.MaxValue)) return stop.AtInput("P");
    // pull-out: P <= 200 lbf
    #line 5 "a.toml"
    double demand_pull_out = v._demand0 = v.P;
    #line default
    #line 5 "a.toml"
    double capacity_pull_out = v._capacity0 = 200.0;
    #line default
    v._outcome.Limit(demand_pull_out, capacity_pull_out);
    // tested: P >= 50 lbf
    #line 6 "a.toml"
    if (!Rs::Tolerance.AtMost(v.P, 0.0))
    #line default
    {
        #line 6 "a.toml"
        double holds_tested = v._holds0 = Ev::Logic.Of(Rs::Tolerance.AtMost(50.0, v.P));
        #line default
        v._outcome.Scope(holds_tested);
    }
    else v._holds0 = double.NaN;
    // slab: by others
    v._byOthers0 = true;
    v._outcome.ByOthers();
    return true;
}


[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
public static Ev::Frame Capture(ref Values v)
{
    return new(
        Info,
        v._outcome,
        [new(v.P)],
        [],
        [new(v._demand0, v._capacity0)],
        [new(v._holds0, Ev::Logic.Closest([v.P, 50.0]))],
        [v._byOthers0]);
}


[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
public static void Assess(ref Values v, Rs::Assessment assessment, Ev::Route route)
{
    assessment.NoteLimit(route, 0, v._demand0, v._capacity0);
    if (v._holds0 == 0) assessment.NoteOutside(route, 0);
    if (v._byOthers0) assessment.NoteByOthers(route, 0);
}