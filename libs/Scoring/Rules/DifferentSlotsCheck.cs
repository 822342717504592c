namespace ExamPlatform.Scoring;

internal sealed class DifferentSlotsCheck(DifferentSlots rule) : PairCheck(rule, rule.Exams, "not start together")
{
    protected override bool Holds(Slot first, Slot second) => !SlotTiming.StartTogether(first, second);
}
