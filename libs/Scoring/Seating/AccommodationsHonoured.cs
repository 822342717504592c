namespace ExamPlatform.Scoring;

/// <summary>A breach is a student in a room that is not what they were granted. One with no seat is counted elsewhere.</summary>
internal sealed class AccommodationsHonoured() : Check("accommodation")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed()
        from student in layout.Index.Accommodated(exam)
        let room = layout.RoomOf(student, exam)
        where room is not null && !Suits(layout, student.AccommodationIn(exam)!, layout[exam]!.Slot, room.Value)
        // What was granted is private, so the message does not say.
        select new FoundBreach([exam], $"{layout.RoomCode(room!.Value)} does not meet an accommodation in {layout.Code(exam)}")
        {
            Students = [student.Key],
        };

    private static bool Suits(Layout layout, Accommodation granted, int slot, int room)
    {
        var headcount = layout.SessionAt(slot, room)?.Headcount ?? 0;
        return (!granted.RoomAlone || headcount <= 1)
            && (!granted.SmallRoom || headcount <= layout.Problem.Settings.SmallRoomSeats)
            && (!granted.AccessibleRoom || layout.Problem.Rooms[room].Accessible);
    }
}
