namespace ExamPlatform.Contracts;

// Timetables travel packed. A worker gets the problem itself from Ingestion, by the job's hash.

/// <summary>Timetables to Scheduling.</summary>
/// <param name="Start">The latest revision carried over to the job's problem; null when there is none.</param>
internal sealed record ScheduleSlots(Job Job, byte[]? Start);

/// <summary>Scheduling to Rooms.</summary>
/// <param name="Start">As it came, for seats and duties to be kept.</param>
internal sealed record SlotsScheduled(Job Job, SolverReport Solver, byte[] Scheduled, byte[]? Start);

/// <summary>Rooms to Evaluation.</summary>
/// <param name="Scheduled">As it came, for the solver's claim to be checked.</param>
/// <param name="Allocated">With better rooms, and with seats and duties.</param>
internal sealed record RoomsAllocated(Job Job, SolverReport Solver, byte[] Scheduled, byte[] Allocated);

/// <summary>Evaluation to Timetables.</summary>
/// <param name="ScheduledRaw">The evaluator's raw cost of the timetable as it left Scheduling.</param>
/// <param name="Raw">The raw cost of <paramref name="Allocated"/>.</param>
/// <param name="Broken">How often <paramref name="Allocated"/> breaks hard rules, in all.</param>
internal sealed record TimetableEvaluated(
    Job Job, SolverReport Solver, byte[] Allocated, long ScheduledRaw, long Raw, long Broken)
{
    /// <summary>The whole score of <see cref="Allocated"/> as the API's message, so that it need not be scored again.</summary>
    public byte[]? Score { get; init; }

    /// <summary>Null if the evaluator confirms the cost that the solver claimed.</summary>
    public string? Mismatch() => Solver.ClaimedRaw == ScheduledRaw
        ? null
        : $"The solver claimed a raw cost of {Solver.ClaimedRaw}, but the evaluator counts {ScheduledRaw}.";
}
