namespace ExamPlatform.Scoring;

internal sealed class SameSlotCheck(SameSlot rule) : PairCheck(rule, rule.Exams, "start together")
{
    protected override bool Holds(Slot first, Slot second) => SlotTiming.StartTogether(first, second);
}
