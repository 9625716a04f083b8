
/// <summary>What the check takes.</summary>
public readonly struct Inputs
{
    /// <summary>Height.</summary>
    public required Rs::Length h { get; init; }
    /// <summary>n. Default: 2.</summary>
    public int? n { get; init; }
    /// <summary>w.</summary>
    public Rs::Stress? w { get; init; }
}


[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
private static void _Load(ref Values v, in Inputs inputs)
{
    v.h = Ev::Input.Passed(inputs.h.Magnitude.InBaseUnits);
    v.n = inputs.n is { } given1 ? given1 : double.NaN;
    v.w = inputs.w is { } given2 ? Ev::Input.Passed(given2.Magnitude.InBaseUnits) : double.NaN;
}


[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static void Assume(ref Values v)
{
    if (double.IsNaN(v.n)) { v.n = 2.0; v._assumed_n = true; }
}


[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    Assume(ref v);
    if (!Ev::Input.Within(v.h, 0.999999999, 120.00000012)) return stop.AtInput("h");
    if ((!Ev::Input.Within(v.n, double.MinValue, double.MaxValue) || !Ev::Input.IsWhole(v.n))) return stop.AtInput("n");
    if (!(double.IsNaN(v.w)) && !Ev::Input.Within(v.w, double.MinValue, double.MaxValue)) return stop.AtInput("w");
    #line 7 "a.toml"
    if (!((!(double.IsNaN(v.w)) || !Rs::Tolerance.AtMost(v.n, 1.0)))) return stop.Unmet("A single post needs a wind load.");
    #line default
    return true;
}