
[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    if (!Ev::Input.Within(v.@fixed, 0.0, 1.0)) return stop.AtInput("fixed");
    if (!Ev::Input.Within(v.h, double.MinValue, double.MaxValue)) return stop.AtInput("h");
    #line 6 "a.toml"
    if (v.@fixed == 1)
    #line default
    {
        if (double.IsNaN(v.edge))
        {
            // edge = h / 10, unless given
            #line 6 "a.toml"
            v.edge = (v.h / 10.0);
            #line default
            if (!double.IsFinite(v.edge)) return stop.At("the default of 'edge'", "h / 10", v.edge);
            v._case_edge = 1;
            v._assumed_edge = true;
        }
        if (v._case_edge == 0) v._case_edge = 1;
        if (!Ev::Input.Within(v.edge, double.MinValue, double.MaxValue)) return stop.AtInput("edge");
    }
    else (v._misplaced_edge, v.edge) = (!(double.IsNaN(v.edge)) && !v._outerDefault_edge, double.NaN);
    // edge: fixed
    if (v._misplaced_edge)
    {
        #line 6 "a.toml"
        double holds_edge = v._holds0 = v.@fixed;
        #line default
        v._outcome.Scope(holds_edge);
    }
    else v._holds0 = double.NaN;
    return true;
}