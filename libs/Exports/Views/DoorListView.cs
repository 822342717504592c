namespace ExamPlatform.Exports;

/// <summary>
/// Pinned outside each room, so it has identifiers but no names, and covers only an exam's own rooms: a list on the door of a
/// room for students seated apart would tell everyone who they are.
/// </summary>
internal sealed class DoorListView(RevisionData revision, string? of) : SeatingView(revision, "door-list", "Door list", of)
{
    public override ExportTable Table() => Table(["student", "seat"], Listed, candidate => [candidate.Id, candidate.Seat]);

    public override IEnumerable<PdfSheet> Sheets() =>
        from entry in Sessions
        let exams = entry.Exams.Where(exam => Listed(entry.Session, exam).Any()).ToArray()
        where exams.Length > 0
        select new PdfSheet(
            entry.Session.Room.Code,
            ExportText.Join(ExportText.Dot, entry.Session.Opens.Day, entry.Session.Opens.Hours),
            [new("Student", 72, ColumnStyle.Strong), new("Seat", 28, ColumnStyle.Number)],
            exams.Select(exam => new SheetGroup(
                exam.Sitting.Exam.CodesAndTitle(),
                Listed(entry.Session, exam)
                    .Select(one => new[] { one.Identity?.Id ?? "(no record)", ExportText.Number(one.Seat) }))))
        {
            Panels = 4,
            Note = "Not listed here? Your own timetable has your room and seat, or ask an invigilator.",
        };

    private static IEnumerable<SeatedCandidate> Listed(RoomListing session, ExamInRoom exam) => session.Candidates(exam)
        .Where(candidate => exam.Public && (candidate.Identity is not null || candidate.Key < 0))
        .OrderBy(candidate => candidate.Identity is null)
        .ThenBy(candidate => candidate.Id, NaturalOrder.Instance);
}
