
[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    // x such that x^2 == 2  (p. 1)
    #line 4 "a.toml"
    v.x = _Find0(ref v);
    #line default
    if (!double.IsFinite(v.x)) return stop.At("step 'x', sought between 0 and 2,", "x^2 == 2", v.x);
    return true;
}


private static double _Find0(ref global::UserSpecs.S.C.Values v)
{
    var search = new Ev::RootSearch(0.0, 2.0);
    while (!search.IsDone)
    {
        v._trial_x = search.Trial;
        search.Note(v._sides_x = new(Ev::Calc.Square(v._trial_x), 2.0));
    }
    return search.Trial;
}