using System.Xml.Linq;
using ClosedXML.Excel;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports.Tests;

public class FormatTests
{
    private const string Markup = "<script>alert(1)</script> [a](b) *c* | `d`";

    private static Trace Installation => Specs.Example.Check("example.installation").With("size=light substrate=concrete h=42in c=3in");

    [Theory]
    [InlineData("ink", Palette.Text)]
    [InlineData("muted", Palette.Quiet)]
    [InlineData("rule", Palette.Rule)]
    [InlineData("good", Palette.Good)]
    [InlineData("caution", Palette.Caution)]
    [InlineData("bad", Palette.Bad)]
    public void Pages_have_the_colours_of_Word_and_of_the_drawings(string name, string colour) =>
        Assert.Contains($"--{name}: #{colour};", Html.Write(new("", null, [])), StringComparison.OrdinalIgnoreCase);

    [Theory]
    [InlineData(0, "0")]
    [InlineData(-0.004, "0")]
    [InlineData(0.05, "0.05")]
    [InlineData(-1.5, "-1.5")]
    [InlineData(12.996, "13")]
    [InlineData(120.374, "120.37")]
    public void A_drawing_has_two_decimals_at_most(double length, string written)
    {
        Scene scene = new("", "", 1, 1, [new Ellipse(new(length, 0), 1, 1, null, null)]);

        Assert.Contains($" cx=\"{written}\" ", SvgDrawings.Write(new([scene])));
    }

    [Fact]
    public void Text_reads_like_a_hand_calculation()
    {
        var text = PlainText.Write(new RunReport(Installation).ToDocument(Medium.Terminal));

        Assert.Contains(
            "    Allowable moment  [p. 7]\n    M_a = size.S * size.metal.F_y / Omega = 0.6 in^3 * 25 ksi / 1.65 = 9091 in*lbf\n",
            text
        );
        Assert.Contains("1 marked NA and left out", text);
        Assert.EndsWith(
            "Verdict: pass, conditional\n  Governing: stem.moment, ratio 0.924.\n  Conditional on what is by others: structure.\n",
            text
        );
    }

    [Fact]
    public void Every_format_marks_what_is_assumed_and_conditional() =>
        Assert.All(EveryFormat(new RunReport(Installation)), text =>
            Assert.True(text.Contains("assumed") && text.Contains("conditional"), text)
        );

    [Fact]
    public void The_culture_changes_no_output()
    {
        List<string> Outputs() =>
            [
                .. new Report[]
                {
                    new RunReport(Installation.In(UnitSystem.SI)),
                    new TableReport(Specs.Example.Table("example.reserve")),
                    new SpecReport(Specs.Example.Specs[0]),
                }.SelectMany(EveryFormat),
            ];

        Assert.Equal(Cultures.In("", Outputs), Cultures.In("de-DE", Outputs));
    }

    [Fact]
    public void SI_converts_the_numbers_in_formulas_too()
    {
        var trace = Installation.In(UnitSystem.SI);

        Assert.Equal(
            ("psi_ed * N_b * 101.6 mm", "0.9 * 21522 N * 101.6 mm", "1968 N*m"),
            (trace["base.M_a"].Formula.ToString(), trace["base.M_a"].Formula.WithNumbers().ToString(), trace["base.M_a"].ToString())
        );
        Assert.Equal("17 * sqrt(3000) * 3^1.5", trace["base.N_b"].Formula.WithNumbers().ToString());
    }

    [Fact]
    public void Text_from_a_spec_stays_text()
    {
        var check = Specs.Check(
            $"title = '{Markup}'\nabout = '{Markup}'\ninputs.i = {{ choices = ['{Markup}'], default = '{Markup}', symbol = '{Markup}' }}\nsteps.x = {{ is = 'i', about = '{Markup}' }}"
        );
        var document = new RunReport(check.With()).ToDocument(Medium.Page) with { TitleBlock = [("Project", Markup)] };

        Assert.DoesNotContain("<script", Html.Write(document));
        Assert.DoesNotMatch(@"<script|[^\\]\[a\]|[^\\]\*c|[^\\]`d", Markdown.Write(document));
    }

    [Fact]
    public void A_spreadsheet_gets_numbers_as_numbers_and_formulas_as_text()
    {
        var sheet = new Sheet(
            ["=A1"],
            [
                [new("1.5") { Number = 1.5 }],
                ["=1+1"],
                ["@SUM(1)"],
                ["-2"],
                ["'x"],
            ]
        );
        using StringWriter csv = new();
        using MemoryStream xlsx = new();

        Csv.Write(sheet, csv);
        Xlsx.Write(sheet, xlsx);

        using var book = new XLWorkbook(xlsx);
        Assert.Equal("'=A1\r\n1.5\r\n'=1+1\r\n'@SUM(1)\r\n-2\r\n'x\r\n", csv.ToString());
        Assert.Equal<XLCellValue>(["=A1", 1.5, "=1+1", "@SUM(1)", "-2", "'x"], book.Worksheet(1).CellsUsed().Select(cell => cell.Value));
        Assert.DoesNotContain(book.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
    }

    [Fact]
    public void A_table_shows_print_marks_and_a_labelled_chart()
    {
        var page = Html.Write(new TableReport(Specs.Example.Table("example.reserve")).ToDocument(Medium.Page));

        Assert.All(["2.304", "(2.66) E", "<svg", ">h (in)</text>", ">reserve</text>"], part => Assert.Contains(part, page));
    }

    [Fact]
    public void Typeset_formulas_keep_their_meaning()
    {
        var trace = Specs.Check(RandomFormulas.Steps([.. RandomFormulas.Of(2).Take(30), .. RandomFormulas.Of(5).Take(20)])).With();
        var page = Html.Write(new RunReport(trace).ToDocument(Medium.Page));
        var typeset = page.Split('\n')
            .Where(line => line.StartsWith("<div class=\"step", StringComparison.Ordinal))
            .Select(line => Linear(XElement.Parse(line.Replace("<wbr>", "")).Descendants("span").First()).TrimStart('='));

        Assert.All(trace.Steps.Zip(Specs.Check(RandomFormulas.Steps(typeset)).With().Steps), pair =>
            Assert.Equal(pair.First.Number, pair.Second.Number, 1e-9 * (1 + Math.Abs(pair.First.Number)))
        );
    }

    // Reads MathML back as a reader would: only a fraction bar, a root or a raised position groups without brackets.
    private static string Linear(XElement element) =>
        (element.Name.LocalName, element.Elements().Select(Linear).ToList()) switch
        {
            ("mfrac", [var above, var below]) => $"(({above})/({below}))",
            ("msup", [var operand, var power]) => $"{operand}^({power})",
            ("msqrt", [var operand]) => $"sqrt({operand})",
            (_, []) => element.Value,
            (_, var parts) => string.Concat(parts),
        };

    private static List<string> EveryFormat(Report report)
    {
        using var csv = new StringWriter();
        Csv.Write(report.ToSheet(), csv);
        var document = report.ToDocument(Medium.Page);
        return
        [
            PlainText.Write(report.ToDocument(Medium.Terminal)),
            Markdown.Write(document),
            Html.Write(document),
            Json.Write(report.ToJson()),
            csv.ToString(),
        ];
    }
}
