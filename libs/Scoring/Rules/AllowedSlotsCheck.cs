namespace ExamPlatform.Scoring;

internal sealed class AllowedSlotsCheck(AllowedSlots rule) : Check(rule)
{
    public override int[] Exams => rule.Exams;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        where !rule.Slots.Contains(layout[exam]!.Slot)
        select new FoundBreach(
            [exam], $"{layout.Code(exam)} is in slot {layout.SlotOf(exam).Code}, which is not one allowed for it");
}
