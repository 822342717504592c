namespace ExamPlatform.Scoring;

internal sealed class SpreadApartCheck(SpreadApart rule)
    : PairCheck(rule, rule.Exams, $"be at least {Phrases.Count(rule.Days, "day")} apart")
{
    protected override bool Holds(Slot first, Slot second) => Math.Abs(first.Day - second.Day) >= rule.Days;
}
