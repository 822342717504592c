namespace ExamPlatform.PlatformBench;

internal static class Timing
{
    public static async Task<TimeSpan> OfAsync(Func<Task> work)
    {
        var began = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(began);
    }

    /// <summary>Does the work for one item at a time, and gives the times in order of length.</summary>
    public static async Task<TimeSpan[]> OfEachAsync<T>(IEnumerable<T> items, Func<T, Task> work)
    {
        List<TimeSpan> times = [];
        foreach (var item in items)
        {
            times.Add(await OfAsync(() => work(item)));
        }

        return [.. times.Order()];
    }

    /// <summary>Unlike <see cref="Eventually"/> it never backs off, which would add to the time being measured.</summary>
    public static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var deadline = new CancellationTokenSource(Eventually.Deadline);
        while (!await condition())
        {
            await Task.Delay(25, deadline.Token);
        }
    }

    public static string Percentile(this TimeSpan[] sorted, int percent) => sorted[((sorted.Length * percent) - 1) / 100].Text();

    public static string Text(this TimeSpan time) =>
        time.TotalSeconds < 1 ? $"{time.TotalMilliseconds:F0} ms" : $"{time.TotalSeconds:F1} s";
}
