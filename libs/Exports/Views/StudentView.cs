namespace ExamPlatform.Exports;

/// <summary>Each student's own timetable. It has their room and end time, but never says why those differ from others'.</summary>
internal sealed class StudentView : View
{
    private readonly (Student Student, StudentIdentity Who)[] students;

    public StudentView(RevisionData revision, string? of)
        : base(revision, "student", "Student timetable")
    {
        // Whoever has withdrawn from everything still has a timetable, an empty one, if it is asked for by name.
        var index = ProblemIndex.Of(revision.Problem);
        var chosen = Choose(revision.Students, entry => entry.Value.Id, of, "student with that identifier");
        students =
        [
            .. chosen
                .Select(entry => (Student: index.FindStudent(entry.Key) ?? new(entry.Key, []), Who: entry.Value))
                .Where(one => of is not null || one.Student.Exams.Length > 0)
                .OrderBy(one => one.Who.Id, NaturalOrder.Instance),
        ];
    }

    public override ExportTable Table() => WithEndDates(
        ["student", "name", "exam", "cross_listed", "title", "slot", "date", "start", "end", "room", "seat"],
        from one in students
        from sitting in OwnSitting.All(Revision, one.Student)
        let time = sitting.When
        select new object?[]
        {
            one.Who.Id, one.Who.Name, sitting.Exam.Code, sitting.Exam.OtherCodes(), sitting.Exam.Title, time?.Slot, time?.Date,
            time?.Start, time?.End, sitting.Room, sitting.Seat, time?.EndDate,
        });

    public override IEnumerable<PdfSheet> Sheets() => students.Select(one => new PdfSheet(
        one.Who.Name == "" ? one.Who.Id : one.Who.Name,
        ExportText.Join(
            ExportText.Dot, one.Who.Name == "" ? null : one.Who.Id, ExportText.Count(one.Student.Exams.Length, "exam")),
        [
            new("Date", 19, ColumnStyle.Strong), new("Time", 14), new("Exam", 15, ColumnStyle.Strong), new("Title", 31),
            new("Room", 16), new("Seat", 7, ColumnStyle.Number),
        ],
        [new("", OwnSitting.All(Revision, one.Student).Select(Line))])
    {
        Note = "Personal: for this student only.",
    });

    public override IEnumerable<IcsCalendar> Calendars() => students.Select(one => new IcsCalendar(
        ExportText.Number(one.Student.Key),
        one.Who.Id,
        from sitting in OwnSitting.All(Revision, one.Student)
        where sitting.When is not null
        select new IcsEvent(sitting.Exam.Code, sitting.When!, $"Exam: {sitting.Exam.CodesAndTitle()}", sitting.Place)));

    private static string[] Line(OwnSitting sitting) =>
    [
        sitting.When?.ShortDay ?? ExportText.Unplaced, sitting.When?.Hours ?? "", string.Join('\n', sitting.Exam.AllCodes()),
        sitting.Exam.Title, sitting.Room, ExportText.Number(sitting.Seat),
    ];
}
