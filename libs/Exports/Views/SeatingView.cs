namespace ExamPlatform.Exports;

/// <summary>A view of who sits where, for all room sessions or those of one room, exam or date.</summary>
internal abstract class SeatingView : View
{
    protected SeatingView(Edition edition, string name, string heading, string? of)
        : base(edition, name, heading)
    {
        RequireRooms();
        if (edition.Plan.Seats.Length == 0)
        {
            throw edition.Refusal(ExportRefusal.MissingData, $"has no seats given out, so it has no {Name} view.");
        }

        var wanted = Filter(of);
        Sessions =
            [.. RoomSession.All(edition).Select(session => (session, session.Exams.Where(e => wanted(session, e)).ToArray()))];
    }

    protected (RoomSession Session, ExamInRoom[] Exams)[] Sessions { get; }

    /// <summary>A row for each listed candidate: when, where and which exam, and then the view's own columns.</summary>
    protected Table Table(
        string[] columns, Func<RoomSession, ExamInRoom, IEnumerable<Candidate>> listed, Func<Candidate, object?[]> cells) => new(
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

    private Func<RoomSession, ExamInRoom, bool> Filter(string? of)
    {
        var index = ProblemIndex.Of(Edition.Problem);
        bool OnTheDate(Slot slot) => CsvFile.Text(When.Of(Edition.Problem, slot, 0).Date) == of;

        return of switch
        {
            null => (_, _) => true,
            _ when index.FindRoom(of) is not null => (session, _) => session.Room.Code == of,
            _ when index.FindExam(of) is { } position => (_, exam) => exam.Position == position,
            _ when Edition.Problem.Slots.Any(OnTheDate) => (session, _) => OnTheDate(session.Slot),
            _ => throw NotFound($"room, exam or date \"{of}\"; write a date as 2027-01-31"),
        };
    }
}
