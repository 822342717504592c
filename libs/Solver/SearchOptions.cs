namespace ExamPlatform.Solver;

/// <summary>With <see cref="Moves"/> and no <see cref="Time"/>, the same options always give the same timetable.</summary>
internal sealed record SearchOptions
{
    public TimeSpan? Time { get; init; }

    public long? Moves { get; init; }

    public int Threads { get; init; } = 1;

    public ulong Seed { get; init; } = 1;

    /// <summary>Supplies the pins, and with <see cref="Calendar"/> the timetable to schedule around.</summary>
    public Timetable? Start { get; init; }

    /// <summary>Only this calendar's exams are placed; the others stay as they are in <see cref="Start"/>.</summary>
    public string? Calendar { get; init; }

    public Action<SearchProgress>? Progress { get; init; }
}

/// <param name="BestRaw">Null until the construction is over.</param>
internal sealed record SearchProgress(TimeSpan Elapsed, long MovesTried, long? BestRaw, LeftOut LeftOut);

/// <summary>The timetable breaks no hard rule: an exam that could not be placed is left out.</summary>
internal sealed record SearchResult(Timetable Timetable, long Raw, long MovesTried, TimeSpan? FirstFeasible, LeftOut LeftOut);
