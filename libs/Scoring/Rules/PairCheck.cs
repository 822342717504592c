namespace ExamPlatform.Scoring;

/// <summary>A rule that each pair of its exams keeps or breaks.</summary>
internal abstract class PairCheck(Rule rule, int[] exams, string wanted) : Check(rule)
{
    public override int[] Exams => exams;

    public sealed override IEnumerable<FoundBreach> Find(Layout layout) =>
        from pair in layout.PlacedPairs(exams)
        where !Holds(layout.SlotOf(pair.First), layout.SlotOf(pair.Second))
        let first = (Exam: layout.Code(pair.First), Slot: layout.SlotOf(pair.First).Code)
        let second = (Exam: layout.Code(pair.Second), Slot: layout.SlotOf(pair.Second).Code)
        select new FoundBreach(
            [pair.First, pair.Second],
            $"{first.Exam} in slot {first.Slot} and {second.Exam} in slot {second.Slot} should {wanted}");

    protected abstract bool Holds(Slot first, Slot second);
}
