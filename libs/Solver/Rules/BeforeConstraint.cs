namespace ExamPlatform.Solver;

internal sealed class BeforeConstraint(Before rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints) =>
        constraints.AddPairs([(rule.First, rule.Then)], rule.Weight, (first, then) => !SlotTiming.Earlier(first, then));
}
