namespace ExamPlatform.Solver;

internal sealed class FrontLoadConstraint(FrontLoad rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints)
    {
        var problem = constraints.Problem;
        var bySize = Enumerable.Range(0, problem.Exams.Length).OrderByDescending(ProblemIndex.Of(problem).Headcount);
        constraints.Slots.Add(bySize.Take(rule.LargestExams), rule.Weight, slot => slot >= problem.Slots.Length - rule.LastSlots);
    }
}
