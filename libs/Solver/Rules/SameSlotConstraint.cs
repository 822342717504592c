namespace ExamPlatform.Solver;

internal sealed class SameSlotConstraint(SameSlot rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints)
    {
        var pairs = Constraints.PairsOf(rule.Exams);
        constraints.AddPairs(pairs, rule.Weight, (first, second) => !SlotTiming.StartTogether(first, second));

        // Equation 9 as printed counts exams, and would miss some if several were one group.
        if (rule.Weight is null && constraints.Problem.Settings.ThreeInARow != ThreeInARow.BarredAsPrinted)
        {
            constraints.InOneSlot.AddRange(pairs);
        }
    }
}
