using System.Threading.Channels;
using ExamPlatform.Hosting;

namespace ExamPlatform.Ingestion;

/// <summary>Has each timetable's pending events applied when their time comes. The times are stored, so they survive a crash.</summary>
internal sealed class Gatherer(IngestionStore store, Applier applier, Patience patience, ILogger<Gatherer> log) : BackgroundService
{
    // Finds the events of a replica that has died.
    private static readonly TimeSpan LookAround = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> bell = Channel.CreateBounded<bool>(1);

    public void Wake() => bell.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var wait = LookAround;
            await AttemptAsync(async () =>
            {
                foreach (var (timetable, left) in await WaitsAsync(stoppingToken))
                {
                    Shorten(left);
                    if (left <= TimeSpan.Zero)
                    {
                        // One damaged timetable must not hold up the others.
                        await AttemptAsync(() => applier.ApplyAsync(timetable, stoppingToken));
                    }
                }
            });
            await using var alarm = new Timer(_ => Wake(), null, wait, Timeout.InfiniteTimeSpan);
            await ((Task)bell.Reader.ReadAsync(stoppingToken).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

            void Shorten(TimeSpan left) => wait = TimeSpan.FromTicks(Math.Clamp(left.Ticks, 0, wait.Ticks));

            async Task AttemptAsync(Func<Task> work)
            {
                try
                {
                    await work();
                }
                catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
                {
                    log.LogWarning(Outage.Explains(failure) ? null : failure, "Enrolment events are held up: {Cause}", failure.Message);
                    Shorten(TimeSpan.Zero);
                    await Task.Delay(AfterFailure, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }
                catch (Exception) when (stoppingToken.IsCancellationRequested)
                {
                    // The events stay pending for the next start.
                }
            }
        }
    }

    private async Task<List<(string, TimeSpan)>> WaitsAsync(CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        return await EventTable.WaitsAsync(connection, patience);
    }
}
