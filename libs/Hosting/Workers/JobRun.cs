using System.Diagnostics;
using ExamPlatform.Contracts;

namespace ExamPlatform.Hosting;

/// <summary>One stage's work on one job: its latest progress, which is also its heartbeat, and the request to stop.</summary>
internal sealed class JobRun(JobProgressed first) : IDisposable
{
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource stop = new();
    private volatile Reading last = new(first, Stopwatch.GetTimestamp());

    /// <summary>A long search reports seldom, but its clock runs on.</summary>
    public JobProgressed Latest => last is { Progress.BestRaw: not null } reading
        ? reading.Progress with { Seconds = reading.Progress.Seconds + Stopwatch.GetElapsedTime(reading.Taken).TotalSeconds }
        : first;

    /// <summary>Asks for the best so far, now.</summary>
    public CancellationToken Stop => stop.Token;

    public void Report(JobProgressed progress) => last = new Reading(progress, Stopwatch.GetTimestamp());

    public void RequestStop() => stop.Cancel();

    public async Task BeatAsync(Publisher publisher, CancellationToken ended)
    {
        // Hundreds of heartbeats would bury the rest of the solve's trace.
        Activity.Current = null;
        while (true)
        {
            await publisher.TryPublishAsync(Latest, ended);
            await Task.Delay(Beat, ended);
        }
    }

    public void Dispose() => stop.Dispose();

    private sealed record Reading(JobProgressed Progress, long Taken);
}
