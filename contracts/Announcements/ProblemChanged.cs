namespace ExamPlatform.Contracts;

/// <summary>A timetable's data has a new version, from an import or from enrolment events.</summary>
/// <param name="Timetable">The timetable's id.</param>
/// <param name="Version">From 1, rising.</param>
/// <param name="Hash">The hash of its snapshot.</param>
public sealed record ProblemChanged(string Timetable, int Version, string Hash);
