using Marten;

namespace ExamPlatform.Timetables;

/// <summary>
/// Gives a <see cref="Tick"/> to each timetable with unfinished solves, twice a second and after every append. That is how silent
/// jobs are noticed, and how the work of a process that has ended is taken over.
/// </summary>
internal sealed class Supervisor(
    TimetableStore documents, EventStore store, SolveRunner runner, LivenessLock liveness, ILogger<Supervisor> log)
    : BackgroundService
{
    private readonly Dictionary<string, Task> ticks = [];

    /// <summary>Runs work that nobody waits for, and logs its failure. The next tick tries again.</summary>
    public static async Task GuardAsync(ILogger log, Func<Task> work, CancellationToken stop)
    {
        try
        {
            await work();
        }
        catch (Exception failure) when (stop.IsCancellationRequested || Outage.IsTransient(failure))
        {
            log.LogDebug(failure, "Solves wait out an outage");
        }
        catch (Exception failure)
        {
            log.LogError(failure, "A solve could not be supervised");
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            var append = store.NextAppend;
            await GuardAsync(log, () => TickAllAsync(stoppingToken), stoppingToken);
            await append.OrPollAsync(stoppingToken);
        }
    }

    /// <summary>No tick is waited for, so no timetable holds up another. One whose last tick still runs is skipped.</summary>
    private async Task TickAllAsync(CancellationToken stop)
    {
        await using var session = documents.QuerySession();
        var busy = await session.Query<TimetableState>().Where(state => state.Busy).Select(state => state.Id).ToListAsync(stop);
        foreach (var timetable in busy.Union(runner.Running).Where(id => ticks.GetValueOrDefault(id)?.IsCompleted != false))
        {
            ticks[timetable] = GuardAsync(log, () => TickAsync(timetable, stop), stop);
        }
    }

    private async Task TickAsync(string timetable, CancellationToken stop)
    {
        var owner = (await store.GetAsync(timetable, stop)).Solves.FirstOrDefault()?.Request.Owner ?? liveness.Id;
        var alive = owner == liveness.Id || await liveness.IsAliveAsync(owner, stop);
        await runner.HandleAsync(timetable, new Tick(alive ? null : owner), stop);
    }
}
