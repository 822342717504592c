namespace ExamPlatform.Platform.Tests;

public class RepairTests
{
    [Fact]
    public async Task An_enrolment_that_breaks_nothing_moves_nothing_and_nobody()
    {
        var office = await Office.PlannedAsync();
        var neighbour = (await office.StudentAsync("U-TWO")).Sittings;
        var late = office.Event("late", "U-THREE", "PHYS");

        await office.SubmitAsync(late);

        var revision = await office.RevisionForAsync(late);
        Assert.Equal((2, RevisionKind.Repair, "enrolment-events"), (revision.Number, revision.Kind, revision.Author));
        Assert.Empty(revision.Changes);
        Assert.Equal((256 + 8, 0), (revision.Delta.Data, revision.Delta.Moves));
        Assert.Equal(neighbour, (await office.StudentAsync("U-TWO")).Sittings);
        Assert.All((await office.StudentAsync("U-THREE")).Sittings, sitting => Assert.True(sitting.Seat > 0));
    }

    [Fact]
    public async Task A_new_clash_moves_one_exam_and_leaves_the_published_revision_where_it_is()
    {
        var office = await Office.PlannedAsync();
        await office.PublishAsync("1");
        EnrolmentEvent[] events = [office.Event("a", "U-FIVE", "MATH"), office.Event("b", "U-TWO", "PHYS", "withdraw")];

        await office.SubmitAsync(events);

        var revision = await office.RevisionForAsync(events[0]);
        Assert.Equal(events.Select(one => one.Id), revision.EventIds.Order());
        Assert.True(revision is { Number: 2, Score.Feasible: true, ChangeCount: 1 }, revision.ToString());
        Assert.Equal(-256, revision.Delta.Data);
        AssertPartsSum(revision, College.Raw);
        Assert.True(await office.StateAsync() is { PublishedRevision: 1, Outdated: false });
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task An_overfull_room_is_mended_without_changing_a_slot()
    {
        var office = await Office.PlannedAsync();
        EnrolmentEvent[] events = [office.Event("a", "U-NEW", "ART"), office.Event("b", "U-NEWER", "ART")];

        await office.SubmitAsync(events);

        var change = Assert.Single((await office.RevisionForAsync(events[0])).Changes);
        Assert.Equal(("ART", "5", "Hall"), (change.Exam, change.To.Slot, Assert.Single(change.To.Rooms).Room));
    }

    [Fact]
    public async Task Events_for_a_timetable_with_no_revision_have_it_solved()
    {
        var office = await Office.ImportedAsync();
        var first = office.Event("first", "U-NEW", "ART");

        await office.SubmitAsync(first);

        Assert.True(await office.RevisionForAsync(first) is { Number: 1, Kind: RevisionKind.Solve, Score.StudentCount: 8 });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Events_during_a_solve_get_a_repair_after_it(bool editedMeanwhile)
    {
        var office = await Office.ImportedAsync();
        var gate = SharedPlatform.Running.Scheduling.Hold(office);
        await office.StartAsync();
        await gate.Reached;
        var late = office.Event("late", "U-NEW", "ART");
        await office.SubmitAsync(late);
        await Eventually.TrueAsync(async () => (await office.StateAsync()).ProblemVersion == 2, "the new data");
        if (editedMeanwhile)
        {
            await office.EditAsync(College.Timetable);
        }

        gate.Open();

        var repair = await office.RevisionForAsync(late);
        Assert.Equal((editedMeanwhile ? 3 : 2, RevisionKind.Repair, 8), (repair.Number, repair.Kind, repair.Score.StudentCount));
    }

    [Fact]
    public async Task Events_outlast_a_repair_that_fails()
    {
        var office = await Office.PlannedAsync();
        SharedPlatform.Running.Scheduling.Script(
            office, (result, _) => result.Job.Solve == 1 ? new JobFailed(result.Job, SolveStage.Search, "planted") : result);
        var late = office.Event("late", "U-NEW", "ART");
        await office.SubmitAsync(late);
        await Eventually.TrueAsync(
            () => office.Client.AllSolvesAsync(new() { Parent = office.Name }).AnyAsync(solve => solve.Done).AsTask(),
            "the failure");
        Assert.True((await office.StateAsync()).Outdated);

        var solve = await office.SolveAsync(new() { Repair = true });

        Assert.Equal(Names.Solve(office.Id, 2), solve.Name);
        Assert.Equal([late.Id], (await office.GetAsync()).EventIds);
    }

    [Fact]
    public async Task An_event_for_an_unknown_exam_is_parked_and_can_be_replayed_or_discarded()
    {
        var office = await Office.PlannedAsync();
        var early = office.Event("early", "U-NEW", "MUSIC");
        var receipt = await office.SubmitAsync(early, office.Event("wrong", "U-NEW", "ART", "enroll please"));
        var parked = await ParkedAsync();
        Assert.Equal((2, 2), (receipt.Parked, parked.Count));
        Assert.Contains("MUSIC", parked.Single(one => one.EventId == early.Id).Reason);
        await office.ImportAsync(
            College.Tables().With("exams.csv", "MUSIC,Harmony,60,Arts").With("enrolments.csv", "U-SIX,MUSIC"));

        await office.Client.Enrolments.ReplayParkedEventsAsync(new() { Timetable = office.Id });
        await office.Client.Enrolments.DeleteParkedEventAsync(new() { Name = Assert.Single(await ParkedAsync()).Name });

        Assert.Equal("MUSIC", Assert.Single((await office.RevisionForAsync(early)).Changes).Exam);
        Assert.Empty(await ParkedAsync());
        await RefusedAsync(
            StatusCode.NotFound,
            ErrorReasons.ParkedEventNotFound,
            async () => await office.Client.Enrolments.DeleteParkedEventAsync(new() { Name = parked[0].Name }));

        ValueTask<List<ParkedEvent>> ParkedAsync() => office.Client.AllParkedEventsAsync(new() { Timetable = office.Id })
            .ToListAsync();
    }
}
