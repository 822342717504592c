namespace ExamPlatform.Solver;

internal sealed class SpreadApartConstraint(SpreadApart rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints) =>
        constraints.AddPairs(Constraints.PairsOf(rule.Exams), rule.Weight, (a, b) => Math.Abs(a.Day - b.Day) < rule.Days);
}
