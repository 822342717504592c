namespace ExamPlatform.Timetables;

/// <param name="Lease">How long a job may be silent before it counts as lost.</param>
/// <param name="SolveSeconds">The budget of a solve that names none.</param>
/// <param name="RepairSeconds">The budget of a repair that names none.</param>
/// <param name="HasBroker">Whether messages and workers can outlive this process.</param>
internal sealed record SolvePolicy(TimeSpan Lease, double SolveSeconds, double RepairSeconds, bool HasBroker)
{
    /// <summary>The id of this process, which owns the solves that it accepts.</summary>
    public long Process { get; init; }

    public static SolvePolicy From(PlatformSettings settings) => new(
        settings.GetSeconds("EXAMS_LEASE_SECONDS", 30),
        settings.GetSeconds("EXAMS_SOLVE_SECONDS", 10).TotalSeconds,
        settings.GetSeconds("EXAMS_REPAIR_SECONDS", 1).TotalSeconds,
        settings.Broker is not null);

    public SolveOptions Default(bool repair) =>
        new(repair ? RepairSeconds : SolveSeconds, Moves: null, Threads: 0, Seed: 1, Replicas: 1, Calendar: null, repair);

    /// <summary>A rebase is a repair with the usual budget, whatever the solve asked for.</summary>
    public Job JobFor(string timetable, SolveState solve, int replica)
    {
        var (asked, options) = (solve.Request.Options, solve.Rebasing ? Default(repair: true) : solve.Request.Options);
        return new Job(timetable, solve.Number, replica, solve.Start!.ProblemHash)
        {
            Seconds = options.Seconds,
            SecondsSpent = options.SecondsSpent ?? 0,
            Moves = options.Moves,
            Threads = asked.Threads,
            Seed = options.SeedOf(replica),
            Calendar = asked.Calendar,
            Repair = options.Repair,
        };
    }
}
