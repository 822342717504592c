namespace ExamPlatform.Timetables;

/// <summary>One running solve's cost curve, and when each of its jobs is next due to be heard from.</summary>
internal sealed class SolveProgress(TimeProvider clock)
{
    private const int MostPoints = 200;
    private const int LongestBackoff = 16;

    private readonly Lock gate = new();
    private readonly Dictionary<int, Watch> jobs = [];
    private List<CurvePoint> curve = [];
    private (int Unplaced, long Raw)? best;
    private double seconds;
    private long lastHeard = clock.GetTimestamp();

    /// <summary>Since any of the solve's jobs was heard from.</summary>
    public TimeSpan Silence => clock.GetElapsedTime(Interlocked.Read(ref lastHeard));

    public void Hear(JobProgressed news, bool searching)
    {
        lock (gate)
        {
            var job = WatchOf(news.Job.Replica);
            Interlocked.Exchange(ref lastHeard, job.Since = clock.GetTimestamp());
            (job.Stage, job.Unanswered) = (news.Stage, 0);
            job.MovesTried = Math.Max(job.MovesTried, news.MovesTried);
            seconds = Math.Max(seconds, Math.Round(news.Seconds, 3));
            if (searching && news.BestRaw is { } raw && (best is null || (news.Unplaced, raw).CompareTo(best.Value) < 0))
            {
                best = (news.Unplaced, raw);
                Plot(new CurvePoint(seconds, raw));
            }
        }
    }

    public bool HasHeard(int replica)
    {
        lock (gate)
        {
            return WatchOf(replica).Stage != V1.SolveStage.Waiting;
        }
    }

    /// <summary>A job that stays unanswered may only be waiting in a queue, so each repeat waits twice as long.</summary>
    /// <param name="grace">How long to listen for a job that this process has neither issued nor heard from.</param>
    public bool IsDue(int replica, TimeSpan lease, TimeSpan grace)
    {
        lock (gate)
        {
            var job = WatchOf(replica);
            var unknown = job is { Unanswered: 0, Stage: V1.SolveStage.Waiting };
            var backoff = Math.Min(Math.Pow(2, job.Unanswered), LongestBackoff);
            return clock.GetElapsedTime(job.Since) >= (unknown ? grace : lease * backoff);
        }
    }

    public void Issued(int replica)
    {
        lock (gate)
        {
            var job = WatchOf(replica);
            (job.Since, job.Unanswered) = (clock.GetTimestamp(), job.Unanswered + 1);
        }
    }

    public ProgressReading Read(IEnumerable<int> awaited)
    {
        lock (gate)
        {
            var stage = awaited.Select(replica => WatchOf(replica).Stage).Where(stage => stage != V1.SolveStage.Waiting)
                .DefaultIfEmpty(V1.SolveStage.Waiting).Min();
            var moves = jobs.Values.Sum(job => job.MovesTried);
            return new ProgressReading(stage, seconds, moves, best?.Unplaced ?? 0, [.. curve]);
        }
    }

    private void Plot(CurvePoint point)
    {
        // One place is left for the point that the finished timetable adds.
        if (curve.Count >= MostPoints - 1)
        {
            curve = [.. curve.Where((_, position) => position % 2 == 0)];
        }

        curve.Add(point);
    }

    private Watch WatchOf(int replica) =>
        jobs.TryGetValue(replica, out var job) ? job : jobs[replica] = new Watch { Since = clock.GetTimestamp() };

    private sealed class Watch
    {
        public V1.SolveStage Stage { get; set; } = V1.SolveStage.Waiting;

        public long Since { get; set; }

        public int Unanswered { get; set; }

        public long MovesTried { get; set; }
    }
}

internal sealed record ProgressReading(
    V1.SolveStage Stage, double Seconds, long MovesTried, int Unplaced, CurvePoint[] Curve);
