namespace ExamPlatform.Domain;

/// <summary>A breach is one of the exams in one of the slots.</summary>
[RuleName("barred-slots")]
internal sealed record BarredSlots(int[] Exams, int[] Slots) : Rule;
