namespace ExamPlatform.Timetables.Tests;

/// <summary>One timetable with its store and its runner in memory. It describes each decision in a few words.</summary>
internal sealed class Simulation
{
    private static readonly Dictionary<string, long> NoCosts = [];

    private SolveProgress heard;

    public Simulation(bool hasBroker = true)
    {
        Policy = new SolvePolicy(Lease: TimeSpan.FromSeconds(30), SolveSeconds: 10, RepairSeconds: 1, hasBroker) { Process = 1 };
        Give(Data(1));
    }

    public SolvePolicy Policy { get; private set; }

    public TimetableState State { get; private set; } = new("t");

    public List<TimetableEvent> Stream { get; } = [];

    public List<Job> Issued { get; } = [];

    public TimeSpan Now { get; private set; }

    /// <summary>Runs while a revision is being assessed, when the real service holds no lock.</summary>
    public Action WhileAssessing { get; set; } = () => { };

    public static DataArrived Data(int version, params int[] withEvents) =>
        new(new(version, $"hash{version}", 0, 0, false), [.. withEvents.Select(one => (one, $"e{one}"))], "");

    public static Job JobOf(int solve, int replica = 0) => new("t", solve, replica, "");

    public static ResultArrived Result(Job job, long raw = 100, long? claimed = null) =>
        new(new(job, new SolverReport("v", claimed ?? raw, 0, 1, 0, false), [(byte)job.Replica], raw, raw, Broken: 0));

    public static FailureArrived Failure(Job job) => new(new(job, V1.SolveStage.Search, "planted"));

    public static HeartbeatArrived Heartbeat(Job job) => new(new(job, V1.SolveStage.Search));

    public SolveAsked Ask(int replicas = 1) =>
        new(Policy.Default(repair: false) with { Replicas = replicas }, new Command("ada", "", "", null), "");

    /// <summary>The process ends, and another starts that has heard nothing.</summary>
    public void Restart() => (Policy, heard) = (Policy with { Process = Policy.Process + 1 }, null);

    public Tick After(double seconds)
    {
        Now += TimeSpan.FromSeconds(seconds);
        return new Tick(
            State.Solves.Select(solve => (long?)solve.Request.Owner).FirstOrDefault(owner => owner != Policy.Process));
    }

    /// <summary>A person commits a change, unless a rebase keeps them waiting.</summary>
    public void Edit()
    {
        if (!State.IsRebasing())
        {
            Append(Revision(
                State.Latest?.ProblemVersion ?? State.Running()?.Start.ProblemVersion ?? State.Problem.Version, 0, null));
        }
    }

    public string Give(SolveInput input)
    {
        var decision = SolveLifecycle.Decide(State, heard, input, Now, Policy);
        Append(decision.Events);
        Issued.AddRange(decision.Jobs);
        heard = decision.Progress;
        var words = decision.Events.Select(Describe)
            .Concat(decision.Jobs.Select(job => $"{(job.Repair ? "repair" : "job")} {job.Solve}.{job.Replica}"))
            .Concat(decision.Stops.Select(stop => $"stop {stop.Solve}.{stop.Replica}"));
        if (decision.Needs is { } needs)
        {
            var solve = State.Running();
            Assert.True(
                needs.Result is not null || Stream[(int)solve.BestPosition - 1] is ReplicaFinished { Timetable: not null });
            var run = new SolverRun(solve.Number, solve.Request.Options, needs.Winner.Result, solve.Rebasing);
            var revision = Revision(solve.Start.ProblemVersion, needs.Winner.Result.Raw, run);
            WhileAssessing();
            words = words.Append(Give(input with { Assessed = (needs, revision) }));
        }

        return string.Join(", ", words.Where(word => !string.IsNullOrEmpty(word)));
    }

    private static string Describe(TimetableEvent recorded) => recorded switch
    {
        ProblemRecorded data => string.Join(' ', ["data", .. data.EventIds]),
        SolveRequested asked => $"{(asked.Automatic ? "automatic" : "requested")} {asked.Solve}",
        SolveStarted started => $"started {started.Solve}",
        StopRequested stop => $"stopping {stop.Solve}",
        ReplicaFinished finished =>
            $"{(finished.Timetable is null ? "finished" : "kept")} {finished.Solve}.{finished.Outcome.Replica}",
        RebaseStarted => "rebase",
        RevisionRecorded revision => $"revision {revision.Number} costs {revision.Score.Costs["all"]}",
        SolveEnded end => $"{end.Failure?.Reason ?? (end.Revision is null ? "cancelled" : "ended")} {end.Solve}",
        _ => null,
    };

    private TimetableEvent[] Revision(int problemVersion, long raw, SolverRun run) =>
    [
        new ChangesRecorded([], [], [], new StoredTimetable(null, [], [])),
        new RevisionRecorded
        {
            Number = State.LatestNumber() + 1,
            ParentHash = "",
            Origin = new Origin(run is null ? RevisionKind.Move : RevisionKind.Solve, "", "") { Solver = run },
            ProblemVersion = problemVersion,
            ProblemHash = "",
            Before = NoCosts,
            Carried = NoCosts,
            Score = new StoredScore(new Dictionary<string, long> { ["all"] = raw }, NoCosts, NoCosts, 0),
            MoveCount = 0,
            EventCount = 0,
            FirstEventIds = [],
        },
    ];

    private void Append(TimetableEvent[] events)
    {
        Stream.AddRange(events);
        State = events.Aggregate(State, (state, next) => state.After(next));
    }
}
