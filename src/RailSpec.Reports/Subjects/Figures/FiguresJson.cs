using System.Text.Json.Nodes;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports;

/// <summary>Each part of a run's figures in a line of text, so that a diff can say how a drawing changed.</summary>
internal static class FiguresJson
{
    private const int Decimals = 4;

    public static JsonObject Of(Trace trace) =>
        Json.Object(
            trace.Figures.GroupBy(figure => figure.Title),
            same => same.Key,
            same =>
                Json.Object(
                    same.SelectMany(figure => figure.Parts).GroupBy(part => part.Name),
                    parts => parts.Key,
                    parts => Described([.. parts])
                )
        );

    private static string Described(List<FigurePart> parts)
    {
        var first = parts[0];
        var points = string.Join(' ', first.Points.Select(Point));
        return $"{(first.Label is null ? "" : $"“{first.Label}”, ")}{first.Shape.InLowerCase()} at {points} in"
            + (first.Diameter > 0 ? $", {Inches(first.Diameter)} in across" : "")
            + (parts is [_, .., { Points: [var last, ..] }] ? $", {parts.Count} times up to {Point(last)}" : "");
    }

    private static string Point((double X, double Y) point) => $"({Inches(point.X)}, {Inches(point.Y)})";

    // Adding zero turns a negative zero into a plain one.
    private static string Inches(double length) => NumberText.Full(Math.Round(length, Decimals) + 0.0);
}
