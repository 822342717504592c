namespace ExamPlatform.Solver;

internal sealed class ImmediatelyBeforeConstraint(ImmediatelyBefore rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints) =>
        constraints.AddPairs(
            [(rule.First, rule.Then)], rule.Weight, (a, b) => !SlotTiming.Earlier(a, b) || !SlotTiming.Consecutive(a, b));
}
