namespace ExamPlatform.Timetables;

/// <summary>What a timetable's events so far lead to. It is stored with each append, and verify works it out again.</summary>
internal sealed record TimetableState(string Id)
{
    /// <summary>How many events the stream has.</summary>
    public long Position { get; init; }

    public string LastHash { get; init; } = "";

    public DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset UpdatedAt { get; init; }

    public ProblemSummary Problem { get; init; } = new(0, "", 0, 0, false);

    /// <summary>Enrolment events that no revision has taken in yet.</summary>
    public PendingEvents[] Pending { get; init; } = [];

    /// <summary>The newest data that an automatic solve was tried on, so that a failed one is not repeated for ever.</summary>
    public int AttemptedVersion { get; init; }

    public RevisionRecorded? Latest { get; init; }

    public int Published { get; init; }

    public Checkpoint Checkpoint { get; init; } = new(0, 0, 0);

    public int SolveCount { get; init; }

    /// <summary>The solves that have not ended. Only the first can be running.</summary>
    public SolveState[] Solves { get; init; } = [];

    /// <summary>Whether a solve is under way or due. It is stored, so that any process can find the unfinished work.</summary>
    public bool Busy => Solves.Length > 0 || HasUntriedEvents();

    /// <summary>Whether enrolment events are waiting that no automatic solve has been tried on.</summary>
    public bool HasUntriedEvents() => Pending.Any(events => events.Version > AttemptedVersion);

    public int LatestNumber() => Latest?.Number ?? 0;

    public string Etag() => Latest?.Etag() ?? "0";

    public SolveState? Running() => Solves is [{ Start: not null } first, ..] ? first : null;

    public bool IsRebasing() => Running() is { Rebasing: true };

    public SolveState? FindSolve(int number) => Array.Find(Solves, solve => solve.Number == number);

    public TimetableState After(TimetableEvent recorded) => Apply(recorded) with
    {
        Position = Position + 1,
        LastHash = recorded.Hash,
        CreatedAt = Position == 0 ? recorded.At : CreatedAt,
        UpdatedAt = recorded.At,
    };

    private TimetableState Apply(TimetableEvent recorded) => recorded switch
    {
        ProblemRecorded { EventIds.Length: 0 } data => this with { Problem = data.Problem },
        ProblemRecorded data => this with
        {
            Problem = data.Problem,
            Pending = [.. Pending, new(data.Problem.Version, Position + 1, data.TraceParent)],
        },
        SolveRequested asked => this with { SolveCount = asked.Solve, Solves = [.. Solves, SolveState.Of(Id, asked)] },
        SolveStarted start => With(start.Solve, solve => solve with { Start = start }),
        StopRequested stop => With(stop.Solve, solve => solve with { StopRequested = true }),
        ReplicaFinished finished => With(finished.Solve, solve => solve.After(finished, Position + 1)),
        RebaseStarted rebase => With(rebase.Solve, solve => solve with { Rebasing = true }),
        SolveEnded end => this with
        {
            Solves = [.. Solves.Where(solve => solve.Number != end.Solve)],
            AttemptedVersion = FindSolve(end.Solve) is { Request.Automatic: true } solve
                ? solve.Start?.ProblemVersion ?? Problem.Version
                : AttemptedVersion,
        },
        ChangesRecorded { Layout.Codes: not null } => this with { Checkpoint = new(Position + 1, 0, 0) },
        ChangesRecorded patch => this with
        {
            Checkpoint = new(Checkpoint.Position, Checkpoint.Patches + 1, Checkpoint.PatchedExams + patch.Layout.Exams.Length),
        },
        RevisionRecorded revision => this with
        {
            Latest = revision,
            Pending = [.. Pending.Where(events => events.Version > revision.ProblemVersion)],
        },
        PublishedMoved moved => this with { Published = moved.Revision },
        _ => throw new InvalidDataException($"{recorded.GetType().Name} is not a kind of event."),
    };

    private TimetableState With(int number, Func<SolveState, SolveState> change) =>
        this with { Solves = Array.ConvertAll(Solves, solve => solve.Number == number ? change(solve) : solve) };
}

/// <param name="Position">Of the <see cref="ProblemRecorded"/> that lists them.</param>
internal sealed record PendingEvents(int Version, long Position, string TraceParent);

/// <summary>The last timetable that was stored whole, and how much has been patched since.</summary>
internal sealed record Checkpoint(long Position, int Patches, int PatchedExams);
