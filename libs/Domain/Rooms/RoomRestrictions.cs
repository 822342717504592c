using System.Runtime.CompilerServices;

namespace ExamPlatform.Domain;

/// <summary>Which rooms an exam may use and at what cost, whoever else is in them. Worked out once for each problem.</summary>
internal sealed class RoomRestrictions
{
    private static readonly ConditionalWeakTable<Problem, RoomRestrictions> Known = [];

    private RoomRestrictions(Problem problem)
    {
        var (exams, rooms) = (problem.Exams, problem.Rooms);
        ByExam = new ChoiceCosts(exams.Length, rooms.Length);
        Closures = new RoomClosures(problem.Slots, rooms.Length);
        Alone = new bool[exams.Length];
        SharingCosts = new long[exams.Length];
        foreach (var calendar in Enumerable.Range(0, exams.Length).GroupBy(exam => exams[exam].Calendar))
        {
            ByExam.Add(calendar, weight: 1, room => rooms[room].Penalty);
            ByExam.Add(calendar, weight: null, room => !rooms[room].Serves(calendar.Key));
        }

        foreach (var rule in problem.Rules.OfType<RoomRule>())
        {
            rule.AddTo(this);
        }
    }

    /// <summary>By exam and room. It holds for the exam's own rooms, and not for students seated apart.</summary>
    public ChoiceCosts ByExam { get; }

    public RoomClosures Closures { get; }

    /// <summary>By exam: whether a hard rule keeps other exams out of its own rooms.</summary>
    public bool[] Alone { get; }

    /// <summary>By exam: the cost of each of its own rooms that it shares with another exam.</summary>
    public long[] SharingCosts { get; }

    public static RoomRestrictions Of(Problem problem) => Known.GetValue(problem, known => new RoomRestrictions(known));

    public void KeepAlone(int[] exams, int? weight)
    {
        foreach (var exam in exams.Distinct())
        {
            Alone[exam] |= weight is null;
            SharingCosts[exam] += weight ?? 0;
        }
    }
}
