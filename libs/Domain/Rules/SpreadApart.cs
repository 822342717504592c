namespace ExamPlatform.Domain;

/// <summary>A breach is a pair of the exams fewer than <paramref name="Days"/> days apart.</summary>
[RuleName("spread-apart")]
internal sealed record SpreadApart(int[] Exams, int Days) : Rule;
