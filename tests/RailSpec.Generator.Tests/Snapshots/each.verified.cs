
[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    // V: for each c of load
    v._each_V = new(global::UserSpecs.S.LoadData.Cells._keys.Length);
    v.V = v._each_V.NewList();
    for (; v._each_V.At < v._each_V.Count; v._each_V.At++)
    {
        // V = c.factor * 200 lbf  (p. 1)
        #line 7 "a.toml"
        v.V[v._each_V.At] = (Ev::Calc.Cell(global::UserSpecs.S.LoadData.Cells.factor, v._each_V.Item) * 200.0);
        #line default
        if (!double.IsFinite(v.V[v._each_V.At])) return stop.At("step 'V'", "c.factor * 200 lbf", v.V[v._each_V.At]);
        v._each_V.Case = 1;
    }
    // worst = max(V)  (p. 1)
    #line 8 "a.toml"
    v.worst = _Tally0(ref v).Max;
    #line default
    if (!double.IsFinite(v.worst)) return stop.At("step 'worst'", "max(V)", v.worst);
    return true;
}


private static Ev::Tally _Tally0(ref global::UserSpecs.S.C.Values v)
{
    double[]? list0 = v.V;
    var tally = new Ev::Tally([list0]);
    for (var i = 0; i < tally.Length; i++)
    {
        if (!double.IsNaN(list0[i])) tally.Add(list0[i]);
    }
    return tally;
}