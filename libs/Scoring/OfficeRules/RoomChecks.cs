namespace ExamPlatform.Scoring;

internal sealed class AllowedRoomsCheck(AllowedRooms rule) : Check("allowed-rooms", rule)
{
    public override int[] Exams => rule.Exams;

    public override bool AboutRooms => true;

    public override IEnumerable<Violation> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        from room in layout.OwnRooms(exam)
        where !rule.Rooms.Contains(room)
        select new Violation([exam], $"{layout.Code(exam)} is in {layout.RoomCode(room)}, which is not a room allowed for it");
}

internal sealed class BarredRoomsCheck(BarredRooms rule) : Check("barred-rooms", rule)
{
    public override int[] Exams => rule.Exams;

    public override bool AboutRooms => true;

    public override IEnumerable<Violation> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        from room in layout.OwnRooms(exam)
        where rule.Rooms.Contains(room)
        select new Violation([exam], $"{layout.Code(exam)} is in {layout.RoomCode(room)}, which is barred to it");
}

internal sealed class RoomClosureCheck(RoomClosure rule) : Check("room-closure", rule)
{
    public override bool AboutRooms => true;

    public override IEnumerable<Violation> Find(Layout layout) =>
        from exam in layout.Placed()
        where rule.Slots.Contains(layout[exam]!.Slot)
        from room in layout.Shares(exam).Select(share => share.Room).Intersect(rule.Rooms)
        let slot = layout.SlotOf(exam).Code
        select new Violation([exam], $"{layout.Code(exam)} is in {layout.RoomCode(room)}, which is closed in slot {slot}");
}

internal sealed class AloneInRoomCheck(AloneInRoom rule) : Check("alone-in-room", rule)
{
    public override int[] Exams => rule.Exams;

    public override bool AboutRooms => true;

    // Seen from the rooms, because the exam in focus may be the intruder.
    public override IEnumerable<Violation> Find(Layout layout) =>
        from session in layout.Focus is null ? SessionsOfExams(layout) : layout.Sessions()
        where session.Shares.Count > 1
        from exam in session.OwnExams()
        where rule.Exams.Contains(exam)
        let others = session.Exams().Except([exam]).ToArray()
        where others.Length > 0
        let room = layout.RoomCode(session.Room)
        select new Violation(
            [exam, .. others], $"{layout.Code(exam)} should be alone, but shares {room} with {layout.Codes(others)}");

    private IEnumerable<Session> SessionsOfExams(Layout layout) =>
        layout.Placed(rule.Exams)
            .SelectMany(layout.OwnRooms, (exam, room) => layout.SessionAt(layout[exam]!.Slot, room)!)
            .Distinct();
}
