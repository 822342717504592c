namespace ExamPlatform.Domain;

/// <summary>
/// For each student, and each run of <paramref name="Days"/> calendar days that begins on a day when they sit an exam,
/// a breach is each exam in the run beyond <paramref name="Limit"/>.
/// </summary>
[RuleName("most-exams")]
internal sealed record MostExams(int Limit, int Days) : Rule;
