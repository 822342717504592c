using System.Diagnostics;

namespace ExamPlatform.Solver;

/// <summary>The time or moves that a search may spend, and the request to stop early.</summary>
internal sealed class SearchBudget(SearchOptions options, CancellationToken stop)
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(10);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long movesTried;

    public TimeSpan? Time { get; } = options.Moves is null ? options.Time ?? DefaultTime : options.Time;

    public long? Moves => options.Moves;

    public TimeSpan Elapsed => clock.Elapsed;

    public long MovesTried => Interlocked.Read(ref movesTried);

    public bool Stopped => stop.IsCancellationRequested || Elapsed >= Time;

    /// <summary>The share of the time or the moves that has gone, whichever is more. It can pass 1.</summary>
    public double Used => Math.Max(MovesTried / (Moves + 1.0) ?? 0, Elapsed.Ticks / (Time?.Ticks + 1.0) ?? 0);

    /// <summary>As <see cref="Used"/>, but 1 once a stop is asked for.</summary>
    public double Spent => stop.IsCancellationRequested ? 1 : Used;

    public void Count(long moves) => Interlocked.Add(ref movesTried, moves);
}
