using System.Collections.Immutable;

namespace ExamPlatform.Timetables;

/// <summary>What this process has heard of a running solve. Workers repeat it within seconds, so it is not stored.</summary>
/// <param name="LastHeard">When any of its jobs was last heard from, or else when this process first saw it.</param>
internal sealed record SolveProgress(int Solve, TimeSpan LastHeard)
{
    private const int MostPoints = 200;
    private const int LongestBackoff = 16;

    public double Seconds { get; private init; }

    public (long LeftOut, int Unplaced, long Raw)? Best { get; private init; }

    public CurvePoint[] Curve { get; private init; } = [];

    public long MovesTried => Jobs.Values.Sum(job => job.MovesTried);

    private TimeSpan FirstSeen { get; } = LastHeard;

    private ImmutableDictionary<int, JobStatus> Jobs { get; init; } = ImmutableDictionary<int, JobStatus>.Empty;

    public bool HasHeard(int replica) => StatusOf(replica).Stage != V1.SolveStage.Waiting;

    /// <summary>That of the awaited job which is furthest behind, among those heard from.</summary>
    public V1.SolveStage StageOf(SolveState solve) =>
        solve.Awaited().Where(HasHeard).Select(replica => Jobs[replica].Stage).DefaultIfEmpty(V1.SolveStage.Waiting).Min();

    /// <summary>A job that stays unanswered may only be waiting in a queue, so each repeat waits twice as long.</summary>
    /// <param name="grace">How long to listen for a job that this process has neither issued nor heard from.</param>
    public bool IsDue(int replica, TimeSpan now, TimeSpan lease, TimeSpan grace)
    {
        var job = StatusOf(replica);
        var known = job.Unanswered > 0 || HasHeard(replica);
        return now - job.Since >= (known ? lease * Math.Min(Math.Pow(2, job.Unanswered), LongestBackoff) : grace);
    }

    public SolveProgress AfterIssuing(int replica, TimeSpan now) =>
        With(replica, StatusOf(replica) with { Since = now, Unanswered = StatusOf(replica).Unanswered + 1 });

    /// <param name="searching">False for the job of a rebase, whose costs do not belong on the curve.</param>
    public SolveProgress AfterHearing(JobProgressed news, bool searching, TimeSpan now)
    {
        var replica = news.Job.Replica;
        var status = new JobStatus(news.Stage, now, Unanswered: 0, Math.Max(StatusOf(replica).MovesTried, news.MovesTried));
        var next = With(replica, status) with { LastHeard = now, Seconds = Math.Max(Seconds, Math.Round(news.Seconds, 3)) };
        if (!searching || news.BestRaw is not { } raw
            || (Best is { } best && (news.LeftOut, news.Unplaced, raw).CompareTo(best) >= 0))
        {
            return next;
        }

        // A full curve loses every other point. One place is left for the point that the finished timetable adds.
        var kept = Curve.Length < MostPoints - 1 ? Curve : Curve.Where((_, position) => position % 2 == 0);
        return next with { Best = (news.LeftOut, news.Unplaced, raw), Curve = [.. kept, new CurvePoint(next.Seconds, raw)] };
    }

    private JobStatus StatusOf(int replica) => Jobs.GetValueOrDefault(replica) ?? new(V1.SolveStage.Waiting, FirstSeen, 0, 0);

    private SolveProgress With(int replica, JobStatus status) => this with { Jobs = Jobs.SetItem(replica, status) };

    /// <param name="Since">When it was last issued or heard from.</param>
    /// <param name="Unanswered">How often it has been issued since it was last heard from.</param>
    private sealed record JobStatus(V1.SolveStage Stage, TimeSpan Since, int Unanswered, long MovesTried);
}
