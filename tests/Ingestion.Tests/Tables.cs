using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Ingestion.Tests;

/// <summary>Small inputs and events.</summary>
internal static class Tables
{
    public const string Exams = "exam\nA\nB\nC\n";

    public static string NewName() => $"t{Guid.NewGuid():N}";

    public static string Sorted(IEnumerable<string> enrolments) => string.Join(' ', enrolments.Order(StringComparer.Ordinal));

    public static V1.File File(string name, string text) => new() { Filename = name, Content = ByteString.CopyFromUtf8(text) };

    public static V1.ImportProblemRequest Of(string timetable, string enrolments, string exams = Exams) => new()
    {
        Parent = $"timetables/{timetable}",
        Files =
        {
            File("enrolments.csv", $"student,exam\n{enrolments.Replace(':', ',').Replace(' ', '\n')}\n"),
            File("exams.csv", exams),
            File("slots.csv", "slot,date,start,minutes\n1,2027-01-11,09:00,120\n2,2027-01-12,09:00,120\n"),
            File("rooms.csv", "room,capacity\nHall,5000\n"),
        },
    };

    public static V1.EnrolmentEvent Enrol(string timetable, string student, string exam, int second = 0) => new()
    {
        Id = Guid.NewGuid().ToString(),
        Timetable = timetable,
        Student = student,
        Exam = exam,
        Action = "enrol",
        OccurredAt = new Timestamp { Seconds = 1_790_000_000 + second },
    };

    public static V1.EnrolmentEvent Withdraw(string timetable, string student, string exam, int second = 0) =>
        new(Enrol(timetable, student, exam, second)) { Action = "withdraw" };
}
