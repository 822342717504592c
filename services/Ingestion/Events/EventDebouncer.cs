using System.Threading.Channels;

namespace ExamPlatform.Ingestion;

/// <summary>Events are applied when none has come for <c>QuietPeriod</c>, or the oldest has waited <c>LongestWait</c>.</summary>
internal sealed record DebounceOptions(TimeSpan QuietPeriod, TimeSpan LongestWait);

/// <summary>Applies a burst of events as one version. Their arrival times are stored, so the wait survives a crash.</summary>
internal sealed class EventDebouncer(
    IngestionStore store, PendingEventProcessor processor, DebounceOptions options, ILogger<EventDebouncer> log)
    : BackgroundService
{
    // Nothing wakes this process for events that another replica stored before it died, so it also polls.
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> wakeUps = Channel.CreateBounded<bool>(1);

    public void Wake() => wakeUps.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            while (true)
            {
                var wait = await AttemptAsync(() => ApplyWhatIsDueAsync(stoppingToken), stoppingToken);
                await using var timer = new Timer(_ => Wake(), null, wait, Timeout.InfiniteTimeSpan);
                await wakeUps.Reader.ReadAsync(stoppingToken);
            }
        }
        catch (Exception) when (stoppingToken.IsCancellationRequested)
        {
            // Whatever is pending stays so for the next start.
        }
    }

    /// <summary>Returns how soon to look again.</summary>
    private async Task<TimeSpan> ApplyWhatIsDueAsync(CancellationToken stop)
    {
        List<TimeSpan> waits = [PollInterval];
        foreach (var (timetable, left) in await store.ReadAsync(db => EventTable.WaitsAsync(db, options), stop))
        {
            // Each is an attempt of its own, so that one damaged timetable does not hold up the others.
            waits.Add(left > TimeSpan.Zero ? left : await AttemptAsync(() => ApplyAsync(timetable, stop), stop));
        }

        return waits.Min();
    }

    private async Task<TimeSpan> ApplyAsync(string timetable, CancellationToken stop)
    {
        await processor.ApplyAsync(timetable, stop);
        return TimeSpan.Zero;
    }

    private async Task<TimeSpan> AttemptAsync(Func<Task<TimeSpan>> work, CancellationToken stop)
    {
        try
        {
            return await work();
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            log.LogWarning(
                Outage.IsTransient(failure) ? null : failure, "Enrolment events are held up: {Cause}", failure.Message);
            return RetryDelay;
        }
    }
}
