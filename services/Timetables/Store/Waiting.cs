namespace ExamPlatform.Timetables;

internal static class Waiting
{
    /// <summary>How soon another process's append is noticed.</summary>
    public static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(500);

    /// <summary>Waits for a signal, but no longer than the polling interval.</summary>
    public static async Task OrPollAsync(this Task signal, CancellationToken cancellation)
    {
        await signal.WaitAsync(Poll, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellation.ThrowIfCancellationRequested();
    }
}
