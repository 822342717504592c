namespace ExamPlatform.Formats;

internal static class TableKinds
{
    /// <summary>A column with one of these headings may hold any number of exams, or none.</summary>
    public static readonly string SeveralExamsHeadings =
        "exams, courses, modules, subjects, papers, exam codes, course codes, module codes, subject codes, units, "
        + Translations.Exams;

    private const string ExamHeadings = "exam code, exam id, exam, examination code, course code, module code, subject code, "
        + "paper code, unit code, kod kursus, crn, course id, course no, course number, module id, exam no, exam number, "
        + "examination, course, module, subject, paper, code";

    private const string StaffHeadings = "staff id, staff no, staff number, staff code, employee id, employee no, "
        + "employee number, invigilator id, staff, invigilator, proctor, lecturer, id, code";

    private const string RoomHeadings = "room code, room id, room, room no, room number, room name, venue, hall, location";

    private const string MoreRoomHeadings = "venue code, venue id, venue no, venue number, venue name, hall code, hall id, "
        + "hall no, hall number, hall name, classroom, classroom code, classroom id, classroom no, classroom number, "
        + "classroom name, exam room, exam hall, exam venue, location code, location name";

    private const string TitleHeadings = "exam title, course title, module title, exam name, course name, module name";
    private const string MoreTitleHeadings = "subject title, subject name, unit title, unit name, paper title, paper name";

    private static readonly Column Student = new(
        "student",
        "student id, student no, student number, student code, matric no, matric number, matriculation number, matric, "
        + "no matrik, registration number, reg no, roll no, roll number, candidate number, candidate no, candidate id, sid, "
        + "student, candidate, id",
        "student num, student nbr, std id, stu id, matric id, registration no, enrolment no, enrollment no, emplid, banner id",
        Translations.Student);

    private static readonly Column Exam = new(
        "exam", ExamHeadings, Translations.Exam, "subj, subj code, subj cd, subject area, unit")
    {
        Fits = value => Clean.IsDigits(value) || !YesNo.IsYesOrNo(value),
    };

    private static readonly Column Campus = new("campus", "kampus, campus code");
    private static readonly Column Department =
        new("department", "dept, department code, school, faculty", Translations.Department);
    private static readonly Column Slot = new(
        "slot", "slot id, slot code, slot no, period, period id, timeslot, session");
    private static readonly Column When = new("when", "slots, slot, periods, period");
    private static readonly Column Days = new("days", "dates, date, day");
    private static readonly Column Times = new("times", "time");
    private static readonly Column Paper = new("paper", "paper no, paper number, paper code, exam paper", Translations.Paper);

    private static readonly Column Date = new("date", "exam date, start date, tarikh", Translations.Date)
    {
        Fits = value => DateText.Readings(DateText.Split(value).Date, years: [2000]).Length > 0,
    };

    private static readonly Column Start = new(
        "start", "start time, starts, begin, begins, time, from, masa", "times, exam time, time slot", Translations.Start)
    {
        Fits = value => value.Any(char.IsAsciiDigit) || Formats.Times.Find(value) is not null,
    };

    private static readonly Column Minutes = new(
        "minutes",
        "mins, duration minutes, duration mins, length minutes, duration, exam duration, length, exam length, hours, "
        + "duration hours, length hours",
        Translations.Minutes)
    {
        Fits = Formats.Times.IsLength,
    };

    private static readonly Column SameAs = new(
        "same-as", "cross-listed, cross-listed with, cross-listing, equivalent, equivalent to, equivalents, merge with");

    private static readonly Column Status = new(
        "status",
        "enrolment status, enrollment status, registration status, reg status, course status, exam status, section status, "
        + "status, status code, rsts, rsts code, enrl status",
        Translations.Status);

    public static TableKind Enrolments { get; } = new(
        "enrolments",
        "enrolment, enrollments, enrollment, registrations, registration, student exams, student courses",
        ["student", "exam/ticks"],
        [
            Student,
            new("exam", [.. Exam.Headings, SeveralExamsHeadings]) { Fits = Exam.Fits, Repeats = true },
            new("name", "student name, full name, candidate name, nama", Translations.Name),
            Campus, Status with { Repeats = true }, Paper,
            YesOrNo("leave-out", "exclude, excluded, withdrawn, dropped, cancelled", Translations.Withdrawn),
            new("exam-title", TitleHeadings, MoreTitleHeadings, Translations.ExamTitle),
            new("exam-minutes", "exam duration, exam length, duration, minutes", Translations.Minutes) { Fits = Minutes.Fits },
            new("ticks") { Repeats = true },
        ])
    {
        Key = ["student", "exam", "paper"],
        WarningWords = "status, withdr, drop, cancel, exempt, active, audit, elective, resit, extra time, accommod, term, "
            + "semester, gugur, abmeld, rücktritt, verlänger, annul, désinscr, tiers, baja, anula",
        FindMoreColumns = EnrolmentColumns.Find,
    };

    public static TableKind Exams { get; } = new(
        "exams",
        "exam, examinations, courses, modules, subjects, papers",
        ["exam"],
        [
            Exam, Minutes, Department, SameAs, Campus, new("calendar"),
            new("title", TitleHeadings, "name, description", MoreTitleHeadings, Translations.ExamTitle, Translations.Title),
            new("sitting", "cross-list group, equivalence group"),
            YesOrNo("has-exam", "examined, examinable, final exam"),
            YesOrNo("leave-out", "exclude, excluded, no exam, co-curriculum, cancelled"),
            new("kind", "type, course type, category"),
            Number("headcount", "headcount override"),
            Number("outside-candidates", "external candidates, extra candidates, outside"),
            new("lecturers", "lecturer, instructors, instructor, teacher, examiner", Translations.Lecturer),
            Status, Paper,
            new("section", "section no, section number, section code, class section, sec, sect, crn", Translations.Section),
            new("paper-of", "course code, module code, subject code, unit code, kod kursus"),
        ])
    {
        Key = ["exam", "section", "paper"],
        WarningWords = "status, cancel, active, duration, length, minute, date, time, slot, room, venue, cross, online, term, "
            + "semester",
    };

    public static TableKind Slots { get; } = new(
        "slots",
        "slot, periods, timeslots, sessions",
        ["date/day/start", "start/index/date"],
        [
            Slot, Date, Start, Minutes, new("end", "end time, ends, finish, to, until", Translations.End),
            new("calendar"), new("penalty"), new("day"), new("index"),
        ])
    {
        Key = ["slot", "date", "start", "day", "index"],
        WarningWords =
            "status, closed, avail, holiday, active, duration, length, time, start, end, am, cuti, gesperrt, fermé, cerrad",
    };

    public static TableKind Rooms { get; } = new(
        "rooms",
        "room, venues, halls",
        ["room", "capacity/exam-capacity"],
        [
            new("room", RoomHeadings, "code, name", MoreRoomHeadings, Translations.Room),
            Number(
                "capacity",
                "seats, room capacity, seating capacity, no of seats, number of seats, places, size, kapasiti",
                "max capacity, hall capacity, venue capacity, total seats, cap",
                Translations.Capacity),
            Number("exam-capacity", "exam seats, exam seating", Translations.ExamCapacity),
            new("group", "room group"),
            YesOrNo("accessible", "wheelchair, wheelchair access, step-free", Translations.Accessible),
            new("calendars", "calendar"), new("reserved"), new("penalty"),
        ])
    {
        Key = ["room"],
        WarningWords = "status, closed, avail, unavail, active, usable, capacit, seat, exam, tutup, kapasiti, gesperrt, "
            + "kapazität, plätze, fermé, dispon, cerrad, capacidad",
    };

    public static TableKind Equivalents { get; } = new(
        "equivalents", "equivalent exams, cross-listings, cross-listed", ["exam", "same-as"], [Exam, SameAs]);

    public static TableKind Rules { get; } = new(
        "rules",
        "rule, constraints",
        ["rule"],
        [
            new("rule", "constraint, rule type, kind, type"),
            new("exams", "courses, modules", ExamHeadings),
            new("department", "departments, dept"),
            new("then", "other, other exam, other exams, second exam"),
            new("rooms", RoomHeadings), When, Days, Times,
            new("value", "limit, number, count, minutes"),
            new("last-slots"), new("weight", "penalty, cost"), new("hard", "strength, hard or soft"),
        ])
    {
        WarningWords = "status, active, enabled, student, except, priority",
    };

    public static TableKind Staff { get; } = new(
        "staff",
        "invigilators, proctors",
        ["staff"],
        [
            new("staff", StaffHeadings, Translations.Staff), new("name", "staff name, full name", Translations.Name), Department,
            new("load", "load percent, load factor, fte"),
            YesOrNo("chief", "can be chief, chief invigilator"),
            new("duties-per-day", "max per day, daily limit"),
            new("unavailable", "not available, away"),
        ])
    {
        Key = ["staff"],
        WarningWords = "status, avail, active, leave, absen, max",
        FindMoreColumns = JoinedNames.Find,
    };

    public static TableKind Availability { get; } = new(
        "availability",
        "staff availability",
        ["staff", "available", "when/days/times"],
        [new("staff", StaffHeadings, Translations.Staff), new("available"), When, Days, Times])
    {
        WarningWords = "from, until, start, end",
    };

    public static TableKind Lecturers { get; } = new(
        "lecturers",
        "instructors",
        ["exam", "lecturer"],
        [Exam, new("lecturer", "lecturer id, instructor", StaffHeadings, Translations.Lecturer)]);

    public static TableKind Accommodations { get; } = new(
        "accommodations",
        "accommodation, adjustments, access arrangements, special arrangements",
        ["student", "extra-time/extra-percent/extra-minutes/room-alone/small-room/accessible-room"],
        [
            Student,
            new("extra-time", "additional time, extended time, time multiplier, multiplier, time factor", Translations.ExtraTime),
            new("extra-percent", "extra time percent"),
            new("extra-minutes", "extra time minutes, extra mins"),
            YesOrNo("room-alone", "alone, own room, separate room, private room", Translations.RoomAlone),
            new("small-room"),
            YesOrNo("accessible-room", "accessible, wheelchair", Translations.Accessible),
            new("exam", [.. Exam.Headings, SeveralExamsHeadings]),
        ]);

    public static TableKind Settings { get; } = new(
        "settings", "setting, options", ["setting", "value"], [new("setting", "key, name, option"), new("value")]);

    /// <summary>A solution or an edited export. It is never part of an input.</summary>
    public static TableKind Timetable { get; } = new(
        "timetable",
        "master",
        ["exam", "slot/date"],
        [Exam, Slot, Date, Start, new("room", RoomHeadings, "rooms"), new("seats", "candidates"), new("pinned", "pin")]);

    /// <summary>
    /// The tables that say who sits what, when and where. They are also found by longer names and by their headings.
    /// </summary>
    public static TableKind[] Main { get; } = [Enrolments, Exams, Slots, Rooms];

    public static TableKind[] All { get; } =
        [.. Main, Equivalents, Rules, Staff, Availability, Lecturers, Accommodations, Settings];

    private static Column YesOrNo(string name, params string[] headings) => new(name, headings) { Fits = YesNo.IsYesOrNo };

    private static Column Number(string name, params string[] headings) =>
        new(name, headings) { Fits = value => value.Any(char.IsAsciiDigit) };
}
