using ExamPlatform.V1;

namespace ExamPlatform.Distributed.Tests;

[Collection(nameof(Deployment))]
public sealed class ScaleOutTests(Deployment platform)
{
    private static readonly SolveSettings UntilStopped = new() { Seconds = 600, Threads = 1 };

    [Fact]
    public async Task Replicas_solve_two_timetables_at_once_and_for_longer_than_the_consumer_timeout()
    {
        var first = await platform.StartAsync(await platform.ImportAsync(), UntilStopped);

        // By then its message is acknowledged, so the broker may well offer the busy replica the next job too.
        var began = (await SearchesForAsync(first, TimeSpan.FromSeconds(2))).Progress.Elapsed.ToTimeSpan();
        var second = await platform.StartAsync(await platform.ImportAsync(), UntilStopped);
        await SearchesForAsync(second, TimeSpan.Zero);
        await SearchesForAsync(first, began + (Deployment.ConsumerTimeout * 1.3));

        var kept = await Task.WhenAll(StopAsync(first), StopAsync(second));
        Assert.All(kept, best => Assert.True(best.Solver.Stopped && best.Score.Feasible));
        var ended = await platform.WaitAsync(first, now => now.Done);
        Assert.True(ended.Curve[^1].Seconds > Deployment.ConsumerTimeout.TotalSeconds, $"The search began again: {ended}");
    }

    [Fact]
    public async Task A_solve_that_fans_out_keeps_the_best_of_its_seeds()
    {
        var alone = new[] { await RawAsync(seed: 1, replicas: 1), await RawAsync(seed: 2, replicas: 1), await RawAsync(3, 1) };

        Assert.True(alone.Distinct().Count() > 1);
        Assert.Equal(alone.Min(), await RawAsync(seed: 1, replicas: 3));

        async Task<long> RawAsync(ulong seed, int replicas) => (await platform.SolveAsync(
            await platform.ImportAsync(), new() { Moves = 300, Threads = 1, Seed = seed, Replicas = replicas })).Score.Raw;
    }

    [Fact]
    public async Task A_solve_that_fans_out_survives_the_loss_of_a_replica()
    {
        var timetable = await platform.ImportAsync();
        var solve = await platform.StartAsync(timetable, new() { Seconds = 3, Threads = 1, Replicas = 2 });
        var lost = await TakerOfAsync(timetable);

        await lost.Current.KillAsync();

        try
        {
            Assert.True((await platform.ResultOfAsync(solve)).Score.Feasible);
        }
        finally
        {
            await lost.StartAsync();
        }
    }

    [Fact]
    public async Task A_replica_told_to_shut_down_leaves_its_job_to_another()
    {
        var timetable = await platform.ImportAsync();
        var solve = await platform.StartAsync(timetable, UntilStopped);
        var leaving = await TakerOfAsync(timetable);

        await leaving.Current.SignalAsync("TERM");

        var exitCode = await leaving.Current.ExitCodeAsync();
        await leaving.StartAsync();
        await TakerOfAsync(timetable);
        await SearchesForAsync(solve, TimeSpan.Zero);
        Assert.True((await StopAsync(solve)).Score.Feasible);
        Assert.Equal(0, exitCode);
    }

    private Task<ServiceProcess> TakerOfAsync(string timetable) => Eventually.GetAsync(
        () => Task.FromResult(platform.Services.Scheduling.FirstOrDefault(
            replica => replica.Current.Output.Contains($"Took {timetable}", StringComparison.Ordinal))),
        "a replica to take the job");

    private Task<Solve> SearchesForAsync(Solve solve, TimeSpan time) =>
        platform.WaitAsync(solve, now => now.Progress is { Stage: SolveStage.Search } at && at.Elapsed.ToTimeSpan() > time);

    private async Task<Revision> StopAsync(Solve solve)
    {
        await platform.Client.Solves.CancelSolveAsync(new() { Name = solve.Name });
        return await platform.ResultOfAsync(solve);
    }
}
