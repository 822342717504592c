namespace ExamPlatform.Solver;

internal sealed class DifferentSlotsConstraint(DifferentSlots rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints) =>
        constraints.AddPairs(Constraints.PairsOf(rule.Exams), rule.Weight, SlotTiming.StartTogether);
}
