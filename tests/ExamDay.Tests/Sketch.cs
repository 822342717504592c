using ExamPlatform.Scoring;

namespace ExamPlatform.ExamDay.Tests;

/// <summary>
/// A small problem and its timetable, written down together. There are three days of three two-hour slots, at 9:00, 11:30
/// and 15:00, so slots 0 and 1 are consecutive with half an hour between them.
/// </summary>
internal sealed class Sketch(params Room[] rooms)
{
    private static readonly double[] Hours = [9, 11.5, 15];

    private readonly List<Exam> exams = [];
    private readonly List<Placement> placements = [];
    private readonly List<Student> students = [];

    public List<Slot> Slots { get; } =
    [
        .. Enumerable.Range(0, 9).Select(slot => new Slot($"S{slot}", 1 + (slot / 3), slot + 1)
        {
            Start = new DateTime(2027, 1, 4 + (slot / 3)).AddHours(Hours[slot % 3]),
            Minutes = 120,
        }),
    ];

    public List<Rule> Rules { get; } = [];

    public List<Invigilator> Staff { get; } = [];

    public Settings Settings { get; set; } = new();

    public Problem Problem => new([.. exams], [.. Slots], rooms, [.. students])
    {
        Rules = [.. Rules],
        Staff = [.. Staff],
        Settings = Settings,
    };

    public Timetable Timetable => new([.. placements]);

    /// <summary>An exam with students of its own, all in one room.</summary>
    public int Exam(int slot, int room, int size) => Exam(slot, [new(room, size)]);

    /// <summary>An exam with a new student in every seat.</summary>
    public int Exam(int slot, RoomShare[] shares)
    {
        var exam = exams.Count;
        exams.Add(new Exam($"E{exam}"));
        placements.Add(new Placement(slot, shares));
        for (var seat = 0; seat < shares.Sum(share => share.Seats); seat++)
        {
            Enrol(exam);
        }

        return exam;
    }

    /// <summary>One more student, for whom the exam's shares are not changed. Returns the key.</summary>
    public int Enrol(int exam, Accommodation granted = null)
    {
        students.Add(new Student(students.Count, [exam]) { Accommodation = granted });
        return students.Count - 1;
    }

    public void Withdraw(int key) => students[key] = students[key] with { Exams = [] };

    /// <summary>The last students of the first exam take the place of as many in the second.</summary>
    public void InCommon(int first, int second, int count)
    {
        foreach (var (both, replaced) in Only(first).TakeLast(count).Zip(Only(second)))
        {
            students[both.Key] = both with { Exams = [Math.Min(first, second), Math.Max(first, second)] };
            Withdraw(replaced.Key);
        }

        List<Student> Only(int exam) => students.FindAll(student => student.Exams.SequenceEqual([exam]));
    }

    public void Edit(int exam, Func<Exam, Exam> edit) => exams[exam] = edit(exams[exam]);

    public void Pin(int exam) => placements[exam] = placements[exam] with { Pinned = true };

    public void Hire(int count, Func<Invigilator, Invigilator> edit = null)
    {
        for (var hired = 0; hired < count; hired++)
        {
            var person = new Invigilator($"T{Staff.Count}");
            Staff.Add(edit?.Invoke(person) ?? person);
        }
    }

    public Timetable Improve() => Kept(RoomPlanner.Improve(Problem, Kept(Timetable), new RoomOptions()));

    public Timetable Plan(Timetable previous = null) =>
        DayPlanner.Plan(Problem, RoomPlanner.Fit(Problem, previous ?? Timetable), previous);

    public Score Score(Timetable timetable) => Evaluator.Score(Problem, timetable);

    /// <summary>Passes the timetable on if it keeps every hard rule.</summary>
    public Timetable Kept(Timetable timetable)
    {
        Assert.Empty(Score(timetable).Breaches.Select(breach => breach.Message));
        return timetable;
    }
}
