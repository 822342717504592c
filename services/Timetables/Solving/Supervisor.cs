namespace ExamPlatform.Timetables;

/// <summary>
/// Gives a <see cref="Tick"/> to each timetable with unfinished solves, twice a second and after every append. That is how silent
/// jobs are noticed, and how the work of a process that has ended is taken over.
/// </summary>
internal sealed class Supervisor(TimetableStore documents, EventStore store, SolveRunner runner, LivenessLock liveness)
    : BackgroundService
{
    private readonly Dictionary<string, Task> ticks = [];

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            var append = store.NextAppend;
            await runner.RunUnattendedAsync(TickAllAsync);
            await append.OrPollAsync(stoppingToken);
        }
    }

    /// <summary>No tick is awaited, so a slow one delays no other. A timetable has one tick at a time.</summary>
    private async Task TickAllAsync(CancellationToken stop)
    {
        await using var session = documents.QuerySession();
        var busy = await session.Query<TimetableState>().Where(state => state.Busy).Select(state => state.Id).ToListAsync(stop);
        foreach (var timetable in busy.Union(runner.Running).Where(id => ticks.GetValueOrDefault(id)?.IsCompleted != false))
        {
            ticks[timetable] = runner.RunUnattendedAsync(_ => TickAsync(timetable, stop));
        }
    }

    private async Task TickAsync(string timetable, CancellationToken stop)
    {
        var owner = (await store.GetAsync(timetable, stop)).Solves.FirstOrDefault()?.Request.Owner ?? liveness.Id;
        var alive = owner == liveness.Id || await liveness.IsAliveAsync(owner, stop);
        await runner.HandleAsync(timetable, new Tick(alive ? null : owner), stop);
    }
}
