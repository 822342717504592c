namespace ExamPlatform.Timetables;

/// <summary>What follows from one input. Jobs are issued and stopped only once the events are stored.</summary>
/// <param name="Progress">To be given back with the next input; null when no solve is running.</param>
/// <param name="Needs">If set, the solve ends once this revision is assessed and the input is given again with it.</param>
internal sealed record SolveDecision(
    TimetableEvent[] Events, Job[] Jobs, StopJob[] Stops, SolveProgress? Progress, RevisionNeeded? Needs);

/// <param name="Parent">The number of the revision that it is to follow.</param>
/// <param name="Result">Null if the timetable is the one stored at <see cref="SolveState.BestPosition"/>.</param>
internal sealed record RevisionNeeded(int Solve, int Parent, ReplicaOutcome Winner, TimetableEvaluated? Result);
