namespace ExamPlatform.Solver;

internal sealed class MostExamsConstraint(MostExams rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints)
    {
        // A hard limit of one exam bars pairs of slots, which the search handles far faster than a count.
        if (rule is { Limit: 1, Weight: null })
        {
            constraints.AddGap(weight: null, (first, second) => Math.Abs(first.Day - second.Day) < rule.Days);
        }
        else
        {
            constraints.Loads.Add(instance => new MostExamsLoad(instance, rule));
        }
    }

    private sealed class MostExamsLoad(Instance instance, MostExams rule)
        : LoadConstraint(instance, StudentsWith(rule.Limit + 1, instance), rule.Weight)
    {
        private const int NoDay = int.MinValue / 2;

        private readonly int[] dayOf = [.. instance.Problem.Slots.Select(slot => slot.Day), NoDay];

        public override int Breaches(int at, SlotAssignment assignment)
        {
            var groups = Scopes[at];
            var breaches = 0;
            for (var first = 0; first < groups.Length; first++)
            {
                // Each day on which the student sits begins a run, which is counted for the first group on that day only.
                var day = dayOf[assignment.SlotOf[groups[first]]];
                var (inRun, counted) = (0, day == NoDay);
                for (var other = 0; other < groups.Length; other++)
                {
                    var daysLater = dayOf[assignment.SlotOf[groups[other]]] - day;
                    inRun += daysLater >= 0 && daysLater < rule.Days ? 1 : 0;
                    counted |= daysLater == 0 && other < first;
                }

                breaches += counted ? 0 : Math.Max(0, inRun - rule.Limit);
            }

            return breaches;
        }
    }
}
