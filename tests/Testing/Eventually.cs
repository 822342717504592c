using System.Diagnostics;

namespace ExamPlatform.Testing;

/// <summary>Waits on a condition. The deadline only turns a hang into a failure, so it is far beyond any slow machine.</summary>
internal static class Eventually
{
    public static readonly TimeSpan Deadline = TimeSpan.FromMinutes(2);

    public static Task TrueAsync(Func<bool> condition, string what) => TrueAsync(() => Task.FromResult(condition()), what);

    public static Task TrueAsync(Func<Task<bool>> condition, string what) =>
        GetAsync(async () => await condition() ? what : null, what);

    public static async Task<T> GetAsync<T>(Func<Task<T?>> find, string what, TimeSpan? deadline = null)
        where T : class
    {
        var began = Stopwatch.GetTimestamp();
        for (var tries = 1; ; tries++)
        {
            if (await find() is { } found)
            {
                return found;
            }

            if (Stopwatch.GetElapsedTime(began) > (deadline ?? Deadline))
            {
                throw new TimeoutException($"Gave up waiting for {what}.");
            }

            await Task.Delay(Math.Min(10 * tries, 200));
        }
    }
}
