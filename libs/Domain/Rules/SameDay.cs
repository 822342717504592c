namespace ExamPlatform.Domain;

/// <summary>A breach is a pair of the exams on different days.</summary>
[RuleName("same-day")]
internal sealed record SameDay(int[] Exams) : Rule;
