using System.Runtime.CompilerServices;
using RailSpec.Checks;

namespace RailSpec.Benchmarks;

/// <summary>
/// Two checks as a careful engineer would write them in C#. They take the same inputs as the generated code, test the range of
/// each and that each step is finite, and give the verdict of the scope lines. They keep no step but those that are asked for.
/// </summary>
internal static class TestedByHand
{
    private const double Unbounded = double.MaxValue;

    public static (double Sum, Verdict Verdict) Glass(in AstmE1300.EffectiveThickness.Inputs inputs)
    {
        var h1 = InRange(inputs.h_1.Magnitude.InBaseUnits, 0.01, Unbounded, "h_1");
        var h2 = InRange(inputs.h_2.Magnitude.InBaseUnits, 0.01, Unbounded, "h_2");
        var hv = InRange(inputs.h_v.Magnitude.InBaseUnits, 0.001, Unbounded, "h_v");
        var g = InRange(inputs.G.Magnitude.InBaseUnits, 0.01, Unbounded, "G");
        var a = InRange(inputs.a.Magnitude.InBaseUnits, 0.1, Unbounded, "a");
        var e = InRange(inputs.E?.Magnitude.InBaseUnits ?? 10_400_000, 1000, Unbounded, "E");

        var hs = Finite((h1 + h2) / 2 + hv, "h_s");
        var hs1 = Finite(hs * h1 / (h1 + h2), "h_s1");
        var hs2 = Finite(hs * h2 / (h1 + h2), "h_s2");
        var inertia = Finite(h1 * hs2 * hs2 + h2 * hs1 * hs1, "I_s");
        var gamma = Finite(1 / (1 + 9.6 * e * inertia * hv / (g * hs * hs * a * a)), "Gamma");
        var hw = Finite(Math.Cbrt(h1 * h1 * h1 + h2 * h2 * h2 + 12 * gamma * inertia), "h_ef_w");
        var first = Finite(Math.Sqrt(hw * hw * hw / (h1 + 2 * gamma * hs2)), "h_1_ef_sigma");
        var second = Finite(Math.Sqrt(hw * hw * hw / (h2 + 2 * gamma * hs1)), "h_2_ef_sigma");

        var isInScope = Tolerance.AtMost(0.085, Math.Min(h1, h2)) && Tolerance.AtMost(Math.Max(h1, h2), 1);
        return (first + second, isInScope ? Verdict.None : Verdict.Outside);
    }

    public static (double Strength, Verdict Verdict) Anchor(in Aci318.TensionBreakout.Inputs inputs)
    {
        var fc = InRange(inputs.f_c.Magnitude.InBaseUnits, 1, Unbounded, "f_c");
        var hef = InRange(inputs.h_ef.Magnitude.InBaseUnits, 0.1, Unbounded, "h_ef");
        var kc = InRange(inputs.k_c, 1, Unbounded, "k_c");
        var along = InRange(inputs.n_along, 1, Unbounded, "n_along");
        var sAlong = InRange(inputs.s_along.Magnitude.InBaseUnits, 0, Unbounded, "s_along");
        var away = InRange(inputs.n_away, 1, Unbounded, "n_away");
        var sAway = InRange(inputs.s_away.Magnitude.InBaseUnits, 0, Unbounded, "s_away");
        var front = InRange(inputs.c_a1.Magnitude.InBaseUnits, 0.1, Unbounded, "c_a1");
        var side = Edge(inputs.c_a2, "c_a2");
        var back = Edge(inputs.c_back, "c_back");
        var far = Edge(inputs.c_far, "c_far");
        var eAlong = InRange(inputs.e_along?.Magnitude.InBaseUnits ?? 0, 0, Unbounded, "e_along");
        var eAway = InRange(inputs.e_away?.Magnitude.InBaseUnits ?? 0, 0, Unbounded, "e_away");
        var critical = inputs.c_ac is null ? 4 * hef : Edge(inputs.c_ac, "c_ac");
        var lambda = InRange(inputs.lambda_a ?? 1, 0.4, 1, "lambda_a");
        var isCracked = inputs.cracked ?? true;
        var isCastIn = inputs.anchor switch
        {
            null or Aci318.TensionBreakout.Anchor.PostInstalled => false,
            Aci318.TensionBreakout.Anchor.CastIn => true,
            _ => throw Refusal("anchor"),
        };
        if (inputs.c_far is not null && inputs.c_a2 is null)
        {
            throw Refusal("c_far");
        }

        var hasThreeEdges = inputs.c_a2 is not null && (inputs.c_back is not null || inputs.c_far is not null);
        var he = hasThreeEdges ? NearEdges(hef, Math.Max(along > 1 ? sAlong : 0, away > 1 ? sAway : 0), front, side, back, far) : hef;
        var reach = 1.5 * he;
        var fce = Math.Min(fc, isCastIn ? 10_000 : 8000);
        var basic = Finite(kc * lambda * Math.Sqrt(fce) * he * Math.Sqrt(he), "N_b");
        var toSide = Finite(Math.Min(side, reach), "c_side");
        var toRear = Finite(Math.Min(back, reach), "c_rear");
        var toOther = Finite(Math.Min(far, reach), "c_other");
        var length = Finite(toSide + (along - 1) * Math.Min(sAlong, 3 * he) + toOther, "L_along");
        var width = Finite(Math.Min(front, reach) + (away - 1) * Math.Min(sAway, 3 * he) + toRear, "L_away");
        var area = Finite(length * width, "A_Nc");
        var areaOfOne = Finite(9 * he * he, "A_Nco");
        var nearest = Math.Min(Math.Min(front, side), Math.Min(back, far));
        var eccentricity = Finite(1 / ((1 + eAlong / reach) * (1 + eAway / reach)), "psi_ec_N");
        var edge = Finite(Math.Min(1, 0.7 + 0.3 * nearest / reach), "psi_ed_N");
        var cracking =
            isCracked ? 1
            : isCastIn ? 1.25
            : Tolerance.Same(kc, 17) ? 1.4
            : 1;
        var splitting = isCracked || isCastIn ? 1 : Finite(Math.Min(1, Math.Max(nearest, 1.5 * hef) / critical), "psi_cp_N");
        var strength = Finite(area / areaOfOne * eccentricity * edge * cracking * splitting * basic, "N_cbg");

        var isInScope =
            Tolerance.AtMost(2500, fc)
            && (Tolerance.AtMost(kc, 24) || (!isCracked && !isCastIn && Tolerance.AtMost(kc, 30)))
            && (along == 1 || Tolerance.AtMost(reach, Math.Min(toSide, toOther)) || Tolerance.AtMost(sAlong, 3 * hef))
            && (away == 1 || Tolerance.AtMost(reach, Math.Min(front, toRear)) || Tolerance.AtMost(sAway, 3 * hef));
        return (strength, isInScope ? Verdict.None : Verdict.Outside);
    }

    private static double NearEdges(double hef, double spacing, double front, double side, double back, double far)
    {
        var reach = Finite(1.5 * hef, "reach");
        var first = Math.Max(Math.Max(front, side), Math.Max(back, far));
        var second = Math.Max(Math.Max(Math.Min(front, side), Math.Min(back, far)), Math.Min(Math.Max(front, side), Math.Max(back, far)));
        var farthestNear = Tolerance.AtMost(reach, first) ? second : first;
        return Tolerance.AtMost(reach, farthestNear) ? hef : Math.Min(hef, Math.Max(farthestNear / 1.5, spacing / 3));
    }

    // An edge that is not there is infinitely far.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Edge(Length? distance, string name) =>
        distance is { } given ? InRange(given.Magnitude.InBaseUnits, 0.1, Unbounded, name) : double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double InRange(double value, double min, double max, string name) =>
        value >= min && value <= max ? value : throw Refusal(name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Finite(double value, string name) => double.IsFinite(value) ? value : throw Refusal(name);

    private static CheckRefusedException Refusal(string name) => new($"'{name}' is out of range or has no value.");
}
