namespace ExamPlatform.Timetables;

/// <summary>The bulk of a revision. Its <see cref="RevisionRecorded"/> comes next, so that lists need not read this.</summary>
internal sealed record ChangesRecorded(ExamMove[] Moves, string[] EventIds, StoredBreach[] Breaches, StoredTimetable Layout)
    : TimetableEvent;

/// <summary>A revision. Its hash covers its parent's, and through the chain its changes.</summary>
internal sealed record RevisionRecorded : TimetableEvent
{
    public const int EventIdsShown = 20;

    public required int Number { get; init; }

    public required string ParentHash { get; init; }

    public required Origin Origin { get; init; }

    public required int ProblemVersion { get; init; }

    public required string ProblemHash { get; init; }

    /// <summary>The parent's costs under its own data.</summary>
    public required IReadOnlyDictionary<string, long> Before { get; init; }

    /// <summary>The parent's costs under this revision's data.</summary>
    public required IReadOnlyDictionary<string, long> Carried { get; init; }

    public required StoredScore Score { get; init; }

    public required int MoveCount { get; init; }

    public required int EventCount { get; init; }

    public required string[] FirstEventIds { get; init; }

    public string Etag() => FormattableString.Invariant($"{Number}-{Hash[..12]}");
}

internal sealed record PublishedMoved(int Revision, string Reason) : TimetableEvent;

/// <summary>How and why a revision came about.</summary>
internal sealed record Origin(RevisionKind Kind, string Reason, string TraceId)
{
    public SolverRun? Solver { get; init; }

    public int? RevertedTo { get; init; }
}

internal enum RevisionKind
{
    Solve,
    Repair,
    Move,
    Edit,
    Revert,
}

/// <param name="Options">With the seed and threads of the replica that won.</param>
internal sealed record SolverRun(int Solve, SolveOptions Options, ReplicaResult Result, bool Rebased);

internal sealed record ExamMove(string Exam, StoredPlacement? From, StoredPlacement? To, long Delta);

/// <summary>A placement by codes, which mean the same under any data.</summary>
internal sealed record StoredPlacement(string Slot, StoredShare[] Rooms, bool Pinned);

internal sealed record StoredShare(string Room, int Seats, bool Apart);

internal sealed record StoredScore(
    IReadOnlyDictionary<string, long> Costs,
    IReadOnlyDictionary<string, long> Concessions,
    IReadOnlyDictionary<string, long> Broken,
    int Students)
{
    /// <summary>Release 1.0.0 stored none.</summary>
    public int ScoringVersion { get; init; } = Domain.ScoringVersion.First;
}

internal sealed record StoredBreach(string Rule, string Message, string[] Exams, int[] Students);
