namespace ExamPlatform.Timetables;

/// <summary>Ingestion has newer data.</summary>
/// <param name="EventIds">The enrolment events in this version, and in any that were passed over to reach it.</param>
internal sealed record ProblemRecorded(ProblemSummary Problem, string[] EventIds, string TraceParent) : TimetableEvent;

internal sealed record ProblemSummary(int Version, string Hash, int Exams, int Students, bool Generated);
