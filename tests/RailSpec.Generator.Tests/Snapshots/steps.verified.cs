
/// <summary>The values of one evaluation.</summary>
public readonly struct Result
{
    private readonly Values _values;

    [Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
    public Result(in Values values) => _values = values;

    [Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
    [Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
    internal Result(in Inputs inputs)
    {
        global::UserSpecs.S.C._Load(ref _values, inputs);
        var stop = default(Ev::Stop);
        if (!global::UserSpecs.S.C.Run(ref _values, ref stop)) throw global::UserSpecs.S.C._Refusal(inputs);
    }

    /// <summary>What the limits and scope lines found, those of used checks included.</summary>
    public Rs::Verdict Verdict => _values._outcome.Verdict;

    /// <summary>Whether this is a pass that leaves something to others.</summary>
    public bool Conditional => _values._outcome.Conditional;

    /// <summary>P.</summary>
    public Rs::Force P => new Rs::Force(new(_values.P, "lbf"));

    /// <summary>Moment at the base. M = P * 3.5 ft. p. 1.</summary>
    public Rs::Moment M => new Rs::Moment(new(_values.M, "in*lbf"));

    /// <summary>f = min(M / 2 in^3, 30 ksi). p. 1.</summary>
    public Rs::Stress f => new Rs::Stress(new(_values.f, "ksi"));

    /// <summary>Every value with its formula and citation.</summary>
    public Rs::Trace Trace()
    {
        var values = _values;
        return global::UserSpecs.S.C.Capture(ref values).Trace();
    }
}


[Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
[Cs::MethodImpl(Cs::MethodImplOptions.AggressiveInlining)]
public static bool Run(ref Values v, ref Ev::Stop stop)
{
    if (!Ev::Input.Within(v.P, double.MinValue, double.MaxValue)) return stop.AtInput("P");
    // M = P * 3.5 ft  (p. 1)
    #line 5 "a.toml"
    v.M = (v.P * 42.0);
    #line default
    if (!double.IsFinite(v.M)) return stop.At("step 'M'", "P * 3.5 ft", v.M);
    // f = min(M / 2 in^3, 30 ksi)  (p. 1)
    #line 6 "a.toml"
    v.f = Ev::Calc.Min((v.M / 2.0), 30000.0);
    #line default
    if (!double.IsFinite(v.f)) return stop.At("step 'f'", "min(M / 2 in^3, 30 ksi)", v.f);
    return true;
}