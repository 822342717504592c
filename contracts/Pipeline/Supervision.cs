using ExamPlatform.V1;

namespace ExamPlatform.Contracts;

/// <summary>Any worker to Timetables, while it has a job. Silence makes Timetables issue the job again.</summary>
internal sealed record JobProgressed(Job Job, SolveStage Stage)
{
    /// <summary>Time spent searching. Only Scheduling sets this and the rest.</summary>
    public double Seconds { get; init; }

    public long MovesTried { get; init; }

    public long? BestRaw { get; init; }

    public int Unplaced { get; init; }

    /// <inheritdoc cref="SolverReport.LeftOut"/>
    public long LeftOut { get; init; }
}

/// <summary>Any worker to Timetables: trying the job again would not help.</summary>
internal sealed record JobFailed(Job Job, SolveStage Stage, string Message);

/// <summary>Timetables to every worker: end this job's search now, and pass on the best so far.</summary>
internal sealed record StopJob(string Timetable, int Solve, int Replica);
