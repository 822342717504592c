namespace ExamPlatform.Scoring;

internal sealed class RoomClosureCheck(RoomClosure rule) : Check(rule)
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed()
        where rule.Slots.Contains(layout[exam]!.Slot)
        from room in layout.Shares(exam).Select(share => share.Room).Intersect(rule.Rooms)
        let slot = layout.SlotOf(exam).Code
        select new FoundBreach([exam], $"{layout.Code(exam)} is in {layout.RoomCode(room)}, which is closed in slot {slot}");
}
