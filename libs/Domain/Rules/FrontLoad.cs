namespace ExamPlatform.Domain;

/// <summary>
/// A breach is one of the <paramref name="LargestExams"/> by headcount, ties going to the lower position, in one of the
/// problem's <paramref name="LastSlots"/>.
/// </summary>
[RuleName("front-load")]
internal sealed record FrontLoad(int LargestExams, int LastSlots) : Rule;
