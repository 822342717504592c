namespace ExamPlatform.Contracts;

/// <summary>One replica's way through the pipeline. Every stage passes it on unchanged.</summary>
/// <param name="Solve">The solve's number within the timetable.</param>
/// <param name="Replica">From 0. The repair that fits a result around people's changes takes the next free number.</param>
internal sealed record Job(string Timetable, int Solve, int Replica, string ProblemHash)
{
    /// <summary>For all the stages together. Exactly one of this and <see cref="Moves"/> is set.</summary>
    public double? Seconds { get; init; }

    /// <summary>What the caller had used of <see cref="Seconds"/> before it asked.</summary>
    public double SecondsSpent { get; init; }

    public long? Moves { get; init; }

    /// <summary>Zero is all of the worker's cores.</summary>
    public int Threads { get; init; }

    public ulong Seed { get; init; }

    /// <summary>Only this calendar's exams may move.</summary>
    public string? Calendar { get; init; }

    /// <summary>Repair the starting timetable, moving as little as possible.</summary>
    public bool Repair { get; init; }
}

/// <summary>The solver's account of its work.</summary>
/// <param name="ClaimedRaw">The raw cost of the timetable as it left Scheduling, by the solver's own count.</param>
/// <param name="Threads">How many it really used.</param>
internal sealed record SolverReport(
    string Version, long ClaimedRaw, long MovesTried, int Threads, double? FirstFeasibleSeconds, bool Stopped)
{
    /// <summary>Its measure of the exams that it left unplaced, by their pins and candidates. Less is better.</summary>
    public long LeftOut { get; init; }
}
