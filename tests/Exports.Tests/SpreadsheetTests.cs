using System.Text;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ExamPlatform.Formats;
using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.ExportView;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class SpreadsheetTests
{
    [Theory]
    [InlineData("=SUM(A1:A9)")]
    [InlineData("+1+1")]
    [InlineData("-2")]
    [InlineData("@SUM(1,2)")]
    [InlineData(" \t=1")]
    public void A_cell_that_looks_like_a_formula_stays_text(string title)
    {
        using var book = Titled(title).Export(Xlsx).Workbook();
        var cell = book.Worksheet(1).Cell("C2");

        Assert.False(cell.HasFormula);
        Assert.Equal(title.Trim(), cell.GetText().Trim());
        Assert.Equal($"'{title}", Titled(title).Export(Csv).Column("title")[0]);
        Assert.Equal(title, Titled(title).Export(Json).Column("title")[0]);
    }

    [Fact]
    public void A_workbook_is_valid_and_has_real_dates_and_numbers_even_when_a_title_has_control_characters()
    {
        var file = Titled("Bell\a <b>&</b> 数学").Export(Xlsx);
        using var package = SpreadsheetDocument.Open(new MemoryStream(file.Content), isEditable: false);
        using var book = file.Workbook();
        var row = book.Worksheet("timetable").Row(2);

        Assert.Empty(
            new OpenXmlValidator().Validate(package, TestContext.Current.CancellationToken).Select(error => error.Description));
        Assert.EndsWith("<b>&</b> 数学", row.Cell("C").GetText(), StringComparison.Ordinal);
        Assert.Equal((new DateTime(2027, 3, 26), XLDataType.Number), (row.Cell("F").GetDateTime(), row.Cell("J").DataType));
    }

    [Fact]
    public void The_master_comes_back_as_it_went() => Assert.All([Csv, Xlsx], format =>
    {
        var exams = Spring.Problem.Exams;
        var edition = With(problem => problem with { Exams = [exams[0] with { Code = "=M1" }, .. exams[1..]], Generated = true });
        var pinned = edition.Timetable.Placements[Poetry] with { Pinned = true };
        edition = edition with { Timetable = edition.Timetable.With(Poetry, pinned) };
        var file = edition.Export(format);

        Assert.Equal(
            [new(Friday, [new(Hall, 3), new(Annex, 1)]), new Placement(Monday, [new(Hall, 3)]) { Pinned = true }, null],
            BringBack(file.Name, file.Content, edition.Problem));
    });

    [Fact]
    public void A_workbook_edited_in_a_spreadsheet_comes_back_with_the_edit()
    {
        using var book = Spring.Export(Xlsx).Workbook();
        var poetry = book.Worksheet(1).Row(4);
        (poetry.Cell("E").Value, poetry.Cell("G").Value) = (11, TimeSpan.FromHours(14));
        using var saved = new MemoryStream();
        book.SaveAs(saved);

        Assert.Equal(Moved.Timetable.Placements[Poetry], BringBack("edited.xlsx", saved.ToArray(), Spring.Problem)[Poetry]);
    }

    [Fact]
    public void A_csv_whose_dates_and_codes_a_spreadsheet_rewrote_comes_back_with_the_edit()
    {
        var edited = Encoding.UTF8.GetString(Spring.Export(Csv).Content)
            .Replace("10,2027-03-29,09:00", "11,29/03/2027,14:00:00", StringComparison.Ordinal)
            .Replace("2027-03-26", "26/03/2027", StringComparison.Ordinal)
            .Replace("0042", "42", StringComparison.Ordinal);

        Assert.Equal(
            Moved.Timetable.Placements[Poetry], BringBack("edited.csv", Encoding.UTF8.GetBytes(edited), Spring.Problem)[Poetry]);
    }

    private static Placement[] BringBack(string name, byte[] content, Problem problem)
    {
        var result = Solutions.Read(new(name, content), problem);
        Assert.True(result.Timetable is not null, string.Join('\n', result.Report.Findings.Select(finding => finding.Message)));
        return result.Timetable.Placements;
    }
}
