namespace ExamPlatform.Exports;

/// <summary>A view of who sits where, for all room sessions or those of one room, exam or date.</summary>
internal abstract class SeatingView : View
{
    protected SeatingView(Edition edition, string? of)
        : base(edition)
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

    private Func<RoomSession, ExamInRoom, bool> Filter(string? of)
    {
        var index = ProblemIndex.Of(Edition.Problem);
        bool OnTheDate(Slot slot) => CsvFile.Text(When.Of(Edition.Problem, slot, 0).Date) == of;

        return of is null ? (_, _) => true
            : index.FindRoom(of) is not null ? (session, _) => session.Room.Code == of
            : index.FindExam(of) is { } position ? (_, exam) => exam.Position == position
            : Edition.Problem.Slots.Any(OnTheDate) ? (session, _) => OnTheDate(session.Slot)
            : throw NotFound($"room, exam or date \"{of}\"; write a date as 2027-01-31");
    }
}
