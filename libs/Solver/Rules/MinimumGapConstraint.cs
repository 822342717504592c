namespace ExamPlatform.Solver;

internal sealed class MinimumGapConstraint(MinimumGap rule) : RuleConstraint
{
    public override void AddTo(Constraints constraints) =>
        constraints.AddGap(
            rule.Weight, (one, other) => (one.Start < other.Start ? Gap(one, other) : Gap(other, one)) < rule.Minutes);

    private static double? Gap(Slot earlier, Slot later) => (later.Start - earlier.Start)?.TotalMinutes - earlier.Minutes;
}
