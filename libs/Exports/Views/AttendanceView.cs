namespace ExamPlatform.Exports;

/// <summary>
/// A sheet for each exam in each room, in seat order. Candidates see it as they sign, so it shows no accommodations.
/// </summary>
internal sealed class AttendanceView(RevisionData revision, string? of)
    : SeatingView(revision, "attendance", "Attendance sheet", of)
{
    public override ExportTable Table() => Table(
        ["seat", "student", "name", "present"],
        (session, exam) => session.Candidates(exam),
        candidate => [candidate.Seat, candidate.Id, candidate.Name, null]);

    public override IEnumerable<PdfSheet> Sheets() =>
        from entry in Sessions
        from exam in entry.Exams
        where exam.Seats > 0
        let time = exam.Sitting.When!
        select new PdfSheet(
            exam.Sitting.Exam.CodesAndTitle(),
            ExportText.Join(
                ExportText.Dot, entry.Session.Room.Code, time.Day, time.Hours, ExportText.Count(exam.Seats, "candidate")),
            [new("Seat", 8, ColumnStyle.Number), new("Student", 18, ColumnStyle.Strong), new("Name", 42), new("Signature", 32)],
            [new("", entry.Session.Candidates(exam).Select(Line))])
        {
            ForSigning = true,
            Note = "Present ________    Absent ________    Invigilator's signature ________________________    Do not display.",
        };

    // A candidate with no record writes in their own name.
    private static string[] Line(SeatedCandidate candidate) =>
        [ExportText.Number(candidate.Seat), candidate.Id, candidate.Key < 0 ? "" : candidate.Name, ""];
}
