
[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    if (!Ev::Input.Within(v.size, 0.0, 1.0)) return stop.AtInput("size");
    // x = size.k * size.phi / post['heavy'].k  (p. 1)
    #line 9 "a.toml"
    v.x = ((Ev::Calc.Cell(global::UserSpecs.S.PostData.Cells.k, v.size) * Ev::Calc.ValueOfData(global::UserSpecs.S.PostData.Cells.phi, v.size)) / global::UserSpecs.S.PostData.Cells.k[_Choice.Post_Heavy]);
    #line default
    if (!double.IsFinite(v.x)) return stop.At("step 'x'", "size.k * size.phi / post['heavy'].k", v.x);
    return true;
}

// A choice is stored as the position of its option.
private static class _Choice
{
    internal const int Post_Heavy = 1;
}