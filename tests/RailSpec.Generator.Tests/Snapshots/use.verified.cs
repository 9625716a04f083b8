
[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    if (!Ev::Input.Within(v.x, double.MinValue, double.MaxValue)) return stop.AtInput("x");
    // inner = s.double  (p. 2)
    #line 5 "a.toml"
    v.inner.a = (v.x + 1.0);
    #line default
    if (!double.IsFinite(v.inner.a)) return stop.At("argument 'a' of 'inner'", "x + 1", v.inner.a);
    if (!global::UserSpecs.S.Double.Run(ref v.inner, ref stop)) return stop.Inside("inner");
    v._outcome.Include(v.inner._outcome, true);
    // y = inner.b  (p. 1)
    #line 6 "a.toml"
    v.y = v.inner.b;
    #line default
    return true;
}