namespace ExamPlatform.Formats;

internal static class TableKinds
{
    private const string ExamHeadings = "exam code, exam id, exam, examination code, course code, module code, subject code, "
        + "paper code, unit code, kod kursus, crn, course id, course no, course number, module id, exam no, exam number, "
        + "examination, course, module, subject, paper, code";

    private const string StaffHeadings = "staff id, staff no, staff number, staff code, employee id, employee no, "
        + "employee number, invigilator id, staff, invigilator, proctor, lecturer, id, code";

    private const string RoomHeadings = "room code, room id, room, room no, room number, room name, venue, hall, location";

    private static readonly Column Student = new(
        "student",
        "student id, student no, student number, student code, matric no, matric number, matriculation number, matric, "
        + "no matrik, registration number, reg no, roll no, roll number, candidate number, candidate no, candidate id, sid, "
        + "student, candidate, id");

    private static readonly Column Exam = new("exam", ExamHeadings);
    private static readonly Column Campus = new("campus", "kampus, campus code");
    private static readonly Column Department = new("department", "dept, department code, school, faculty");
    private static readonly Column Slot = new("slot", "slot id, slot code, slot no, period, period id, timeslot, session");
    private static readonly Column Date = new("date", "exam date, start date, tarikh");
    private static readonly Column Start = new("start", "start time, starts, begin, begins, time, from, masa");
    private static readonly Column When = new("when", "slots, slot, periods, period");
    private static readonly Column Days = new("days", "dates, date, day");
    private static readonly Column Times = new("times", "time");

    private static readonly Column Minutes = new(
        "minutes",
        "mins, duration minutes, duration mins, length minutes, duration, exam duration, length, exam length, hours, "
        + "duration hours, length hours");

    private static readonly Column SameAs = new(
        "same-as", "cross-listed, cross-listed with, cross-listing, equivalent, equivalent to, equivalents, merge with");

    public static TableKind Enrolments { get; } = new(
        "enrolments",
        "enrolment, enrollments, enrollment, registrations, registration, student exams, student courses",
        ["student", "exam"],
        [Student, Exam, new("name", "student name, full name, candidate name, nama"), Campus]);

    public static TableKind Exams { get; } = new(
        "exams",
        "exam, examinations, courses, modules, subjects, papers",
        ["exam"],
        [
            Exam, Minutes, Department, SameAs, Campus, new("calendar"),
            new("title", "exam title, course title, module title, exam name, course name, module name, name, description"),
            new("sitting", "cross-list group, equivalence group"),
            new("has-exam", "examined, examinable, final exam"),
            new("leave-out", "exclude, excluded, no exam, co-curriculum"),
            new("kind", "type, course type, category"),
            new("headcount", "headcount override"),
            new("outside-candidates", "external candidates, extra candidates, outside"),
            new("lecturers", "lecturer, instructors, instructor"),
        ]);

    public static TableKind Slots { get; } = new(
        "slots",
        "slot, periods, timeslots, sessions",
        ["date/day/start", "start/index/date"],
        [
            Slot, Date, Start, Minutes, new("end", "end time, ends, finish, to, until"),
            new("calendar"), new("penalty"), new("day"), new("index"),
        ]);

    public static TableKind Rooms { get; } = new(
        "rooms",
        "room, venues, halls",
        ["room", "capacity/exam-capacity"],
        [
            new("room", RoomHeadings + ", code, name"),
            new("capacity", "seats, room capacity, seating capacity, no of seats, number of seats, places, size, kapasiti"),
            new("exam-capacity", "exam seats, exam seating"),
            new("group", "room group"),
            new("accessible", "wheelchair, wheelchair access, step-free"),
            new("calendars", "calendar"), new("reserved"), new("penalty"),
        ]);

    public static TableKind Equivalents { get; } = new(
        "equivalents", "equivalent exams, cross-listings, cross-listed", ["exam", "same-as"], [Exam, SameAs]);

    public static TableKind Rules { get; } = new(
        "rules",
        "rule, constraints",
        ["rule"],
        [
            new("rule", "constraint, rule type, kind, type"),
            new("exams", "courses, modules, " + ExamHeadings),
            new("department", "departments, dept"),
            new("then", "other, other exam, other exams, second exam"),
            new("rooms", RoomHeadings), When, Days, Times,
            new("value", "limit, number, count, minutes"),
            new("last-slots"), new("weight", "penalty, cost"), new("hard", "strength, hard or soft"),
        ]);

    public static TableKind Staff { get; } = new(
        "staff",
        "invigilators, proctors",
        ["staff"],
        [
            new("staff", StaffHeadings), new("name", "staff name, full name"), Department,
            new("load", "load percent, load factor, fte"),
            new("chief", "can be chief, chief invigilator"),
            new("duties-per-day", "max per day, daily limit"),
            new("unavailable", "not available, away"),
        ]);

    public static TableKind Availability { get; } = new(
        "availability",
        "staff availability",
        ["staff", "available", "when/days/times"],
        [new("staff", StaffHeadings), new("available"), When, Days, Times]);

    public static TableKind Lecturers { get; } = new(
        "lecturers", "instructors", ["exam", "lecturer"], [Exam, new("lecturer", "lecturer id, instructor, " + StaffHeadings)]);

    public static TableKind Accommodations { get; } = new(
        "accommodations",
        "accommodation, adjustments, access arrangements, special arrangements",
        ["student", "extra-time/extra-percent/extra-minutes/room-alone/small-room/accessible-room"],
        [
            Student, new("extra-time", "additional time"), new("extra-percent", "extra time percent"),
            new("extra-minutes", "extra time minutes, extra mins"),
            new("room-alone", "alone, own room, separate room, private room"),
            new("small-room"), new("accessible-room", "accessible, wheelchair"),
        ]);

    public static TableKind Settings { get; } = new(
        "settings", "setting, options", ["setting", "value"], [new("setting", "key, name, option"), new("value")]);

    /// <summary>An answer brought back, which is never part of an input.</summary>
    public static TableKind Timetable { get; } = new(
        "timetable",
        "master",
        ["exam", "slot/date"],
        [Exam, Slot, Date, Start, new("room", RoomHeadings + ", rooms"), new("seats", "candidates"), new("pinned", "pin")]);

    public static TableKind[] Required { get; } = [Enrolments, Exams, Slots, Rooms];

    public static TableKind[] All { get; } =
        [.. Required, Equivalents, Rules, Staff, Availability, Lecturers, Accommodations, Settings];
}
