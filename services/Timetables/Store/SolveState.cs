namespace ExamPlatform.Timetables;

/// <summary>What a solve's events lead to. It is part of its timetable's state until it ends, and then a document.</summary>
internal sealed record SolveState(string Id, int Number, SolveRequested Request)
{
    public SolveStarted? Start { get; init; }

    public bool StopRequested { get; init; }

    public ReplicaOutcome[] Outcomes { get; init; } = [];

    /// <summary>Of the event that holds the best timetable so far.</summary>
    public long BestPosition { get; init; }

    public bool Rebasing { get; init; }

    public SolveEnded? End { get; init; }

    public static SolveState Of(string timetable, SolveRequested request) =>
        new(Names.Solve(timetable, request.Solve), request.Solve, request);

    /// <summary>The job of a rebase is numbered after the replicas of the search.</summary>
    public int RebaseReplica() => Request.Options.Replicas;

    /// <summary>A rebase is short, and is not stopped.</summary>
    public bool IsStopping() => StopRequested && !Rebasing;

    /// <summary>The jobs whose results would still count.</summary>
    public int[] Awaited() =>
    [
        .. (Rebasing ? [RebaseReplica()] : Enumerable.Range(0, Request.Options.Replicas))
            .Except(Outcomes.Select(outcome => outcome.Replica)),
    ];

    /// <summary>The search's best result. Ties go to the lower replica, so that the order of arrival does not matter.</summary>
    public ReplicaOutcome? Best() => Outcomes
        .Where(outcome => outcome.Result is not null && outcome.Replica != RebaseReplica())
        .MinBy(outcome => (outcome.Result!.LeftOut, outcome.Result.Broken, outcome.Result.Raw, outcome.Replica));

    public SolveState After(ReplicaFinished finished, long position) => this with
    {
        Outcomes = [.. Outcomes, finished.Outcome],
        BestPosition = finished.Timetable is null ? BestPosition : position,
    };
}
