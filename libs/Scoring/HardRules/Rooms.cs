namespace ExamPlatform.Scoring;

/// <summary>A breach is an exam with no room, or whose own rooms give it more or fewer seats than it needs.</summary>
internal sealed class EveryoneSeated() : Check("everyone-seated")
{
    public override bool AboutRooms => true;

    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        foreach (var exam in layout.Placed())
        {
            var shares = layout[exam]!.OwnRooms().ToArray();
            var (given, needed) = (shares.Sum(share => (long)Math.Max(0, share.Seats)), layout.Index.OwnRoomSeats(exam));
            if (shares.Length == 0)
            {
                yield return new([exam], $"{layout.Code(exam)} has no room");
            }
            else if (given != needed || shares.Any(share => share.Seats < 0))
            {
                var seats = Phrases.List(shares.Select(share => FormattableString.Invariant($"{share.Seats}")));
                yield return new(
                    [exam], $"{layout.Code(exam)} needs {Phrases.Count(needed, "seat")}, but its rooms give it {seats}");
            }
        }
    }
}

/// <summary>Equation 12. A breach is a room overfilled by the exams that start together in it.</summary>
internal sealed class RoomCapacity() : Check("room-capacity")
{
    public override bool AboutRooms => true;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from session in layout.Sessions()
        let room = layout.Problem.Rooms[session.Room]
        where session.Headcount > room.Capacity
        let slot = layout.SlotCode(session.Slot)
        let exams = session.Exams()
        select new FoundBreach(
            exams, $"{room.Code} seats {room.Capacity}, but has {session.Headcount} in slot {slot} for {layout.Codes(exams)}");
}

/// <summary>A breach is a start in a room that is still in use from an earlier start.</summary>
internal sealed class RoomOverlap() : Check("room-overlap")
{
    public override bool AboutRooms => true;

    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        foreach (var room in layout.Sessions().Select(session => session.Room).Distinct())
        {
            var sessions = layout.SessionsIn(room).Where(session => Start(session) is not null).ToArray();
            for (var next = 1; next < sessions.Length; next++)
            {
                var earlier = sessions[next - 1];
                var latestEnd = Start(earlier)!.Value.AddMinutes(earlier.Shares.Max(s => layout.Index.LongestMinutes(s.Exam)));
                foreach (var later in sessions.Skip(next).TakeWhile(later => Start(later) < latestEnd))
                {
                    if (Start(later) < Start(earlier)!.Value.AddMinutes(layout.Minutes(earlier)))
                    {
                        yield return Describe(layout, earlier, later);
                    }
                }
            }
        }

        DateTime? Start(SessionContents session) => layout.Problem.Slots[session.Slot].Start;
    }

    private static FoundBreach Describe(Layout layout, SessionContents earlier, SessionContents later)
    {
        var (room, slot) = (layout.RoomCode(later.Room), layout.SlotCode(later.Slot));
        var (running, waiting) = (layout.Codes(earlier.Exams()), layout.Codes(later.Exams()));
        return new(
            [.. earlier.Exams(), .. later.Exams()],
            $"{room} is still in use for {running} when slot {slot} starts for {waiting}");
    }
}

internal sealed class RoomCalendar() : Check("room-calendar")
{
    public override bool AboutRooms => true;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed()
        from share in layout.Shares(exam)
        let room = layout.Problem.Rooms[share.Room]
        where !room.Calendars.Contains(layout.Problem.Exams[exam].Calendar) && !(share.Apart && room.Reserved)
        select new FoundBreach([exam], $"{layout.Code(exam)} is in {room.Code}, which its calendar does not use");
}

internal sealed class ReservedRoom() : Check("reserved-room")
{
    public override bool AboutRooms => true;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed()
        from room in layout.OwnRooms(exam)
        where layout.Problem.Rooms[room].Reserved
        select new FoundBreach(
            [exam], $"{layout.Code(exam)} is in {layout.RoomCode(room)}, which is kept for students seated apart");
}

internal sealed class NoSplitting() : Check("no-splitting")
{
    public override bool AboutRooms => true;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in Splits.In(layout)
        let rooms = Phrases.List(layout.OwnRooms(exam).Select(layout.RoomCode))
        select new FoundBreach([exam], $"{layout.Code(exam)} is split over {rooms}, but exams may not be split");
}
