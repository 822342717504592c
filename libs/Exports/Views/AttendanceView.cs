namespace ExamPlatform.Exports;

/// <summary>
/// A sheet for each exam in each room, in seat order. Candidates see it as they sign, so it shows no accommodations.
/// </summary>
internal sealed class AttendanceView(Edition edition, string? of) : SeatingView(edition, of)
{
    public override string Name => "attendance";

    public override string Heading => "Attendance sheet";

    public override Table Table() => new(
        ["slot", "date", "start", "room", "exam", "cross_listed", "seat", "student", "name", "present"],
        from entry in Sessions
        from exam in entry.Exams
        from candidate in entry.Session.Candidates(exam)
        let time = exam.Sitting.When!
        select new object?[]
        {
            time.Slot, time.Date, time.Start, entry.Session.Room.Code, candidate.Exam.Code, candidate.Exam.OtherCodes(),
            candidate.Seat, candidate.Id, candidate.Name, null,
        });

    public override IEnumerable<Sheet> Sheets() =>
        from entry in Sessions
        from exam in entry.Exams
        where exam.Seats > 0
        let time = exam.Sitting.When!
        select new Sheet(
            exam.Sitting.Exam.CodesAndTitle(),
            Words.Join(Words.Dot, entry.Session.Room.Code, time.Day, time.Hours, Words.Count(exam.Seats, "candidate")),
            [new("Seat", 8, ColumnStyle.Number), new("Student", 18, ColumnStyle.Strong), new("Name", 42), new("Signature", 32)],
            [new("", entry.Session.Candidates(exam).Select(Line))])
        {
            ForSigning = true,
            Note = "Present ________    Absent ________    Invigilator's signature ________________________    Do not display.",
        };

    // A candidate with no record writes in their own name.
    private static string[] Line(Candidate candidate) =>
        [Words.Number(candidate.Seat), candidate.Id, candidate.Key < 0 ? "" : candidate.Name, ""];
}
