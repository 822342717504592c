namespace ExamPlatform.Platform.Tests;

public class SpreadsheetTests
{
    [Fact]
    public async Task An_export_edited_and_brought_back_is_a_revision_with_its_delta()
    {
        var office = await Office.PlannedAsync();
        var edited = (await office.ExportAsync()).Replace("Mechanics,Science,2,", "Mechanics,Science,9,");

        var preview = await office.Client.Editing.PreviewEditAsync(
            new() { Parent = office.Name, File = Office.FileOf("a.csv", edited) });
        var revision = await office.EditAsync(edited);

        Assert.Equal(
            (RevisionKind.Edit, "PHYS", -512), (revision.Kind, Assert.Single(revision.Changes).Exam, revision.Delta.Total));
        Assert.Equal(revision.Changes, preview.Changes);
        var affected = await office.ExportAsync("affected", since: "1");
        Assert.Contains("U-TWO", affected);
        Assert.DoesNotContain("U-SIX", affected);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("solution")]
    public async Task An_export_brought_back_untouched_changes_nothing(string format)
    {
        var office = await Office.PlannedAsync();
        await office.SendAsync(new(office.Move("ART", "")) { Move = new() { Exam = "ART", Pinned = true } });
        var file = Assert.Single(await office.Client.ExportAsync(new() { Name = office.Revision(), Format = format }));

        await RefusedAsync(
            StatusCode.FailedPrecondition,
            ErrorReasons.NothingToChange,
            async () => await office.Client.Editing.ApplyEditAsync(
                new() { Parent = office.Name, File = file, Reason = "again" }));
    }

    [Fact]
    public async Task An_edit_that_cannot_be_read_or_loses_an_exam_is_refused()
    {
        var office = await Office.PlannedAsync();

        var unreadable = await RefusedAsync(
            StatusCode.InvalidArgument,
            ErrorReasons.UnreadableFile,
            () => office.EditAsync(College.Timetable.Replace("CHEM,4", "CHEM,44")));
        var lost = await RefusedAsync(
            StatusCode.FailedPrecondition,
            ErrorReasons.HardRuleBroken,
            () => office.EditAsync(College.Timetable.Replace("CHEM,4,Hall", "")));

        Assert.StartsWith("timetable.csv row 4", Assert.Single(unreadable.Violations()));
        Assert.Contains("CHEM", Assert.Single(lost.Violations()));
    }

    [Theory]
    [InlineData("docx", "")]
    [InlineData("csv", "everything")]
    [InlineData("csv", "affected")]
    public async Task An_export_that_makes_no_sense_is_refused(string format, string view)
    {
        var office = await Office.PlannedAsync();

        await RefusedAsync(StatusCode.InvalidArgument, ErrorReasons.InvalidField, () => office.ExportAsync(view, format));
    }
}
