namespace RailSpec.Reports.Documents;

/// <summary>The scale of a utilisation bar. It leaves room past 1.0, so that a failure visibly overshoots the mark.</summary>
internal static class BarScale
{
    private const double FullBar = 1.25;

    /// <summary>The share of the bar that a ratio fills.</summary>
    public static double Filled(double ratio) => double.IsNaN(ratio) ? 1 : Math.Clamp(ratio / FullBar, 0, 1);
}
