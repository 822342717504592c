namespace ExamPlatform.Timetables;

/// <summary>Something that has happened to a timetable's solves. The <see cref="SolveLifecycle"/> decides what follows.</summary>
internal abstract record SolveInput
{
    /// <summary>Set when the input is given a second time, with the revision that the first decision needed.</summary>
    public (RevisionNeeded For, TimetableEvent[] Events)? Assessed { get; init; }
}

internal sealed record SolveAsked(SolveOptions Options, Command Command, string TraceParent) : SolveInput;

internal sealed record CancelAsked(int Solve, string Author) : SolveInput;

/// <param name="EventIds">The enrolment events in the versions up to this one, some of which may be recorded already.</param>
internal sealed record DataArrived(ProblemSummary Newest, (int Version, string Id)[] EventIds, string TraceParent) : SolveInput;

internal sealed record HeartbeatArrived(JobProgressed Message) : SolveInput;

internal sealed record ResultArrived(TimetableEvaluated Message) : SolveInput;

internal sealed record FailureArrived(JobFailed Message) : SolveInput;

/// <summary>Issuing a solve's jobs or assessing its result failed, and not because of an outage.</summary>
internal sealed record StepFailed(int Solve, Exception Cause) : SolveInput;

/// <summary>Time has passed.</summary>
/// <param name="DeadProcess">The owner of the first solve, if that process has ended.</param>
internal sealed record Tick(long? DeadProcess = null) : SolveInput;
