namespace ExamPlatform.Solver;

internal sealed class EarlyConstraint(Early rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints)
    {
        var slots = constraints.Problem.Slots;
        constraints.Slots.Add(rule.Exams, rule.Weight, at => slots[..at].Count(slot => slot.Calendar == slots[at].Calendar));
    }
}
