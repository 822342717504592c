namespace ExamPlatform.Domain;

/// <summary>
/// A breach is a student's pair of exams that do not start together, with fewer than <paramref name="Minutes"/> from the
/// end of the earlier one's slot to the start of the later. It needs slots with dates.
/// </summary>
[RuleName("minimum-gap")]
internal sealed record MinimumGap(int Minutes) : Rule;
