namespace ExamPlatform.Hosting;

/// <summary>One stage's work on one job: its latest progress, which is also its heartbeat, and the request to stop.</summary>
internal sealed class JobRun(JobProgressed first) : IDisposable
{
    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource stop = new();
    private volatile TimedProgress last = new(first, Stopwatch.GetTimestamp());

    /// <summary>The last report, with the time since then added to its seconds, because a long search seldom reports.</summary>
    public JobProgressed Latest => last is { Progress.BestRaw: not null } report
        ? report.Progress with { Seconds = report.Progress.Seconds + Stopwatch.GetElapsedTime(report.Timestamp).TotalSeconds }
        : first;

    /// <summary>Signalled when the stage should end now and return its best result so far.</summary>
    public CancellationToken Stop => stop.Token;

    public void Report(JobProgressed progress) => last = new TimedProgress(progress, Stopwatch.GetTimestamp());

    public void RequestStop() => stop.Cancel();

    public async Task SendHeartbeatsAsync(Publisher publisher, CancellationToken ended)
    {
        // Hundreds of heartbeats would bury the rest of the solve's trace.
        Activity.Current = null;
        while (true)
        {
            await publisher.TryPublishAsync(Latest, ended);
            await Task.Delay(HeartbeatInterval, ended);
        }
    }

    public void Dispose() => stop.Dispose();

    private sealed record TimedProgress(JobProgressed Progress, long Timestamp);
}
