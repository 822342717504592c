namespace ExamPlatform.Domain;

/// <summary>A breach is a pair of the exams that do not start together.</summary>
internal sealed record SameSlot(int[] Exams) : Rule;

/// <summary>A breach is a pair of the exams that start together.</summary>
internal sealed record DifferentSlots(int[] Exams) : Rule;

/// <summary>A breach is a pair of the exams on different days.</summary>
internal sealed record SameDay(int[] Exams) : Rule;

/// <summary>Breached unless <paramref name="First"/> starts strictly earlier.</summary>
internal sealed record Before(int First, int Then) : Rule;

/// <summary>Breached unless <paramref name="First"/> starts earlier and the two are consecutive on one day.</summary>
internal sealed record ImmediatelyBefore(int First, int Then) : Rule;

/// <summary>A breach is a pair of the exams fewer than <paramref name="Days"/> days apart.</summary>
internal sealed record SpreadApart(int[] Exams, int Days) : Rule;
