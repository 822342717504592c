namespace ExamPlatform.Solver;

internal sealed class SameDayConstraint(SameDay rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints) =>
        constraints.AddPairs(Constraints.PairsOf(rule.Exams), rule.Weight, (first, second) => first.Day != second.Day);
}
