namespace ExamPlatform.Domain;

/// <summary>
/// For each student, and each run of <paramref name="Days"/> calendar days that begins on a day when they sit an exam,
/// a breach is each exam in the run beyond <paramref name="Limit"/>.
/// </summary>
internal sealed record MostExams(int Limit, int Days) : Rule;

/// <summary>
/// A breach is a student's pair of exams that do not start together, with fewer than <paramref name="Minutes"/> from the
/// end of the earlier one's slot to the start of the later. It needs slots with dates.
/// </summary>
internal sealed record MinimumGap(int Minutes) : Rule;
