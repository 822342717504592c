namespace ExamPlatform.Formats;

/// <summary>Writes a problem as the registrar's tables, which read back as the same problem under keys from 0.</summary>
internal static class TableWriter
{
    /// <param name="students">By key.</param>
    public static InputFile[] Write(Problem problem, StudentIdentity[] students)
    {
        InputFile?[] files =
        [
            Enrolments(problem, students), Exams(problem), Slots(problem), Rooms(problem), Settings(problem),
            problem.Rules.Length > 0 ? RuleWriter.Write(problem) : null,
            problem.Staff.Length > 0 ? Staff(problem) : null,
            problem.Exams.Any(exam => exam.Lecturers.Length > 0) ? Lecturers(problem) : null,
            problem.Students.Any(student => student.HasAccommodation()) ? Accommodations(problem, students) : null,
        ];
        return [.. files.OfType<InputFile>()];
    }

    private static InputFile Enrolments(Problem problem, StudentIdentity[] students) => CsvFile.Of(
        "enrolments.csv",
        "student,exam,name",
        from student in problem.Students
        from exam in student.Exams
        select new object?[] { students[student.Key].Id, problem.Exams[exam].Code, students[student.Key].Name });

    private static InputFile Exams(Problem problem) => CsvFile.Of(
        "exams.csv",
        "exam,title,minutes,department,calendar,sitting,headcount,outside-candidates",
        problem.Exams.SelectMany(exam => exam.CrossListings
            .Select(other => new object?[]
            {
                other.Code, other.Title, NonZero(exam.Minutes), other.Department, exam.Calendar, exam.Code, null, null,
            })
            .Prepend(
            [
                exam.Code, exam.Title, NonZero(exam.Minutes), exam.Department, exam.Calendar,
                exam.CrossListings.Length > 0 ? exam.Code : null, exam.Headcount, NonZero(exam.OutsideCandidates),
            ])));

    private static InputFile Slots(Problem problem) => CsvFile.Of(
        "slots.csv",
        "slot,date,start,minutes,calendar,penalty,day,index",
        from slot in problem.Slots
        select new object?[]
        {
            slot.Code, slot.Date(), slot.Time(), NonZero(slot.Minutes), slot.Calendar, NonZero(slot.Penalty),
            slot.Day, slot.Index,
        });

    private static InputFile Rooms(Problem problem) => CsvFile.Of(
        "rooms.csv",
        "room,capacity,group,accessible,reserved,calendars,penalty",
        from room in problem.Rooms
        let calendars = string.Join("; ", room.Calendars.Select(CalendarNames.Show))
        select new object?[]
        {
            room.Code, room.Capacity, room.Group, room.Accessible, room.Reserved, calendars, NonZero(room.Penalty),
        });

    private static InputFile Staff(Problem problem) => CsvFile.Of(
        "staff.csv",
        "staff,name,department,load,chief,duties-per-day,unavailable",
        from person in problem.Staff
        let away = RuleWriter.When(problem, person.UnavailableSlots, person.Cutoffs)
        select new object?[]
        {
            person.Code, person.Name, person.Department, $"{person.LoadPercent}%", person.CanBeChief, person.DutiesPerDay, away,
        });

    private static InputFile Lecturers(Problem problem) => CsvFile.Of(
        "lecturers.csv",
        "exam,lecturer",
        problem.Exams.SelectMany(exam => exam.Lecturers, (exam, lecturer) => new object?[] { exam.Code, lecturer }));

    private static InputFile Accommodations(Problem problem, StudentIdentity[] students) => CsvFile.Of(
        "accommodations.csv",
        "student,extra-percent,extra-minutes,room-alone,small-room,accessible-room,exam",
        from student in problem.Students
        from row in Grants(problem, student)
        select new object?[]
        {
            students[student.Key].Id, NonZero(row.Grant.ExtraPercent), NonZero(row.Grant.ExtraMinutes),
            row.Grant.RoomAlone, row.Grant.SmallRoom, row.Grant.AccessibleRoom, row.Exam,
        });

    private static IEnumerable<(string? Exam, Accommodation Grant)> Grants(Problem problem, Student student)
    {
        if (student.Accommodation is { } everywhere)
        {
            yield return (null, everywhere);
        }

        foreach (var (exam, grant) in student.ExamAccommodations ?? [])
        {
            yield return (problem.Exams[exam].Code, grant);
        }
    }

    private static InputFile Settings(Problem problem) => CsvFile.Of(
        "settings.csv",
        "setting,value",
        KnownSettings.All.Where(setting => setting.Write is not null)
            .Select(setting => new object?[] { setting.Name, setting.Write!(problem) })
            .Concat(problem.Settings.GapWeights.Select(cell => new object?[] { SettingsReader.NameOf(cell), cell.Weight })));

    private static int? NonZero(int number) => number == 0 ? null : number;
}
