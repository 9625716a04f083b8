using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Figures;

/// <summary>Stacks the labels of the parts in a column on the right, each after its ratio and with a leader to its part.</summary>
internal static class Callouts
{
    private const double WidestLabel = 98;
    private const double LeastLeader = 10;
    private const double Shoulder = 3;
    private const double Gap = 1.6;

    /// <summary>
    /// The parts that get a label, with it. A coloured part with none takes its name, so that its ratio is always in writing,
    /// unless a labelled part shows that ratio. Of a repeated part, the one nearest the column stands for all.
    /// </summary>
    public static List<(PlacedPart Part, string Label)> Labelled(IEnumerable<PlacedPart> parts)
    {
        var named = parts.Where(placed => placed.Part.Shape is not (PartShape.Dimension or PartShape.Load)).ToList();
        var shown = named.Where(placed => placed.Part.Label is not null).Select(placed => placed.Rating).ToHashSet();
        var unlabelled = named.Where(placed => placed is { Part.Label: null, Rating: not null } && !shown.Contains(placed.Rating));
        return
        [
            .. named
                .Where(placed => placed.Part.Label is not null)
                .GroupBy(placed => (placed.Part.Name, placed.Part.Label))
                .Select(same => (Nearest(same), same.Key.Label ?? "")),
            .. unlabelled.GroupBy(placed => placed.Rating).Select(same => (Nearest(same), PlainWords.Of(Nearest(same).Part.Name))),
        ];
    }

    public static void Draw(Sketch sketch)
    {
        var callouts = Labelled(sketch.Parts).Select(pair => new Callout(pair.Part, pair.Label)).OrderBy(one => one.Target.Y).ToList();
        if (callouts.Count == 0)
        {
            return;
        }

        var tops = Stacked(callouts, sketch.Bounds);
        var beside = sketch.Taken.Where(box => box.Bottom > tops[0] && box.Top < tops[^1] + callouts[^1].Height);
        var left = beside.Select(box => box.Right + Shoulder).Append(sketch.Body.Right + LeastLeader).Max();
        Uncross(callouts, tops, left - Shoulder);
        foreach (var (callout, top) in callouts.Zip(tops))
        {
            callout.Draw(sketch, left, top);
        }
    }

    private static PlacedPart Nearest(IEnumerable<PlacedPart> same)
    {
        var right = same.Max(placed => placed.Target.X);
        var nearest = same.Where(placed => placed.Target.X > right - 0.01).ToList();
        return nearest[nearest.Count / 2];
    }

    // Each wants to be level with its part. Those that would overlap move as one, to the mean of what they want.
    private static List<double> Stacked(List<Callout> callouts, Box bounds)
    {
        List<double> offsets = [0];
        callouts.ForEach(callout => offsets.Add(offsets[^1] + callout.Height));
        List<List<double>> groups = [];
        foreach (var (callout, offset) in callouts.Zip(offsets))
        {
            groups.Add([callout.Target.Y - TextBlock.LineHeight / 2 - offset]);
            while (groups is [.., var upper, var lower] && upper.Average() > lower.Average())
            {
                upper.AddRange(lower);
                groups.RemoveAt(groups.Count - 1);
            }
        }

        var lowest = bounds.Bottom - offsets[^1] + Gap;
        var starts = groups.SelectMany(group => group.Select(_ => Math.Clamp(group.Average(), Math.Min(bounds.Top, lowest), lowest)));
        return [.. starts.Zip(offsets, (start, offset) => start + offset)];
    }

    // Neighbours whose leaders cross change places.
    private static void Uncross(List<Callout> callouts, List<double> tops, double x)
    {
        static double Side(Point a, Point b, Point of) => (b.X - a.X) * (of.Y - a.Y) - (b.Y - a.Y) * (of.X - a.X);

        const int Passes = 4;
        foreach (var i in Enumerable.Repeat(Enumerable.Range(0, callouts.Count - 1), Passes).SelectMany(pass => pass))
        {
            var (a, b) = (callouts[i].Target, new Point(x, tops[i] + TextBlock.LineHeight / 2));
            var (c, d) = (callouts[i + 1].Target, new Point(x, tops[i + 1] + TextBlock.LineHeight / 2));
            if (Side(a, b, c) * Side(a, b, d) < 0 && Side(c, d, a) * Side(c, d, b) < 0)
            {
                tops[i + 1] += callouts[i + 1].Height - callouts[i].Height;
                callouts.Reverse(i, 2);
            }
        }
    }

    private sealed class Callout
    {
        private readonly Rating? _rating;
        private readonly TextBlock _ratio;
        private readonly TextBlock _label;

        public Callout(PlacedPart part, string label)
        {
            (Target, _rating) = (part.Target, part.Rating);
            _ratio = new(_rating?.Ratio ?? "", WidestLabel / 2, isBold: true);
            _label = new(label + _rating?.Note, WidestLabel - Indent);
        }

        public Point Target { get; }

        public double Height => Math.Max(_ratio.Height, _label.Height) + Gap;

        private double Indent => _rating is null ? 0 : _ratio.Width + 2.5;

        public void Draw(Sketch sketch, double left, double top)
        {
            var level = top + TextBlock.LineHeight / 2;
            sketch.Add(
                new Polylines(
                    [
                        [Target, new(left - Shoulder, level), new(left - 1, level)],
                    ],
                    new(Ink.Black, 0.3)
                ),
                new Ellipse(Target, 0.8, 0.8, null, Ink.Black)
            );
            if (_rating is not null)
            {
                sketch.Write(
                    _ratio,
                    new(left, top, left + _ratio.Width, top + _ratio.Height),
                    TextAnchor.Start,
                    _rating.Band.Stroke.Colour
                );
            }

            sketch.Write(_label, new(left + Indent, top, left + Indent + _label.Width, top + _label.Height), TextAnchor.Start, Ink.Black);
        }
    }
}
