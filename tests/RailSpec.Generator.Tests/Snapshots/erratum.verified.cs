private static Rs::ErratumInfo[] _Errata() =>
[
    new(Info, "doubled", "Counted twice", Rs::ErratumKind.Slip, Rs::ErratumEffect.Conservative) { AsPrinted = [("y", "2 * stated(y)")] },
];

// s.c as printed: doubled
private static bool _AsPrinted0(ref global::UserSpecs.S.C.Values v, ref Ev::Stop stop)
{
    var stated = v;
    if (!global::UserSpecs.S.C.Run(ref stated, ref stop)) return false;
    // y = 2 * stated(y)  (as printed: doubled)
    #line 12 "a.toml"
    v.y = (2.0 * stated.y);
    #line default
    if (!double.IsFinite(v.y)) return stop.At("the recipe for 'y'", "2 * stated(y)", v.y);
    return true;
}