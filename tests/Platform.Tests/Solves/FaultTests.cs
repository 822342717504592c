using System.Collections.Concurrent;
using ExamPlatform.Timetables;
using ExamPlatform.Wire;
using Microsoft.Extensions.DependencyInjection;
using SolveState = ExamPlatform.V1.SolveState;

namespace ExamPlatform.Platform.Tests;

public class FaultTests
{
    private static TestPlatform Platform => SharedPlatform.Running;

    [Fact]
    public async Task A_solver_that_claims_another_cost_fails_the_run_and_commits_nothing()
    {
        var office = await Office.ImportedAsync();
        Platform.Scheduling.Script(
            office, (result, _) => result with { Solver = result.Solver with { ClaimedRaw = result.Solver.ClaimedRaw + 1 } });

        var solve = await office.SolveAsync();

        Assert.Equal((SolveState.Failed, "SCORE_MISMATCH"), (solve.State, solve.Failure.Reason));
        Assert.Equal(0, (await office.StateAsync()).LatestRevision);
    }

    [Fact]
    public async Task A_stage_that_fails_ends_the_solve_with_its_cause_and_the_next_one_runs()
    {
        var office = await Office.ImportedAsync();
        Platform.Scheduling.Script(
            office, (result, _) => result.Job.Solve == 1
                ? new JobFailed(result.Job, SolveStage.Search, "a planted fault")
                : result);

        var (failed, next) = (await office.SolveAsync(new() { Replicas = 2 }), await office.SolveAsync());

        Assert.Equal("The search stage failed: a planted fault", failed.Failure.Message);
        Assert.Equal(SolveState.Succeeded, next.State);
    }

    [Fact]
    public async Task A_fan_out_keeps_the_best_replica_and_outlives_a_failed_one()
    {
        var office = await Office.PlannedAsync();
        ConcurrentBag<ulong> seeds = [];
        Platform.Scheduling.Script(office, (result, _) =>
        {
            seeds.Add(result.Job.Seed);
            var dear = Packing.Unpack(result.Start) with { Seats = [], Duties = [] };
            return result.Job.Replica switch
            {
                1 => new JobFailed(result.Job, SolveStage.Search, "planted"),
                2 => result,
                _ => result with { Scheduled = dear.Pack(), Solver = result.Solver with { ClaimedRaw = College.Raw } },
            };
        });

        var solve = await office.SolveAsync(new() { Replicas = 4, Seed = 10 });

        Assert.Equal(new ulong[] { 10, 11, 12, 13 }, seeds.Order());
        Assert.Equal(3, solve.Progress.ReplicasDone);
        Assert.True(await office.GetAsync() is { Number: 2, Solver.Settings.Seed: 12, Score.Raw: < College.Raw });
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task Results_that_come_twice_or_late_take_effect_once()
    {
        var office = await Office.ImportedAsync();
        ConcurrentQueue<SlotsScheduled> results = [];
        Platform.Scheduling.Script(office, (result, _) =>
        {
            results.Enqueue(result);
            return ScriptedScheduling.Lost;
        });
        var solve = await office.StartAsync(new() { Replicas = 2 });
        await Eventually.TrueAsync(() => results.Count == 2, "both replicas");
        var evaluated = results.Select(result => new TimetableEvaluated(
            result.Job, result.Solver, result.Scheduled, result.Solver.ClaimedRaw, result.Solver.ClaimedRaw, 0)).ToArray();
        Task Deliver(TimetableEvaluated result) =>
            Platform.Services.GetRequiredService<SolveRunner>().HandleAsync(office.Id, new ResultArrived(result), default);

        await Task.WhenAll(Deliver(evaluated[1]), Deliver(evaluated[1]));
        Assert.True(
            await office.Client.Solves.GetSolveAsync(new() { Name = solve.Name }) is { Done: false, Progress.ReplicasDone: 1 });
        await Deliver(evaluated[0]);
        var ended = await office.VerifyAsync();
        await Task.WhenAll(evaluated.Select(Deliver));
        await Platform.Services.GetRequiredService<ProblemFollower>().CatchUpAsync(office.Id, default);

        Assert.True(ended is { Valid: true, RevisionCount: 1 });
        Assert.Equal(ended, await office.VerifyAsync());
    }

    [Fact]
    public async Task A_lost_job_is_issued_again_unless_another_replica_has_delivered()
    {
        await using var platform = await TestPlatform.StartAsync(adjust: settings => settings.With("EXAMS_LEASE_SECONDS", "0.3"));
        var (alone, several) = (await Office.ImportedAsync(platform), await Office.ImportedAsync(platform));
        var tries = 0;
        platform.Scheduling.Script(
            alone, (result, _) => Interlocked.Increment(ref tries) == 1 ? ScriptedScheduling.Lost : result);
        platform.Scheduling.Script(several, (result, _) => result.Job.Replica == 1 ? result : ScriptedScheduling.Lost);

        var solves = await Task.WhenAll(alone.SolveAsync(), several.SolveAsync(new() { Replicas = 3 }));

        Assert.All(solves, solve => Assert.Equal((SolveState.Succeeded, 1), (solve.State, solve.Progress.ReplicasDone)));
        Assert.Equal(2ul, (await several.GetAsync()).Solver.Settings.Seed);
    }

    [Fact]
    public async Task Accepted_solves_outlive_the_process_that_accepted_them()
    {
        await using var first = await TestPlatform.StartAsync();
        var (office, impatient) = (await Office.ImportedAsync(first), await Office.ImportedAsync(first));
        Gate[] gates = [first.Scheduling.Hold(office), first.Scheduling.Hold(impatient)];
        Solve[] solves = [await office.StartAsync(), await office.StartAsync(), await impatient.StartAsync()];
        await Task.WhenAll(gates.Select(gate => gate.Reached));
        await using var second = await TestPlatform.StartAsync(first.Database);
        (office, impatient) = (office with { Client = second.Client }, impatient with { Client = second.Client });
        second.Scheduling.Hold(impatient, job => job.Solve == 1);

        await first.DisposeAsync();

        Assert.Equal(office.Revision("2"), (await second.Client.WaitForSolveAsync(solves[1].Name)).Revision);
        await office.AssertVerifiesAsync();

        // Asking again does not wait out a search that its command left behind.
        Assert.Equal(SolveState.Succeeded, (await impatient.SolveAsync()).State);
        Assert.True((await impatient.GetAsync("1")).Solver.Stopped);
    }
}
