using System.Text;
using RailSpec.Reports.Documents;
using static System.FormattableString;

namespace RailSpec.Reports.Formats;

/// <summary>Draws a chart. Curves differ in dash as well as colour, so that a grey print can be read.</summary>
internal static class SvgChart
{
    private const double Left = 70,
        Right = 520,
        Top = 14,
        Bottom = 264;

    public static readonly string[] Colours = ["#0b5394", "#b45f06", "#2e7d32", "#8e24aa", "#b71c1c", "#455a64"];
    private static readonly string[] Dashes = ["none", "7 3", "2 3", "10 3 2 3"];

    public static string Write(Chart chart)
    {
        var (xs, ys) = (Ticks(chart, isLevel: true), Ticks(chart, isLevel: false));
        double X(double x) => Left + (Right - Left) * (x - xs[0]) / (xs[^1] - xs[0]);
        double Y(double y) => Bottom - (Bottom - Top) * (y - ys[0]) / (ys[^1] - ys[0]);

        var (xLabel, yLabel) = (Html.Printed(chart.XLabel), Html.Printed(chart.YLabel));
        var svg = new StringBuilder($"<figure><svg viewBox=\"0 0 680 310\" role=\"img\" aria-label=\"{yLabel} against {xLabel}\">\n");
        xs.ForEach(x =>
            svg.Append(
                Invariant(
                    $"<path class=\"rule\" d=\"M{X(x):F1} {Top}V{Bottom}\"/><text x=\"{X(x):F1}\" y=\"{Bottom + 16}\" text-anchor=\"middle\">{NumberText.Full(x)}</text>\n"
                )
            )
        );
        ys.ForEach(y =>
            svg.Append(
                Invariant(
                    $"<path class=\"rule\" d=\"M{Left} {Y(y):F1}H{Right}\"/><text x=\"{Left - 6}\" y=\"{Y(y) + 4:F1}\" text-anchor=\"end\">{NumberText.Full(y)}</text>\n"
                )
            )
        );
        svg.Append(Invariant($"<text x=\"{(Left + Right) / 2}\" y=\"{Bottom + 38}\" text-anchor=\"middle\">{xLabel}</text>\n"));
        svg.Append(
            Invariant($"<text transform=\"translate(14 {(Top + Bottom) / 2}) rotate(-90)\" text-anchor=\"middle\">{yLabel}</text>\n")
        );
        svg.Append(Invariant($"<text x=\"{Right + 16}\" y=\"{Top + 8}\" font-weight=\"bold\">{Html.Escape(chart.Legend ?? "")}</text>\n"));
        foreach (var (i, series) in chart.Series.Index())
        {
            var line = string.Join(
                " ",
                series
                    .Points.Where(point => point.Computed is not null)
                    .Select(point => Invariant($"{X(point.X):F1},{Y(point.Computed ?? 0):F1}"))
            );
            var prints = series
                .Points.Where(point => point.Printed is not null)
                .Select(point =>
                    Invariant($"<circle cx=\"{X(point.X):F1}\" cy=\"{Y(point.Printed ?? 0):F1}\" r=\"3\" stroke-dasharray=\"none\"/>")
                );
            var (row, name) = (Top + 24 + 18 * i, Html.Escape(series.Name.Length > 20 ? series.Name[..19] + "…" : series.Name));
            svg.Append(
                    Invariant(
                        $"<g fill=\"none\" stroke=\"{Colours[i % Colours.Length]}\" stroke-width=\"1.5\" stroke-dasharray=\"{Dashes[i % Dashes.Length]}\"><polyline points=\"{line}\"/>"
                    )
                )
                .Append(
                    Invariant(
                        $"{string.Concat(prints)}<path d=\"M{Right + 16} {row}h24\"/></g><text x=\"{Right + 46}\" y=\"{row + 4}\">{name}</text>\n"
                    )
                );
        }

        return $"{svg}</svg><figcaption>{Html.Escape(chart.Caption)}</figcaption></figure>\n";
    }

    /// <summary>The marks along the level axis, or the upright one, which takes in zero.</summary>
    public static List<double> Ticks(Chart chart, bool isLevel)
    {
        var points = chart.Series.SelectMany(series => series.Points);
        return isLevel
            ? Ticks(points.Select(point => point.X))
            : Ticks(points.SelectMany(point => new[] { point.Computed, point.Printed }).OfType<double>().Append(0));
    }

    // About five round numbers that span the values.
    private static List<double> Ticks(IEnumerable<double> values)
    {
        var (low, high) = (values.Min(), values.Max());
        var rough = (high - low > 1e-9 * Math.Abs(high) ? high - low : Math.Max(Math.Abs(high), 1)) / 5;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step =
            decade
            * (rough / decade) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
        var first = Math.Floor(low / step);
        return [.. Enumerable.Range(0, (int)Math.Max(1, Math.Ceiling(high / step) - first) + 1).Select(i => (first + i) * step)];
    }
}
