using System.Diagnostics;

namespace ExamPlatform.Solver;

/// <summary>The time or moves that a search, or a part of one, may spend, and the request to stop early.</summary>
internal sealed class SearchBudget
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(10);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly SearchBudget? whole;
    private readonly CancellationToken stop;
    private long movesTried;

    public SearchBudget(SearchOptions options, CancellationToken stop)
        : this(options.Moves is null ? options.Time ?? DefaultTime : options.Time, options.Moves, whole: null, stop)
    {
    }

    private SearchBudget(TimeSpan? time, long? moves, SearchBudget? whole, CancellationToken stop) =>
        (Time, Moves, this.whole, this.stop) = (time, moves, whole, stop);

    public TimeSpan? Time { get; }

    public long? Moves { get; }

    public TimeSpan Elapsed => clock.Elapsed;

    public long MovesTried => Interlocked.Read(ref movesTried);

    public bool Stopped => stop.IsCancellationRequested || Elapsed >= Time;

    /// <summary>The share of the time or the moves that has gone, whichever is more. It can pass 1.</summary>
    public double Used => Math.Max(MovesTried / (Moves + 1.0) ?? 0, Elapsed.Ticks / (Time?.Ticks + 1.0) ?? 0);

    /// <summary>As <see cref="Used"/>, but 1 once a stop is asked for.</summary>
    public double Spent => stop.IsCancellationRequested ? 1 : Used;

    /// <summary>A share of what is left, from now on. What it spends is spent from this budget too.</summary>
    public SearchBudget Part(double share)
    {
        share *= Math.Max(0, 1 - Used);
        return new SearchBudget(Time * share, (long?)(Moves * share), this, stop);
    }

    public void Count(long moves)
    {
        Interlocked.Add(ref movesTried, moves);
        whole?.Count(moves);
    }
}
