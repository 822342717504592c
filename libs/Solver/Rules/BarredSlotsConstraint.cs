namespace ExamPlatform.Solver;

internal sealed class BarredSlotsConstraint(BarredSlots rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints) =>
        constraints.Slots.Add(rule.Exams, rule.Weight, slot => rule.Slots.Contains(slot));
}
