using ExamPlatform.V1;
using Google.Protobuf;

namespace ExamPlatform.Distributed.Tests;

/// <summary>A generated college. Odd and even exams share no student, and every room could seat them all.</summary>
internal sealed class GeneratedCollege(int exams)
{
    public const int Students = 150;
    public const int Slots = 24;

    public HashSet<(string Student, string Exam)> Enrolments { get; } = Enrol(exams, new Random(1));

    public static string Student(int number) => $"MATRIC{number:0000}";

    public static string Exam(int number) => $"E{number:00}";

    public static string Slot(int number) => $"S{number:00}";

    public ImportProblemRequest AsImport(string timetable) => new()
    {
        Parent = Names.Timetable(timetable),
        Generated = true,
        Files =
        {
            Table("enrolments", "student,exam", Enrolments.Select(row => $"{row.Student},{row.Exam}")),
            Table("exams", "exam,title,minutes", Enumerable.Range(0, exams).Select(exam => $"{Exam(exam)},Paper {exam},120")),
            Table("rooms", "room,capacity,group", ["Hall,400,North", "Gym,400,South"]),
            Table(
                "slots",
                "slot,date,start,minutes",
                Enumerable.Range(0, Slots).Select(at => $"{Slot(at)},2027-05-{10 + (at / 2)},{10 + (at % 2 * 4)}:00,180")),
        },
    };

    private static HashSet<(string, string)> Enrol(int exams, Random random) =>
    [
        .. from student in Enumerable.Range(0, Students)
           from _ in Enumerable.Range(0, 3)
           select (Student(student), Exam((2 * random.Next(exams / 2)) + (student % 2))),
    ];

    private static V1.File Table(string name, string header, IEnumerable<string> rows) =>
        new() { Filename = $"{name}.csv", Content = ByteString.CopyFromUtf8(string.Join('\n', rows.Prepend(header))) };
}
