using System.Runtime.CompilerServices;

namespace ExamPlatform.Scoring;

/// <summary>What is true of a problem whatever the timetable, worked out once.</summary>
internal sealed class Survey
{
    private static readonly ConditionalWeakTable<Problem, Survey> Known = [];

    private readonly Neighbour[][] neighbours;
    private readonly Student[][] accommodated;
    private readonly int[] longestMinutes;
    private readonly int[] moments;

    private Survey(Problem problem)
    {
        var index = ProblemIndex.Of(problem);
        var exams = Enumerable.Range(0, problem.Exams.Length).ToArray();
        var shared = new int[exams.Length];
        neighbours = Array.ConvertAll(exams, exam => CountShared(exam, index.Enrolled(exam), shared));
        accommodated = Array.ConvertAll(
            exams, exam => Array.FindAll(index.Enrolled(exam), student => student.AccommodationIn(exam) is not null));
        var longestSlot = problem.Slots.Select(slot => slot.Minutes).DefaultIfEmpty().Max();
        longestMinutes = Array.ConvertAll(exams, exam =>
        {
            var minutes = problem.Exams[exam].Minutes is > 0 and var known ? known : longestSlot;
            return accommodated[exam].Select(student => student.AccommodationIn(exam)!.Lengthen(minutes)).Append(minutes).Max();
        });
        moments = Array.ConvertAll(problem.Slots, slot => Array.FindIndex(problem.Slots, s => SlotTiming.StartTogether(s, slot)));
    }

    public static Survey Of(Problem problem) => Known.GetValue(problem, known => new Survey(known));

    /// <summary>The exams that share a student with this one, in order of position.</summary>
    public Neighbour[] Neighbours(int exam) => neighbours[exam];

    public bool ShareStudents(int first, int second) => Array.Exists(neighbours[first], neighbour => neighbour.Exam == second);

    public Student[] Accommodated(int exam) => accommodated[exam];

    /// <summary>
    /// No candidate sits the exam for longer, in any slot. It rules out most overlaps without a look at anyone.
    /// </summary>
    public int LongestMinutes(int exam) => longestMinutes[exam];

    /// <summary>The first slot that starts together with this one. An earlier start has a lower moment.</summary>
    public int Moment(int slot) => moments[slot];

    private static Neighbour[] CountShared(int exam, Student[] students, int[] shared)
    {
        var others = new List<int>();
        foreach (var student in students)
        {
            foreach (var other in student.Exams)
            {
                if (other != exam && shared[other]++ == 0)
                {
                    others.Add(other);
                }
            }
        }

        others.Sort();
        Neighbour[] found = [.. others.Select(other => new Neighbour(other, shared[other]))];
        others.ForEach(other => shared[other] = 0);
        return found;
    }
}

internal readonly record struct Neighbour(int Exam, int Students);
