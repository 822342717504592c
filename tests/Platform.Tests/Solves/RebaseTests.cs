namespace ExamPlatform.Platform.Tests;

public class RebaseTests
{
    [Fact]
    public async Task Moves_made_during_a_solve_stand_and_the_result_is_fitted_around_them()
    {
        var office = await Office.PlannedAsync();
        var gate = SharedPlatform.Running.Scheduling.Hold(office);
        var solve = await office.StartAsync();
        await gate.Reached;
        await office.MoveAsync("PHYS", "3");
        await office.SendAsync(new(office.Move("MATH", "")) { Move = new() { Exam = "MATH", Slot = "2", Pinned = true } });

        gate.Open();
        await office.Client.WaitForSolveAsync(solve.Name);

        var revision = await office.GetAsync();
        Assert.True(revision is { Number: 4, Kind: RevisionKind.Solve, Solver.Rebased: true, Score.Feasible: true });
        Assert.Equal(("3", false), (revision.Of("PHYS").Slot, revision.Of("PHYS").Pinned));
        Assert.Equal(("2", true), (revision.Of("MATH").Slot, revision.Of("MATH").Pinned));
        AssertPartsSum(revision, (await office.GetAsync("3")).Score.Raw);
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task A_move_made_during_the_rebase_waits_for_it_and_is_then_applied()
    {
        var office = await Office.PlannedAsync();
        var (search, rebase) = (new Gate(), new Gate());
        SharedPlatform.Running.Scheduling.Script(
            office, (result, stop) => (result.Job.Repair ? rebase : search).Pass(result, stop));
        await office.StartAsync();
        await search.Reached;
        await office.MoveAsync("ART", "6");
        search.Open();
        await rebase.Reached;

        using var spans = new RunningSpans("wait for rebase", office.Id);
        var waiting = office.MoveAsync("ART", "7");
        await Eventually.TrueAsync(() => spans.Any, "the move to wait");
        Assert.Equal((false, 2), (waiting.IsCompleted, (await office.StateAsync()).LatestRevision));
        rebase.Open();

        var moved = await waiting;
        Assert.Equal((4, "6"), (moved.Number, Assert.Single(moved.Changes).From.Slot));
        Assert.True((await office.GetAsync("3")).Solver.Rebased);
    }

    [Fact]
    public async Task A_solve_ends_under_a_steady_stream_of_moves_and_events_and_loses_none()
    {
        var tables = College.Tables();
        tables["rooms.csv"] = "room,capacity\nHall,2000\nAnnex,2";
        tables.Remove("staff.csv");
        var office = await Office.ImportedAsync(tables: tables);
        await office.EditAsync(College.Timetable);
        var gate = SharedPlatform.Running.Scheduling.Hold(office);
        var ended = office.Client.WaitForSolveAsync((await office.StartAsync()).Name);
        await gate.Reached;
        List<EnrolmentEvent> events = [];
        while (!ended.IsCompleted)
        {
            await office.MoveAsync("ART", events.Count % 2 == 0 ? "6" : "7");
            events.Add(office.Event($"{events.Count}", $"U-{events.Count}", "CHEM"));
            await office.SubmitAsync(events[^1]);
            gate.Open();
        }

        Assert.Equal(SolveState.Succeeded, (await ended).State);
        await Eventually.TrueAsync(async () => (await office.StateAsync()).Score.StudentCount == 7 + events.Count, "every event");
        var history = await office.HistoryAsync(new() { View = RevisionView.Changes });
        Assert.Equal(events.Select(one => one.Id).Order(), history.SelectMany(revision => revision.EventIds).Order());
        Assert.Equal(events.Count, history.Count(revision => revision.Kind == RevisionKind.Move));
        var bySolver = history.Where(revision => revision.Solver is not null).SelectMany(revision => revision.Changes);
        Assert.DoesNotContain(bySolver, change => change.Exam == "ART");
        await office.AssertVerifiesAsync();
    }
}
