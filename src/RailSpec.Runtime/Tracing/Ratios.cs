using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>How the ratio of a limit is written, and how limits are ranked by it.</summary>
internal static class Ratios
{
    /// <summary>To three decimals, or to as many as show that a failure is above 1.</summary>
    public static string Text(double ratio, bool holds)
    {
        var isNearMiss = !holds && ratio < 1.001;
        return NumberText.Fixed(ratio, isNearMiss ? NumberText.DigitsToTellApart(ratio, 1, 4) - 1 : 3);
    }

    /// <summary>The limit that ranks highest governs. One whose sides cannot be compared outranks them all.</summary>
    public static (bool Counts, double Ratio) Rank(LimitInfo limit, double demand, double capacity) =>
        (limit.Governs || !Outcome.Passes(demand, capacity), demand >= 0 && capacity > 0 ? demand / capacity : double.PositiveInfinity);
}
