namespace ExamPlatform.Platform.Tests;

public class SolveTests
{
    [Fact]
    public async Task A_solve_commits_a_revision_that_says_how_it_was_found()
    {
        var office = await Office.ImportedAsync();

        var solve = await office.SolveAsync(new() { Moves = 5000, Seed = ulong.MaxValue, Threads = 1 });

        var revision = await office.GetAsync();
        Assert.Equal((SolveState.Succeeded, SolveStage.Done, revision.Name), (solve.State, solve.Progress.Stage, solve.Revision));
        Assert.Equal(
            (RevisionKind.Solve, "office", "a test", solve.TraceId),
            (revision.Kind, revision.Author, revision.Reason, revision.TraceId));
        Assert.Matches("^[0-9a-f]{32}$", revision.TraceId);
        Assert.True(revision.Solver is { Version.Length: > 0, Stopped: false });
        Assert.True(revision.Solver.Settings is { Seed: ulong.MaxValue, Moves: 5000, Threads: 1 });
        Assert.True(revision is { Score.Feasible: true, Placements.Count: 6, ChangeCount: 6 });
        Assert.Equal(revision.Score.Raw, solve.Curve[^1].Raw);
        AssertPartsSum(revision, 0);
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task The_same_seed_and_moves_give_the_same_timetable()
    {
        var offices = new[] { await Office.ImportedAsync(), await Office.ImportedAsync() };

        await Task.WhenAll(offices.Select(office => office.SolveAsync(new() { Moves = 3000, Seed = 7, Threads = 1 })));

        Assert.Equal((await offices[0].GetAsync()).Placements, (await offices[1].GetAsync()).Placements);
    }

    [Fact]
    public async Task A_solve_shows_its_curve_and_when_cancelled_keeps_the_best()
    {
        // Five exams of one student in three days must cost something, so the search never ends by itself.
        var office = await Office.ImportedAsync(
            tables: College.Tables().With("enrolments.csv", "U-ONE,CHEM\nU-ONE,HIST\nU-ONE,LAW"));
        SharedPlatform.Running.Scheduling.KeepTime(office);
        var started = await office.StartAsync(new() { Seconds = 3600, Threads = 1 });
        using var watch = office.Client.Solves.WatchSolve(new() { Name = started.Name });
        var seen = await watch.ResponseStream.ReadAllAsync().FirstAsync(
            solve => solve.Progress is { Stage: SolveStage.Search, HasBestRaw: true });
        Assert.Equal(started.Name, (await office.StateAsync()).RunningSolve);

        await office.Client.Solves.CancelSolveAsync(new() { Name = started.Name });

        var ended = await office.Client.WaitForSolveAsync(started.Name);
        Assert.True(ended is { State: SolveState.Succeeded, CancelRequested: true, Score.Feasible: true }, ended.ToString());
        Assert.InRange(ended.Score.Raw, 1, seen.Curve[^1].Raw);
        Assert.True((await office.GetAsync()).Solver.Stopped);
    }

    [Fact]
    public async Task Solves_take_turns_and_a_waiting_one_can_be_cancelled()
    {
        var office = await Office.ImportedAsync();
        var gate = SharedPlatform.Running.Scheduling.Hold(office);
        Solve[] solves = [await office.StartAsync(), await office.StartAsync(), await office.StartAsync()];
        await gate.Reached;

        var cancelled = await office.Client.Solves.CancelSolveAsync(new() { Name = solves[1].Name });
        gate.Open();
        await office.Client.WaitForSolveAsync(solves[2].Name);

        Assert.Equal((SolveState.Queued, SolveState.Cancelled), (solves[2].State, cancelled.State));
        var listed = await office.Client.AllSolvesAsync(new() { Parent = office.Name, PageSize = 2 }).ToListAsync();
        Assert.Equal([office.Revision("2"), "", office.Revision("1")], listed.Select(solve => solve.Revision));
    }

    [Fact]
    public async Task A_repeated_request_starts_one_solve()
    {
        var office = await Office.ImportedAsync();
        var request = new StartSolveRequest { Parent = office.Name, RequestId = "once" };
        var first = await office.Client.Solves.StartSolveAsync(request);
        await office.Client.WaitForSolveAsync(first.Name);

        var again = await office.Client.Solves.StartSolveAsync(request);

        Assert.Equal((first.Name, true), (again.Name, again.Done));
    }

    [Fact]
    public async Task With_no_feasible_timetable_the_best_partial_one_is_kept_and_explained()
    {
        var office = await Office.ImportedAsync(tables: College.Impossible());

        var solve = await office.SolveAsync();

        Assert.True(solve is { State: SolveState.Succeeded, Score.Feasible: false });
        Assert.True(await office.GetAsync() is { Placements.Count: 2, UnplacedExams.Count: 1 });
        var obstacle = (await office.Client.Explanations.FindObstaclesAsync(new() { Revision = office.Revision() })).Obstacles[0];
        Assert.True(obstacle.Proved);
        Assert.Equal(["CHEM", "MATH", "PHYS"], obstacle.Exams.Order());
        Assert.Equal("U-ONE", Assert.Single(obstacle.Students).Id);
        await RefusedAsync(StatusCode.FailedPrecondition, ErrorReasons.HardRuleBroken, () => office.PublishAsync("1"));
        var forced = await office.Client.Editing.PublishRevisionAsync(new() { Name = office.Revision(), AllowInfeasible = true });
        Assert.Equal(1, forced.PublishedRevision);
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task A_second_calendar_is_scheduled_around_the_fixed_main_timetable()
    {
        var office = await Office.ImportedAsync(tables: new()
        {
            ["exams.csv"] = "exam,calendar\nMATH,\nPHYS,\nTORT,law",
            ["enrolments.csv"] = "student,exam\nU-ONE,MATH\nU-ONE,PHYS\nU-ONE,TORT",
            ["rooms.csv"] = "room,capacity,calendars\nHall,10,\nCourt,10,law",
            ["slots.csv"] = """
                slot,date,start,minutes,calendar
                1,2027-01-11,09:00,120,
                2,2027-01-11,14:00,120,
                3,2027-01-18,09:00,120,
                L1,2027-01-12,08:30,180,law
                L2,2027-01-25,08:30,180,law
                """,
        });
        await office.EditAsync("exam,slot,room\nMATH,1,Hall\nPHYS,2,Hall\nTORT,L1,Court");

        await office.SolveAsync(new() { Calendar = "law" });

        var change = Assert.Single((await office.GetAsync("2")).Changes);
        Assert.Equal(("TORT", "L2"), (change.Exam, change.To.Slot));
    }

    [Fact]
    public async Task Settings_that_make_no_sense_start_nothing()
    {
        var office = await Office.ImportedAsync();
        SolveSettings[] senseless =
        [
            new() { Seconds = -1 }, new() { Seconds = double.NaN }, new() { Seconds = 1e30 }, new() { Seconds = 1, Moves = 1 },
            new() { Moves = -1 }, new() { Threads = -1 }, new() { Replicas = 65 }, new() { Calendar = "medicine" },
        ];

        foreach (var settings in senseless)
        {
            await RefusedAsync(StatusCode.InvalidArgument, ErrorReasons.InvalidField, () => office.StartAsync(settings));
        }

        await RefusedAsync(StatusCode.NotFound, ErrorReasons.RevisionNotFound, () => office.StartAsync(new() { Repair = true }));
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.TimetableNotFound, () => Office.New().StartAsync());
        Assert.Empty(await office.Client.AllSolvesAsync(new() { Parent = office.Name }).ToListAsync());
    }
}
