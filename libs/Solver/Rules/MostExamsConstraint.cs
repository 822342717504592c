namespace ExamPlatform.Solver;

internal sealed class MostExamsConstraint(MostExams rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints)
    {
        // A hard limit of one exam bars pairs of slots, which the search handles faster than a count.
        if (rule is { Limit: 1, Weight: null })
        {
            constraints.AddGap(weight: null, (first, second) => Math.Abs(first.Day - second.Day) < rule.Days);
            return;
        }

        var windows = Window.OfDays(constraints.Problem.Slots, rule.Days);
        constraints.Loads.Add(new LoadConstraint(constraints.Students, windows, rule.Limit, rule.Weight));
    }
}
