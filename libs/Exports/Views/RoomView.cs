namespace ExamPlatform.Exports;

/// <summary>
/// What each room holds. Where students are seated apart it says only that the room is reserved, since a list of the exams
/// sat in a single-person room would identify that student.
/// </summary>
internal sealed class RoomView : View
{
    private const string Reserved = "Reserved";

    private readonly Room[] rooms;
    private readonly ILookup<string, RoomSession> sessions;

    public RoomView(Edition edition, string? of)
        : base(edition, "room", "Room timetable")
    {
        RequireRooms();
        rooms = Choose(edition.Problem.Rooms, room => room.Code, of, $"room \"{of}\"");
        sessions = RoomSession.All(edition).ToLookup(session => session.Room.Code);
    }

    public override Table Table() => WithEndDates(
        ["room", "slot", "date", "start", "end", "exam", "cross_listed", "title", "seats"],
        from room in rooms
        from booking in Bookings(room)
        let time = booking.When
        select new object?[]
        {
            room.Code, time.Slot, time.Date, time.Start, time.End, booking.Exam?.Code, booking.Exam?.OtherCodes(), booking.Title,
            booking.Seats, time.EndDate,
        });

    public override IEnumerable<Sheet> Sheets() => rooms.Select(room => new Sheet(
        room.Code,
        Words.Join(Words.Dot, room.Group == room.Code ? null : room.Group, Words.Count(room.Capacity, "seat")),
        [new("Time", 14), new("Exam", 16, ColumnStyle.Strong), new("Title", 60), new("Seats", 10, ColumnStyle.Number)],
        Bookings(room).GroupBy(booking => booking.When.Day).Select(day => new SheetGroup(day.Key, day.Select(Line)))));

    public override IEnumerable<Diary> Diaries() => rooms.Select(room => new Diary(
        room.Code,
        room.Code,
        Bookings(room).Select(booking => booking.Exam is { } exam
            ? new DiaryEntry(exam.Code, booking.When, exam.CodesAndTitle(), room.Code, Words.Count(booking.Seats ?? 0, "seat"))
            : new DiaryEntry($"{Reserved} {booking.When.Slot}", booking.When, Reserved, room.Code))));

    private static string[] Line(Booking booking) =>
        [booking.When.Hours, string.Join('\n', booking.Exam?.AllCodes() ?? []), booking.Title, Words.Number(booking.Seats)];

    private IEnumerable<Booking> Bookings(Room room) => sessions[room.Code].SelectMany(session => session.Exams
        .Where(exam => exam.Public)
        .Select(exam => new Booking(exam.Sitting.When!, exam.Sitting.Exam, exam.Seats))
        .DefaultIfEmpty(new Booking(session.Opens, null, null)));

    private sealed record Booking(When When, Exam? Exam, int? Seats)
    {
        public string Title => Exam?.Title ?? Reserved;
    }
}
