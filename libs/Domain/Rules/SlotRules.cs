namespace ExamPlatform.Domain;

/// <summary>A breach is one of the exams in any other slot. Allowed days and pins are written with it.</summary>
internal sealed record AllowedSlots(int[] Exams, int[] Slots) : Rule;

/// <summary>A breach is one of the exams in one of the slots.</summary>
internal sealed record BarredSlots(int[] Exams, int[] Slots) : Rule;

/// <summary>Each of the exams makes a breach for every slot of its calendar that comes before its own.</summary>
internal sealed record Early(int[] Exams) : Rule;

/// <summary>
/// A breach is one of the <paramref name="LargestExams"/> by headcount, ties going to the lower position, in one of the
/// problem's <paramref name="LastSlots"/>.
/// </summary>
internal sealed record FrontLoad(int LargestExams, int LastSlots) : Rule;
