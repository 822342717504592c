namespace ExamPlatform.Domain;

/// <summary>A breach is a pair of the exams that start together.</summary>
[RuleName("different-slots")]
internal sealed record DifferentSlots(int[] Exams) : Rule;
