namespace ExamPlatform.Domain;

/// <summary>A breach is a pair of the exams that do not start together.</summary>
[RuleName("same-slot")]
internal sealed record SameSlot(int[] Exams) : Rule;
