namespace ExamPlatform.Timetables;

/// <param name="Owner">The process that sees the solve through, for as long as it lives.</param>
/// <param name="Automatic">Enrolment events asked for it, not a person.</param>
internal sealed record SolveRequested(
    int Solve, SolveOptions Options, string Reason, string TraceParent, long Owner, bool Automatic) : TimetableEvent;

/// <param name="BaseRevision">The latest revision when it left the queue; zero for none.</param>
internal sealed record SolveStarted(int Solve, int ProblemVersion, string ProblemHash, int BaseRevision) : TimetableEvent;

internal sealed record StopRequested(int Solve) : TimetableEvent;

/// <param name="Timetable">Packed, and kept only while it is the best so far and cannot be committed yet.</param>
internal sealed record ReplicaFinished(int Solve, ReplicaOutcome Outcome, byte[]? Timetable) : TimetableEvent
{
    /// <summary>The timetable's score, as a serialised <see cref="V1.Score"/>.</summary>
    public byte[]? Score { get; init; }
}

/// <summary>People changed the timetable during the solve. More changes wait while its result is fitted to theirs.</summary>
internal sealed record RebaseStarted(int Solve) : TimetableEvent;

/// <summary>With neither a revision nor a failure, the solve was cancelled.</summary>
internal sealed record SolveEnded(int Solve, int? Revision, SolveFault? Failure, long MovesTried, CurvePoint[] Curve)
    : TimetableEvent;

internal sealed record SolveOptions(
    double? Seconds, long? Moves, int Threads, ulong Seed, int Replicas, string? Calendar, bool Repair)
{
    /// <summary>How much of <see cref="Seconds"/> the caller had used before it asked.</summary>
    public double? SecondsSpent { get; init; }

    public ulong SeedOf(int replica) => unchecked(Seed + (ulong)replica);
}

/// <summary>A replica's result, or else its failure.</summary>
internal sealed record ReplicaOutcome(int Replica, ReplicaResult? Result, SolveFault? Failure)
{
    public static ReplicaOutcome Of(TimetableEvaluated evaluated)
    {
        var (version, _, moves, threads, firstFeasible, stopped) = evaluated.Solver;
        var result = new ReplicaResult(evaluated.Raw, evaluated.Broken, version, threads, moves, firstFeasible, stopped);
        return new(evaluated.Job.Replica, result with { LeftOut = evaluated.Solver.LeftOut }, null);
    }

    public static ReplicaOutcome Of(JobFailed failed) => new(
        failed.Job.Replica, null,
        SolveFault.StageFailed($"The {failed.Stage.ToString().ToLowerInvariant()} stage failed: {failed.Message}"));
}

internal sealed record ReplicaResult(
    long Raw, long Broken, string SolverVersion, int Threads, long MovesTried, double? FirstFeasibleSeconds, bool Stopped)
{
    /// <inheritdoc cref="SolverReport.LeftOut"/>
    public long LeftOut { get; init; }
}

internal sealed record SolveFault(string Reason, string Message)
{
    public static SolveFault StageFailed(string message) => new("STAGE_FAILED", message);

    public static SolveFault ScoreMismatch(string mismatch) =>
        new("SCORE_MISMATCH", $"{mismatch} Nothing was committed. This is a fault in ExamPlatform: please report it.");
}

internal sealed record CurvePoint(double Seconds, long Raw);
