
private static class Described
{
    public static readonly Rs::CheckInfo Check = new(global::UserSpecs.S.Info, "c", "c", new("1"), static (Rs::Value[] inputs, ref Ev::Stop stop, out Ev::Frame frame) => { var v = new global::UserSpecs.S.C.Values(inputs); var ran = Run(ref v, ref stop); frame = global::UserSpecs.S.C.Capture(ref v); return ran; })
    {
        About = null,
        Assessor = static (inputs, assessment, route) =>
        {
            var v = new Values(inputs);
            var stop = default(Ev::Stop);
            if (!Run(ref v, ref stop)) return null;
            if (assessment is not null) Assess(ref v, assessment, route);
            return v._outcome;
        },
        Inputs =
        [
            new("P", _Number("lbf")) { About = "Load" },
        ],
        Steps =
        [
            new("M", _Number("in*lbf"), _Formula("P * 42 in")) { Symbol = "M_u" },
        ],
        Limits =
        [
            new("bending", "M", "1 [kip*ft]", _Number("kip*ft")),
        ],
    };
}