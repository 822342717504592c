using System.Runtime.CompilerServices;

namespace ExamPlatform.Scoring;

/// <summary>How many students each two exams share. Worked out once for each problem.</summary>
internal sealed class ConflictMatrix
{
    private static readonly ConditionalWeakTable<Problem, ConflictMatrix> Known = [];

    private readonly Neighbour[][] neighbours;

    private ConflictMatrix(Problem problem)
    {
        var shared = new int[problem.Exams.Length];
        neighbours = [.. problem.Exams.Select((_, exam) => CountShared(exam, ProblemIndex.Of(problem).Enrolled(exam), shared))];
    }

    public static ConflictMatrix Of(Problem problem) => Known.GetValue(problem, known => new ConflictMatrix(known));

    /// <summary>The exams that share a student with this one, in order of position.</summary>
    public Neighbour[] Neighbours(int exam) => neighbours[exam];

    public bool ShareStudents(int first, int second) => Array.Exists(neighbours[first], neighbour => neighbour.Exam == second);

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
