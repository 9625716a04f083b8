
/// <summary>substrate.</summary>
public enum Substrate
{
    /// <summary>concrete.</summary>
    Concrete = 1,
    /// <summary>wood.</summary>
    Wood = 2,
}


[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    Assume(ref v);
    if (!Ev::Input.Within(v.substrate, 0.0, 1.0)) return stop.AtInput("substrate");
    #line 5 "a.toml"
    if (v.substrate == _Choice.Substrate_Concrete)
    #line default
    {
        // fastener = 'anchor'  (p. 1)
        #line 5 "a.toml"
        v.fastener = _Choice.Fastener_Anchor;
        #line default
        v._case_fastener = 1;
    }
    else
    {
        // fastener = 'lag'  (p. 1)
        #line 5 "a.toml"
        v.fastener = _Choice.Fastener_Lag;
        #line default
        v._case_fastener = 2;
    }
    return true;
}

// A choice is stored as the position of its option.
private static class _Choice
{
    internal const int Substrate_Wood = 1;
    internal const int Substrate_Concrete = 0;
    internal const int Fastener_Anchor = 0;
    internal const int Fastener_Lag = 1;
}