using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class WarningTests
{
    [Theory]
    [InlineData("ሰላም ተስፋዬ"), InlineData("ნინო ბერიძე"), InlineData("𠮷田 さくら")]
    public void A_pdf_says_which_names_it_could_not_print(string name)
    {
        Assert.Contains($"'{name}'", Assert.Single(Named(name).Export(Pdf, ExportView.Attendance).Warnings));
        Assert.Empty(Named(name).Export(Pdf, ExportView.DoorList).Warnings);
        Assert.Empty(Named(name).Export(Xlsx, ExportView.Attendance).Warnings);
    }

    [Theory]
    [InlineData("علی‌رضا پژوهش"), InlineData("श्रद्धा त्रिपाठी"), InlineData("王小明"), InlineData("Nguyễn Thị Hường")]
    public void A_name_that_prints_gets_no_warning(string name) =>
        Assert.Empty(Named(name).Export(Pdf, ExportView.Attendance).Warnings);

    [Fact]
    public void A_calendar_with_no_time_zone_says_so()
    {
        Assert.Contains("time-zone", Assert.Single(With(problem => problem with { Settings = new() }).Export(Ics).Warnings));
        Assert.Empty(Spring.Export(Ics).Warnings);
    }
}
