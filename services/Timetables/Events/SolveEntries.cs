namespace ExamPlatform.Timetables;

/// <param name="Owner">The process that sees the solve through, for as long as it lives.</param>
/// <param name="Automatic">Upstream events asked for it, not a person.</param>
internal sealed record SolveRequested(
    int Solve, SolveOptions Options, string Reason, string TraceParent, long Owner, bool Automatic) : Entry;

/// <param name="BaseRevision">The latest revision when it left the queue; zero for none.</param>
internal sealed record SolveStarted(int Solve, int ProblemVersion, string ProblemHash, int BaseRevision) : Entry;

internal sealed record StopRequested(int Solve) : Entry;

/// <param name="Timetable">Packed, and kept only while it is the best so far and cannot be committed yet.</param>
internal sealed record ReplicaFinished(int Solve, ReplicaOutcome Outcome, byte[]? Timetable) : Entry;

/// <summary>
/// People changed the timetable during the solve. Further changes wait while the result is fitted around theirs.
/// </summary>
internal sealed record RebaseStarted(int Solve) : Entry;

/// <summary>With neither a revision nor a failure, the solve was cancelled.</summary>
internal sealed record SolveEnded(int Solve, int? Revision, SolveFault? Failure, long MovesTried, CurvePoint[] Curve) : Entry;

internal sealed record SolveOptions(
    double? Seconds, long? Moves, int Threads, ulong Seed, int Replicas, string? Calendar, bool Repair);

/// <summary>A replica's result, or else its failure.</summary>
internal sealed record ReplicaOutcome(int Replica, ReplicaResult? Result, SolveFault? Failure);

internal sealed record ReplicaResult(
    long Raw, long Broken, string SolverVersion, int Threads, long MovesTried, double? FirstFeasibleSeconds, bool Stopped);

internal sealed record SolveFault(string Reason, string Message);

internal sealed record CurvePoint(double Seconds, long Raw);
