namespace ExamPlatform.Scoring;

internal sealed class ImmediatelyBeforeCheck(ImmediatelyBefore rule) : Check(rule)
{
    public override int[] Exams => [rule.First, rule.Then];

    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        var (first, then) = rule;
        if (layout.BothPlaced(first, then)
            && !(layout.StartOf(first) < layout.StartOf(then)
            && SlotTiming.Consecutive(layout.SlotOf(first), layout.SlotOf(then))))
        {
            yield return new([first, then], $"{layout.Code(first)} should come immediately before {layout.Code(then)}");
        }
    }
}
