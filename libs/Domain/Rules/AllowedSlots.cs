namespace ExamPlatform.Domain;

/// <summary>A breach is one of the exams in any other slot. Allowed days and pins are written with it.</summary>
[RuleName("allowed-slots")]
internal sealed record AllowedSlots(int[] Exams, int[] Slots) : Rule;
