namespace ExamPlatform.Scoring;

internal sealed class AllowedRoomsCheck(AllowedRooms rule) : Check(rule)
{
    public override int[] Exams => rule.Exams;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        from room in layout.OwnRooms(exam)
        where !rule.Rooms.Contains(room)
        select new FoundBreach([exam], $"{layout.Code(exam)} is in {layout.RoomCode(room)}, which is not a room allowed for it");
}
