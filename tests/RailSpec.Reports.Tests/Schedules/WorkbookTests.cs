namespace RailSpec.Reports.Tests;

public sealed class WorkbookTests : ScheduleFixture
{
    private static readonly string Header = $"<row>{RawWorkbook.Text("height (in)")}{RawWorkbook.Text("edge (in)")}</row>";

    [Theory]
    [InlineData("wind (psf)", 2.5, "0.0\" kPa\"", "2.5 kPa", 1.0443)]
    [InlineData("wind", 20, "0\\ \\p\\s\\f", "20 psf", 0.4)]
    [InlineData("edge (in)", 50, "0\" mm\"", "50 mm", 1.524)]
    [InlineData("edge", 0.2, "0.0\\'", "0.2'", 1.25)]
    [InlineData("loss (%)", 0.4, "0%", "40%", 1.6)]
    [InlineData("loss", 0.4, "0.0%", "40.0%", 1.6)]
    [InlineData("loss (%)", 40, "General", "40", 1.6)]
    [InlineData("loss", 40, "0\"%\"", "40%", 1.6)]
    [InlineData("wind (psf)", 50.4, "0", "50.4", 1.008)]
    [InlineData("wind (psf)", 2.44, "0\" kPa\"", "2.44 kPa", 1.0192)]
    [InlineData("top rail", 0.375, "# ?/?", "3/8", 0.8)]
    public void A_cell_means_what_it_shows_and_the_value_used_is_shown(
        string header,
        double value,
        string format,
        string shown,
        double ratio
    )
    {
        var schedule = Book($"height (in),{header}\n10", sheet => sheet.Cell("B2").SetValue(value).Style.NumberFormat.Format = format);

        Assert.Equal((shown, ratio), (schedule.Run().Single().Cells[1], Ratios(schedule)[0]));
        Assert.All(["csv", "xlsx"], format => Assert.Equal([ratio], Ratios(ReadBack(schedule, format))));
    }

    [Theory]
    [InlineData("0\" kg\"")]
    [InlineData("0%")]
    [InlineData("d-mmm")]
    public void A_format_that_shows_something_else_is_refused_also_when_read_back(string format)
    {
        var schedule = Book("height (in)\n42", sheet => sheet.Cell("A2").Style.NumberFormat.Format = format);

        Assert.All([schedule, ReadBack(schedule, "csv"), ReadBack(schedule, "xlsx")], read => Assert.Null(read.Run().Single().Verdict));
    }

    [Fact]
    public void A_unit_that_a_conditional_format_may_show_is_refused()
    {
        var schedule = Book("height (in)\n42", sheet =>
            sheet.Range("A2:A9").AddConditionalFormat().WhenGreaterThan(1).NumberFormat.Format = "0\" ft\""
        );

        Assert.Contains("conditional format", schedule.Run().Single().Message);
    }

    [Fact]
    public void Other_columns_are_carried_as_the_sheet_shows_them()
    {
        var schedule = Book("height (in),Mark,Done,At\n42,7,0.5", sheet =>
        {
            sheet.Cell("B2").Style.NumberFormat.Format = "\"G-\"000";
            sheet.Cell("C2").Style.NumberFormat.Format = "0%";
            sheet.Cell("D2").SetValue(new DateTime(2026, 3, 8, 14, 30, 0)).Style.NumberFormat.Format = "yyyy-mm-dd hh:mm";
        });

        Assert.All([schedule, ReadBack(schedule, "csv"), ReadBack(schedule, "xlsx")], read =>
            Assert.Equal(["42", "G-007", "50%", "2026-03-08 14:30"], read.Run().Single().Cells)
        );
    }

    [Fact]
    public void A_merged_cell_counts_for_every_row_that_it_reaches() =>
        Assert.Equal([0.9, 0.9, 0.42], Ratios(Book("height (in),grab rail\n42,yes\n42\n42", sheet => sheet.Range("B2:B3").Merge())));

    [Fact]
    public void A_row_whose_only_value_lies_under_a_merge_is_empty()
    {
        new RawWorkbook { AfterRows = "<mergeCells><mergeCell ref=\"A3:B3\"/></mergeCells>" }.Write(
            Scratch.At("s.xlsx"),
            Header,
            "<row><c><v>42</v></c></row>",
            "<row><c r=\"B3\"><v>5</v></c></row>",
            "<row><c><v>200</v></c></row>"
        );

        Assert.Equal("2 pass, 4 fail", Account(Open("s.xlsx")));
    }

    [Fact]
    public void A_heading_merged_across_the_table_is_skipped() =>
        Assert.Equal("3 fail, 2 skipped", Account(Book("height (in),edge (in)\nRoof\n200", sheet => sheet.Range("A2:B2").Merge())));

    [Fact]
    public void Hidden_rows_and_columns_count() => Assert.Equal("2 fail, 3 fail", Account(Book("height (in),edge (in)\n42,2\n200", sheet =>
                {
                    sheet.Row(3).Hide();
                    sheet.Column(2).Hide();
                })));

    [Theory]
    [InlineData("<c><f>1+1</f></c>", "", "no saved result")]
    [InlineData("<c><f>1+1</f><v/></c>", "", "no saved result")]
    [InlineData("<c><f>1+1</f><v>0</v></c>", "<calcPr fullCalcOnLoad=\"1\"/>", "no saved result")]
    [InlineData("<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "", "holds an error")]
    [InlineData("<c><f>1+1</f><v>2</v></c>", "", "Exceeded: near")]
    public void A_formula_never_becomes_a_blank_that_takes_a_default(string cell, string settings, string message)
    {
        new RawWorkbook { AfterSheets = settings }.Write(Scratch.At("s.xlsx"), Header, $"<row><c><v>42</v></c>{cell}</row>");

        Assert.Contains(message, Open("s.xlsx").Run().Single().Message);
    }

    [Fact]
    public void A_LibreOffice_comment_and_a_picture_without_a_name_do_no_harm()
    {
        const string Drawing = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
        new RawWorkbook
        {
            AfterRows = "<drawing r:id=\"r1\"/><legacyDrawing r:id=\"r2\"/>",
            Linked =
            [
                (
                    "drawing",
                    "drawings/d.xml",
                    $"<wsDr xmlns=\"{Drawing}\"><pic><nvPicPr><cNvPr id=\"0\" name=\"\"/></nvPicPr></pic></wsDr>"
                ),
                ("vmlDrawing", "drawings/v.vml", "<xml xmlns:v=\"urn:schemas-microsoft-com:vml\"><v:shape id=\"shape_0\"/></xml>"),
                (
                    "comments",
                    "comments1.xml",
                    "<comments><commentList><comment ref=\"A2\"><text><t>Check</t></text></comment></commentList></comments>"
                ),
            ],
        }.Write(Scratch.At("s.xlsx"), Header, "<row><c><v>200</v></c></row>");

        Assert.Equal("2 fail", Account(Open("s.xlsx")));
    }

    [Fact]
    public void Rows_out_of_order_stop_the_file()
    {
        new RawWorkbook().Write(Scratch.At("s.xlsx"), Header, "<row r=\"3\"><c><v>42</v></c></row><row r=\"2\"><c><v>200</v></c></row>");

        Assert.Contains("out of order", Assert.Throws<InvalidDataException>(() => Open("s.xlsx")).Message);
    }

    [Theory]
    [InlineData("D0CF11E0A1B11AE1", "an old or protected Excel file")]
    [InlineData("504B0304140000", "not a workbook that can be read")]
    [InlineData("", "the file is empty")]
    public void Another_kind_of_file_is_refused_by_name(string bytes, string cause)
    {
        File.WriteAllBytes(Scratch.At("s.xlsx"), Convert.FromHexString(bytes));

        Assert.Matches($"s.xlsx: .*{cause}", Assert.Throws<InvalidDataException>(() => Open("s.xlsx")).Message);
    }
}
