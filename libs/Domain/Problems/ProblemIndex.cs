using System.Runtime.CompilerServices;

namespace ExamPlatform.Domain;

/// <summary>A problem's enrolments seen from each exam, and its codes looked up. Worked out once for each problem.</summary>
internal sealed class ProblemIndex
{
    private static readonly ConditionalWeakTable<Problem, ProblemIndex> Known = [];

    private readonly Problem problem;
    private readonly Student[][] candidates;
    private readonly Student[][] accommodated;
    private readonly int[] seatedApart;
    private readonly int[] longestMinutes;
    private readonly int[] starts;
    private readonly Dictionary<string, int> exams = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> slots;
    private readonly Dictionary<string, int> rooms;
    private readonly Dictionary<string, int> staff;
    private readonly int[]?[] longestDuties;
    private int[][]? nearStarts;

    private ProblemIndex(Problem problem)
    {
        this.problem = problem;
        var counts = new int[problem.Exams.Length];
        foreach (var student in problem.Students)
        {
            foreach (var exam in student.Exams)
            {
                counts[exam]++;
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

        accommodated = [.. candidates.Select((all, exam) => Array.FindAll(all, one => one.AccommodationIn(exam) is not null))];
        seatedApart = [.. accommodated.Select((all, exam) => all.Count(student => student.SeatedApartIn(exam)))];
        var longestSlot = problem.Slots.MaxBy(slot => slot.Minutes) ?? new Slot("", 0, 0);
        longestMinutes = [.. problem.Exams.Select((exam, at) => accommodated[at].Select(student => student.AccommodationIn(at))
            .Append(null).Max(granted => SlotTiming.MinutesFor(granted, exam, longestSlot)))];
        starts =
            [.. problem.Slots.Select(slot => Array.FindIndex(problem.Slots, other => SlotTiming.StartTogether(slot, other)))];
        slots = Positions(problem.Slots.Select(slot => slot.Code));
        rooms = Positions(problem.Rooms.Select(room => room.Code));
        staff = Positions(problem.Staff.Select(person => person.Code));
        longestDuties = new int[]?[problem.Staff.Length];
    }

    public static ProblemIndex Of(Problem problem) => Known.GetValue(problem, known => new ProblemIndex(known));

    /// <summary>In order of key.</summary>
    public Student[] Enrolled(int exam) => candidates[exam];

    /// <summary>Those of the enrolled who are granted something in this exam.</summary>
    public Student[] Accommodated(int exam) => accommodated[exam];

    /// <summary>No candidate sits the exam for longer, in any slot. This rules out most overlaps quickly.</summary>
    public int LongestMinutes(int exam) => longestMinutes[exam];

    /// <summary>
    /// The first slot that starts at the same time as this one, which stands for that start. Slots of two calendars that start
    /// together share rooms, seat numbers and invigilators. An earlier start has a lower number.
    /// </summary>
    public int StartOf(int slot) => starts[slot];

    /// <summary>The other starts that an exam in the slot could overlap, if one of the two lasted long enough.</summary>
    public int[] NearStarts(int slot) => (nearStarts ??= FindNearStarts())[slot];

    /// <summary>The positions of the exam's lecturers who are among the invigilators.</summary>
    public IEnumerable<int> Lecturers(int exam) => problem.Exams[exam].Lecturers.Select(FindInvigilator).OfType<int>();

    /// <summary>Those of its lecturers who could stay to its end in this slot, whichever of its rooms they were in.</summary>
    public int[] LecturersAvailable(int exam, int slot) =>
        [.. Lecturers(exam).Distinct()
            .Where(person => IsAvailable(person, slot, RoomSession.MinutesInOwnRooms(problem, exam, slot)))];

    /// <summary>Whether one of the staff is there for so many minutes from the start of a slot.</summary>
    public bool IsAvailable(int person, int slot, int minutes) => minutes <= LongestDuty(person, slot);

    /// <summary>Negative if the person is away in that slot.</summary>
    public int LongestDuty(int person, int slot) => (longestDuties[person] ??=
        Cutoff.LongestExams(problem.Slots, problem.Staff[person].UnavailableSlots, problem.Staff[person].Cutoffs))[slot];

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
        var position = problem.Students.AsSpan().BinarySearch(new StudentKey(key));
        return position >= 0 ? problem.Students[position] : null;
    }

    private static int? Find(Dictionary<string, int> positions, string code) =>
        positions.TryGetValue(code, out var position) ? position : null;

    private static Dictionary<string, int> Positions(IEnumerable<string> codes) =>
        codes.Index().ToDictionary(entry => entry.Item, entry => entry.Index, StringComparer.Ordinal);

    private int[][] FindNearStarts()
    {
        var (all, longest) = (problem.Slots, longestMinutes.Append(0).Max());
        return Array.ConvertAll(starts, own => starts.Distinct()
            .Where(other => other != own && SlotTiming.Overlap(all[own], longest, all[other], longest)).ToArray());
    }

    private readonly record struct StudentKey(int Key) : IComparable<Student>
    {
        public int CompareTo(Student? other) => Key.CompareTo(other?.Key);
    }
}
