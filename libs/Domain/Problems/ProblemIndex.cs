using System.Runtime.CompilerServices;

namespace ExamPlatform.Domain;

/// <summary>A problem's enrolments seen from each exam, and its codes looked up. Worked out once for each problem.</summary>
internal sealed class ProblemIndex
{
    private static readonly ConditionalWeakTable<Problem, ProblemIndex> Known = [];

    private readonly Problem problem;
    private readonly Student[][] candidates;
    private readonly int[] seatedApart;
    private readonly Dictionary<string, int> exams = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> slots;
    private readonly Dictionary<string, int> rooms;
    private readonly Dictionary<string, int> staff;

    private ProblemIndex(Problem problem)
    {
        this.problem = problem;
        var counts = new int[problem.Exams.Length];
        seatedApart = new int[problem.Exams.Length];
        foreach (var student in problem.Students)
        {
            foreach (var exam in student.Exams)
            {
                counts[exam]++;
                seatedApart[exam] += student.SeatedApartIn(exam) ? 1 : 0;
            }
        }

        candidates = Array.ConvertAll(counts, count => new Student[count]);
        Array.Clear(counts);
        foreach (var student in problem.Students)
        {
            foreach (var exam in student.Exams)
            {
                candidates[exam][counts[exam]++] = student;
            }
        }

        foreach (var (position, exam) in problem.Exams.Index())
        {
            foreach (var code in exam.AllCodes())
            {
                exams[code] = position;
            }
        }

        slots = Positions(problem.Slots.Select(slot => slot.Code));
        rooms = Positions(problem.Rooms.Select(room => room.Code));
        staff = Positions(problem.Staff.Select(person => person.Code));
    }

    public static ProblemIndex Of(Problem problem) => Known.GetValue(problem, known => new ProblemIndex(known));

    /// <summary>In order of key.</summary>
    public Student[] Enrolled(int exam) => candidates[exam];

    /// <summary>The seats that the exam needs in all.</summary>
    public int Headcount(int exam) =>
        Math.Max(problem.Exams[exam].Headcount ?? 0, candidates[exam].Length + problem.Exams[exam].OutsideCandidates);

    /// <summary>The seats that it needs in its own rooms: all but those of students seated apart.</summary>
    public int OwnRoomSeats(int exam) => Headcount(exam) - seatedApart[exam];

    /// <summary>Finds an exam by any of its codes.</summary>
    public int? FindExam(string code) => Find(exams, code);

    public int? FindSlot(string code) => Find(slots, code);

    public int? FindRoom(string code) => Find(rooms, code);

    public int? FindInvigilator(string code) => Find(staff, code);

    public Student? FindStudent(int key)
    {
        var position = problem.Students.AsSpan().BinarySearch(new KeyOf(key));
        return position >= 0 ? problem.Students[position] : null;
    }

    private static int? Find(Dictionary<string, int> positions, string code) =>
        positions.TryGetValue(code, out var position) ? position : null;

    private static Dictionary<string, int> Positions(IEnumerable<string> codes) =>
        codes.Index().ToDictionary(entry => entry.Item, entry => entry.Index, StringComparer.Ordinal);

    private readonly record struct KeyOf(int Key) : IComparable<Student>
    {
        public int CompareTo(Student? other) => Key.CompareTo(other?.Key);
    }
}
