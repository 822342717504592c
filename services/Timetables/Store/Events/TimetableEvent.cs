namespace ExamPlatform.Timetables;

/// <summary>
/// An event in a timetable's stream. Events are stored as JSON, so the property names in this folder are the stored format.
/// Each is chained to the one before it by <see cref="EventHash"/>.
/// </summary>
internal abstract record TimetableEvent
{
    /// <summary>Stored names, which end in the version of the event's format.</summary>
    public static readonly IReadOnlyDictionary<Type, string> Kinds = new Dictionary<Type, string>
    {
        [typeof(ProblemRecorded)] = "problem-recorded.v1",
        [typeof(SolveRequested)] = "solve-requested.v1",
        [typeof(SolveStarted)] = "solve-started.v1",
        [typeof(StopRequested)] = "stop-requested.v1",
        [typeof(ReplicaFinished)] = "replica-finished.v1",
        [typeof(RebaseStarted)] = "rebase-started.v1",
        [typeof(SolveEnded)] = "solve-ended.v1",
        [typeof(ChangesRecorded)] = "changes-recorded.v1",
        [typeof(RevisionRecorded)] = "revision-recorded.v1",
        [typeof(PublishedMoved)] = "published-moved.v1",
    };

    /// <summary>Rises strictly along a stream, even if the clock is set back.</summary>
    public DateTimeOffset At { get; init; }

    /// <summary>Empty for the platform's own bookkeeping.</summary>
    public string Author { get; init; } = "";

    public RequestMark? Request { get; init; }

    public string PreviousHash { get; init; } = "";

    public string Hash { get; init; } = "";
}

/// <summary>The id that a caller gave a request, and a digest of what the request said.</summary>
internal sealed record RequestMark(string Id, string Digest);
