namespace ExamPlatform.Exports;

/// <summary>A view of who sits where, for all room sessions or those of one room, exam or date.</summary>
internal abstract class SeatingView : View
{
    protected SeatingView(RevisionData revision, string name, string heading, string? of)
        : base(revision, name, heading)
    {
        RequireRooms();
        if (revision.Timetable.Seats.Length == 0)
        {
            throw revision.Refusal(ExportRefusal.MissingData, $"has no seats given out, so it has no {Name} view.");
        }

        var wanted = Filter(of);
        Sessions =
            [.. RoomListing.All(revision).Select(session => (session, session.Exams.Where(e => wanted(session, e)).ToArray()))];
    }

    protected (RoomListing Session, ExamInRoom[] Exams)[] Sessions { get; }

    /// <summary>A row for each listed candidate: when, where and which exam, and then the view's own columns.</summary>
    protected ExportTable Table(
        string[] columns,
        Func<RoomListing, ExamInRoom, IEnumerable<SeatedCandidate>> listed,
        Func<SeatedCandidate, object?[]> cells) => new(
        ["slot", "date", "start", "room", "exam", "cross_listed", .. columns],
        from entry in Sessions
        from exam in entry.Exams
        from candidate in listed(entry.Session, exam)
        let time = exam.Sitting.When!
        select (object?[])
        [
            time.Slot, time.Date, time.Start, entry.Session.Room.Code, candidate.Exam.Code, candidate.Exam.OtherCodes(),
            .. cells(candidate),
        ]);

    private Func<RoomListing, ExamInRoom, bool> Filter(string? of)
    {
        var index = ProblemIndex.Of(Revision.Problem);
        bool OnTheDate(Slot slot) => CsvExport.Text(When.Of(Revision.Problem, slot, 0).Date) == of;

        return of switch
        {
            null => (_, _) => true,
            _ when index.FindRoom(of) is not null => (session, _) => session.Room.Code == of,
            _ when index.FindExam(of) is { } position => (_, exam) => exam.Position == position,
            _ when Revision.Problem.Slots.Any(OnTheDate) => (session, _) => OnTheDate(session.Slot),
            _ => throw NotFound($"room, exam or date \"{of}\"; write a date as 2027-01-31"),
        };
    }
}
