using RailSpec.Reports.Documents;
using RailSpec.Reports.Schedules;

namespace RailSpec.Reports.Formats;

/// <summary>Writes a chart as one of Word's own, with its numbers in a workbook behind it. Each series takes three columns there.</summary>
internal sealed class WordChart(Chart chart)
{
    private const double Width = Drawings.MostWidth;
    private const double Height = 230;
    private const int ColumnsInSeries = 3;

    // Curves differ in dash as well as colour, so that a grey print can be read.
    private static readonly string[] Dashes = ["solid", "dash", "sysDot", "dashDot"];

    public string AddTo(WordPackage package, WordDrawing drawing)
    {
        var number = package.NextId();
        var (part, id) = package.Add(
            package.Main,
            "chart",
            $"/word/charts/chart{number}.xml",
            $"{WordPackage.OfficeType}.drawingml.chart+xml"
        );
        var (book, bookId) = package.Add(
            part,
            "package",
            $"/word/embeddings/chart{number}.xlsx",
            $"{WordPackage.OfficeType}.spreadsheetml.sheet"
        );
        using (var stream = book.GetStream())
        {
            Xlsx.Write(Numbers(), stream);
        }

        WordPackage.Fill(part, [Space(bookId)]);
        return Wml.Paragraph(
                "Figure",
                drawing.Chart(id, Width, Height, Typeset.Unit($"{chart.YLabel} against {chart.XLabel}")),
                Wml.KeepWithNext
            ) + Wml.Paragraph("Caption", Wml.Run(chart.Caption));
    }

    private Sheet Numbers()
    {
        static Cell Stored(double? number) => number is { } known ? new(Csv.Number(known)) { Number = known } : new("");
        static Cell[] Cells(Series series, int row) =>
            row < series.Points.Count && series.Points[row] is var point
                ? [Stored(point.X), Stored(point.Computed), Stored(point.Printed)]
                : ["", "", ""];

        var rows = Enumerable.Range(0, chart.Series.Select(series => series.Points.Count).DefaultIfEmpty().Max());
        return new(
            [.. chart.Series.SelectMany(series => new[] { chart.XLabel, Name(series, isPrint: false), Name(series, isPrint: true) })],
            rows.Select(row => chart.Series.SelectMany(series => Cells(series, row)).ToList())
        );
    }

    private string Space(string bookId)
    {
        var count = chart.Series.Count;
        var curves = chart.Series.Select((series, i) => Curve(series, i, isPrint: false));
        var prints = chart.Series.Select((series, i) => Curve(series, i, isPrint: true));
        var unlisted = Enumerable
            .Range(count, count)
            .Select(i => $"<c:legendEntry><c:idx val=\"{i}\"/><c:delete val=\"1\"/></c:legendEntry>");
        return $"<c:chartSpace {Wml.Namespaces}><c:roundedCorners val=\"0\"/><c:chart><c:autoTitleDeleted val=\"1\"/><c:plotArea><c:layout/>"
            + $"<c:scatterChart><c:scatterStyle val=\"lineMarker\"/><c:varyColors val=\"0\"/>{string.Concat(curves.Concat(prints))}"
            + $"<c:axId val=\"1\"/><c:axId val=\"2\"/></c:scatterChart>{Axis(isLevel: true)}{Axis(isLevel: false)}</c:plotArea>"
            + $"<c:legend><c:legendPos val=\"r\"/>{string.Concat(unlisted)}<c:overlay val=\"0\"/></c:legend>"
            + $"<c:plotVisOnly val=\"1\"/><c:dispBlanksAs val=\"span\"/></c:chart><c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr>"
            + "<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz=\"800\"><a:latin typeface=\"Arial\"/></a:defRPr></a:pPr></a:p></c:txPr>"
            + $"<c:externalData r:id=\"{bookId}\"><c:autoUpdate val=\"0\"/></c:externalData></c:chartSpace>";
    }

    private string Curve(Series series, int index, bool isPrint)
    {
        var ink = WordShape.Fill(SvgChart.Colours[index % SvgChart.Colours.Length].TrimStart('#').ToUpperInvariant());
        var look = isPrint
            ? $"<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:marker><c:symbol val=\"circle\"/><c:size val=\"4\"/><c:spPr>{ink}<a:ln>{ink}</a:ln></c:spPr></c:marker>"
            : $"<c:spPr><a:ln w=\"15875\">{ink}<a:prstDash val=\"{Dashes[index % Dashes.Length]}\"/></a:ln></c:spPr><c:marker><c:symbol val=\"none\"/></c:marker>";
        var order = isPrint ? chart.Series.Count + index : index;
        var (xColumn, yColumn) = (
            CellRange.ColumnName(ColumnsInSeries * index),
            CellRange.ColumnName(ColumnsInSeries * index + (isPrint ? 2 : 1))
        );
        return $"<c:ser><c:idx val=\"{order}\"/><c:order val=\"{order}\"/><c:tx><c:strRef><c:f>{Xlsx.OnlySheet}!${yColumn}$1</c:f><c:strCache>"
            + $"<c:ptCount val=\"1\"/><c:pt idx=\"0\"><c:v>{Wml.Escape(Name(series, isPrint))}</c:v></c:pt></c:strCache></c:strRef></c:tx>{look}"
            + $"<c:xVal>{Values(xColumn, [.. series.Points.Select(point => (double?)point.X)])}</c:xVal>"
            + $"<c:yVal>{Values(yColumn, [.. series.Points.Select(point => isPrint ? point.Printed : point.Computed)])}</c:yVal>"
            + "<c:smooth val=\"0\"/></c:ser>";
    }

    private string Axis(bool isLevel)
    {
        var label = Wml.Escape(Typeset.Unit(isLevel ? chart.XLabel : chart.YLabel));
        var ticks = SvgChart.Ticks(chart, isLevel);
        return $"<c:valAx><c:axId val=\"{(isLevel ? 1 : 2)}\"/><c:scaling><c:orientation val=\"minMax\"/><c:max val=\"{Csv.Number(ticks[^1])}\"/>"
            + $"<c:min val=\"{Csv.Number(ticks[0])}\"/></c:scaling><c:delete val=\"0\"/><c:axPos val=\"{(isLevel ? "b" : "l")}\"/>"
            + $"<c:majorGridlines><c:spPr><a:ln w=\"6350\">{WordShape.Fill(Palette.Rule)}</a:ln></c:spPr></c:majorGridlines>"
            + $"<c:title><c:tx><c:rich><a:bodyPr{(isLevel ? "" : " rot=\"-5400000\" vert=\"horz\"")}/><a:p><a:r><a:rPr sz=\"800\" b=\"0\"/><a:t>{label}</a:t></a:r></a:p></c:rich></c:tx>"
            + "<c:overlay val=\"0\"/></c:title><c:numFmt formatCode=\"General\" sourceLinked=\"0\"/><c:majorTickMark val=\"none\"/><c:minorTickMark val=\"none\"/>"
            + $"<c:tickLblPos val=\"low\"/><c:crossAx val=\"{(isLevel ? 2 : 1)}\"/><c:crosses val=\"min\"/><c:crossBetween val=\"midCat\"/>"
            + $"<c:majorUnit val=\"{Csv.Number(ticks[1] - ticks[0])}\"/></c:valAx>";
    }

    // Word's legend has no title, so each entry says what it is a value of.
    private string Name(Series series, bool isPrint) =>
        (series.Name.Length == 0 ? chart.YLabel : $"{chart.Legend} {series.Name}".Trim()) + (isPrint ? ", as printed" : "");

    private static string Values(string column, List<double?> values) =>
        $"<c:numRef><c:f>{Xlsx.OnlySheet}!${column}$2:${column}${values.Count + 1}</c:f><c:numCache><c:ptCount val=\"{values.Count}\"/>"
        + string.Concat(values.Select((value, i) => value is { } known ? $"<c:pt idx=\"{i}\"><c:v>{Csv.Number(known)}</c:v></c:pt>" : ""))
        + "</c:numCache></c:numRef>";
}
