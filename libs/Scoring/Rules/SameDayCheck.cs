namespace ExamPlatform.Scoring;

internal sealed class SameDayCheck(SameDay rule) : PairCheck(rule, rule.Exams, "be on the same day")
{
    protected override bool Holds(Slot first, Slot second) => first.Day == second.Day;
}
