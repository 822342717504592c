namespace ExamPlatform.Exports;

/// <summary>
/// What each room holds. Where students are seated apart it says only that the room is reserved, since a list of the exams
/// sat in a single-person room would identify that student.
/// </summary>
internal sealed class RoomView : View
{
    private const string Reserved = "Reserved";

    private readonly Room[] rooms;
    private readonly ILookup<string, RoomListing> sessions;

    public RoomView(RevisionData revision, string? of)
        : base(revision, "room", "Room timetable")
    {
        RequireRooms();
        rooms = Choose(revision.Problem.Rooms, room => room.Code, of, $"room \"{of}\"");
        sessions = RoomListing.All(revision).ToLookup(session => session.Room.Code);
    }

    public override ExportTable Table() => WithEndDates(
        ["room", "slot", "date", "start", "end", "exam", "cross_listed", "title", "seats"],
        from room in rooms
        from booking in Bookings(room)
        let time = booking.When
        select new object?[]
        {
            room.Code, time.Slot, time.Date, time.Start, time.End, booking.Exam?.Code, booking.Exam?.OtherCodes(), booking.Title,
            booking.Seats, time.EndDate,
        });

    public override IEnumerable<PdfSheet> Sheets() => rooms.Select(room => new PdfSheet(
        room.Code,
        ExportText.Join(ExportText.Dot, room.Group == room.Code ? null : room.Group, ExportText.Count(room.Capacity, "seat")),
        [new("Time", 14), new("Exam", 16, ColumnStyle.Strong), new("Title", 60), new("Seats", 10, ColumnStyle.Number)],
        Bookings(room).GroupBy(booking => booking.When.Day).Select(day => new SheetGroup(day.Key, day.Select(Line)))));

    public override IEnumerable<IcsCalendar> Calendars() => rooms.Select(room => new IcsCalendar(
        room.Code,
        room.Code,
        Bookings(room).Select(booking => booking.Exam is { } exam
            ? new IcsEvent(exam.Code, booking.When, exam.CodesAndTitle(), room.Code, ExportText.Count(booking.Seats ?? 0, "seat"))
            : new IcsEvent($"{Reserved} {booking.When.Slot}", booking.When, Reserved, room.Code))));

    private static string[] Line(RoomUse booking) =>
        [booking.When.Hours, string.Join('\n', booking.Exam?.AllCodes() ?? []), booking.Title, ExportText.Number(booking.Seats)];

    private IEnumerable<RoomUse> Bookings(Room room) => sessions[room.Code].SelectMany(session => session.Exams
        .Where(exam => exam.Public)
        .Select(exam => new RoomUse(exam.Sitting.When!, exam.Sitting.Exam, exam.Seats))
        .DefaultIfEmpty(new RoomUse(session.Opens, null, null)));

    private sealed record RoomUse(When When, Exam? Exam, int? Seats)
    {
        public string Title => Exam?.Title ?? Reserved;
    }
}
