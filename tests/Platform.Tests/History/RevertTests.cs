namespace ExamPlatform.Platform.Tests;

public class RevertTests
{
    [Fact]
    public async Task A_revert_is_a_new_revision_with_the_old_places_seats_and_duties()
    {
        var office = await Office.PlannedAsync();
        var (first, roster, doors) = (
            await office.GetAsync(), await office.ExportAsync("invigilator"), await office.ExportAsync("door-list"));
        await office.SolveAsync();
        await office.PublishAsync("2");

        var reverted = await office.RevertAsync("1");

        Assert.Equal(
            (3, RevisionKind.Revert, 1, College.Raw), (reverted.Number, reverted.Kind, reverted.RevertedTo, reverted.Score.Raw));
        Assert.Equal(first.Placements, (await office.GetAsync()).Placements);
        Assert.Equal((roster, doors), (await office.ExportAsync("invigilator"), await office.ExportAsync("door-list")));
        Assert.Equal(2, (await office.StateAsync()).PublishedRevision);
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task A_revert_keeps_newer_enrolments_and_exams()
    {
        var office = await Office.PlannedAsync();
        await office.MoveAsync("PHYS", "3");
        await office.ImportAsync(
            College.Tables().With("exams.csv", "MUSIC,Harmony,60,Arts").With("enrolments.csv", "U-NEW,MUSIC\nU-NEW,PHYS"));
        await office.SolveAsync(new() { Repair = true });
        await office.Client.Editing.MoveExamAsync(
            new(office.Move("MUSIC", "8")) { Move = new() { Exam = "MUSIC", Slot = "8", Pinned = true } });

        var reverted = await office.RevertAsync("1");

        Assert.True(reverted.Score.Feasible);
        Assert.Equal(
            [("PHYS", "2"), ("MUSIC", "8")], (await office.StudentAsync("U-NEW")).Sittings.Select(one => (one.Exam, one.Slot)));
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task A_revert_that_newer_enrolments_make_a_clash_of_is_refused()
    {
        var office = await Office.PlannedAsync();
        var late = office.Event("late", "U-FIVE", "MATH");
        await office.SubmitAsync(late);
        await office.RevisionForAsync(late);

        var error = await RefusedAsync(StatusCode.FailedPrecondition, ErrorReasons.HardRuleBroken, () => office.RevertAsync("1"));

        Assert.Contains(error.Violations(), violation => violation.Contains("U-FIVE"));
    }
}
