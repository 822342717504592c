namespace ExamPlatform.Scoring;

/// <summary>A rule that each pair of its exams keeps or breaks.</summary>
internal abstract class PairCheck(string name, Rule rule, int[] exams, string wanted) : Check(name, rule)
{
    public override int[] Exams => exams;

    public sealed override IEnumerable<Violation> Find(Layout layout) =>
        from pair in layout.PlacedPairs(exams)
        where !Holds(layout.SlotOf(pair.First), layout.SlotOf(pair.Second))
        let first = (Exam: layout.Code(pair.First), Slot: layout.SlotOf(pair.First).Code)
        let second = (Exam: layout.Code(pair.Second), Slot: layout.SlotOf(pair.Second).Code)
        select new Violation(
            [pair.First, pair.Second],
            $"{first.Exam} in slot {first.Slot} and {second.Exam} in slot {second.Slot} should {wanted}");

    protected abstract bool Holds(Slot first, Slot second);
}

internal sealed class SameSlotCheck(SameSlot rule) : PairCheck("same-slot", rule, rule.Exams, "start together")
{
    protected override bool Holds(Slot first, Slot second) => SlotTiming.StartTogether(first, second);
}

internal sealed class DifferentSlotsCheck(DifferentSlots rule)
    : PairCheck("different-slots", rule, rule.Exams, "not start together")
{
    protected override bool Holds(Slot first, Slot second) => !SlotTiming.StartTogether(first, second);
}

internal sealed class SameDayCheck(SameDay rule) : PairCheck("same-day", rule, rule.Exams, "be on the same day")
{
    protected override bool Holds(Slot first, Slot second) => first.Day == second.Day;
}

internal sealed class SpreadApartCheck(SpreadApart rule)
    : PairCheck("spread-apart", rule, rule.Exams, $"be at least {Words.Count(rule.Days, "day")} apart")
{
    protected override bool Holds(Slot first, Slot second) => Math.Abs(first.Day - second.Day) >= rule.Days;
}

internal sealed class BeforeCheck(Before rule) : Check("before", rule)
{
    public override int[] Exams => [rule.First, rule.Then];

    public override IEnumerable<Violation> Find(Layout layout)
    {
        var (first, then) = rule;
        if (layout.BothPlaced(first, then) && layout.MomentOf(first) >= layout.MomentOf(then))
        {
            yield return new([first, then], $"{layout.Code(first)} should come before {layout.Code(then)}");
        }
    }
}

internal sealed class ImmediatelyBeforeCheck(ImmediatelyBefore rule) : Check("immediately-before", rule)
{
    public override int[] Exams => [rule.First, rule.Then];

    public override IEnumerable<Violation> Find(Layout layout)
    {
        var (first, then) = rule;
        if (layout.BothPlaced(first, then)
            && !(layout.MomentOf(first) < layout.MomentOf(then)
            && SlotTiming.Consecutive(layout.SlotOf(first), layout.SlotOf(then))))
        {
            yield return new([first, then], $"{layout.Code(first)} should come immediately before {layout.Code(then)}");
        }
    }
}
