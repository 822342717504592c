using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver;

/// <summary>What the search needs to know of rooms, in arrays. Slots that start together share their room sessions.</summary>
internal sealed class RoomData
{
    private readonly long[] startMinute;
    private readonly int[] minutes;

    public RoomData(Constraints constraints, StartingPoint start, Goal goal)
    {
        var problem = constraints.Problem;
        var (slots, restrictions) = (problem.Slots, RoomRestrictions.Of(problem));
        int[] lengths = [.. problem.Exams.Select(exam => exam.Minutes).Concat(slots.Select(slot => slot.Minutes)).Distinct()];
        startMinute = [.. slots.Select(slot => slot.Start?.Ticks / TimeSpan.TicksPerMinute ?? 0)];
        minutes = problem.Rooms.Length == 0 || slots.All(slot => slot.Start is null) ? [] :
            [.. problem.Exams.SelectMany((_, exam) => slots.Select((_, at) => RoomSession.MinutesInOwnRooms(problem, exam, at)))];
        Capacities = [.. problem.Rooms.Select(room => room.Capacity)];
        StartOf = [.. Enumerable.Range(0, slots.Length).Select(ProblemIndex.Of(problem).StartOf)];
        (Lengths, SlotLengths) = (lengths.Length, [.. slots.Select(slot => Array.IndexOf(lengths, slot.Minutes))]);
        Closures = restrictions.Closures;
        LeastSeats = restrictions.Alone.Contains(true) ? 1 : 0;
        Supplies = goal == Goal.Cost ? Supplies.Of(problem) : null;
        Needs = new RoomNeed?[problem.Exams.Length];
        foreach (var (at, exam) in problem.Exams.Index())
        {
            Needs[at] = RoomNeed.Of(problem, at, start, exam.Minutes == 0 ? -1 : Array.IndexOf(lengths, exam.Minutes), Parts);
            Parts = Needs[at]?.EndPart ?? Parts;
        }

        var longest = new int[slots.Length];
        for (var slot = 0; slot < slots.Length; slot++)
        {
            for (var exam = 0; exam < problem.Exams.Length; exam++)
            {
                longest[slot] = Math.Max(longest[slot], constraints.Slots.Allows(exam, slot) ? Minutes(exam, slot) : 0);
            }
        }

        OverlappingStarts = [.. slots.Select((slot, at) => Enumerable.Range(0, slots.Length)
            .Where(other => StartOf[other] != StartOf[at] && SlotTiming.Overlap(slot, longest[at], slots[other], longest[other]))
            .Select(other => StartOf[other]).Distinct().ToArray())];
        Restricted = [.. slots.Select((_, slot) => OverlappingStarts[slot].Length > 0 || Enumerable.Range(0, Capacities.Length)
            .Any(room => !Closures.Allows(slot, room, longest[slot]) || Closures.Cost(slot, room, longest[slot]) > 0))];
        var everywhere = Supplies is not null || restrictions.SharingCosts.Any(cost => cost > 0);
        HasFurtherCosts = Array.ConvertAll(Restricted, restricted => restricted || everywhere);
    }

    public int[] Capacities { get; }

    /// <summary>By exam. Null for one that the rooms cannot hold, and in a problem with no rooms.</summary>
    public RoomNeed?[] Needs { get; }

    /// <summary>The most parts that all the exams could be in.</summary>
    public int Parts { get; }

    /// <summary>For each slot, the first slot that starts with it.</summary>
    public int[] StartOf { get; }

    /// <summary>For each slot, the other starts whose exams could still, or already, be in a room that it needs.</summary>
    public int[][] OverlappingStarts { get; }

    /// <summary>By slot: whether a room can be closed then, or held by an exam that starts at another time.</summary>
    public bool[] Restricted { get; }

    /// <summary>By slot: whether a room can cost more than its own penalty, overfilling and mixed durations.</summary>
    public bool[] HasFurtherCosts { get; }

    public int[] SlotLengths { get; }

    public int Lengths { get; }

    public RoomClosures Closures { get; }

    /// <summary>Null if invigilators and rooms for students seated apart cannot run short, or are not in view.</summary>
    public Supplies? Supplies { get; }

    /// <summary>Where some exam must be alone, an exam with no candidates takes a seat, so that it too is kept out.</summary>
    public int LeastSeats { get; }

    /// <summary>For exams in slots that do not start together.</summary>
    public bool Overlap(int exam, int slot, int otherExam, int otherSlot) =>
        startMinute[slot] < startMinute[otherSlot]
            ? startMinute[slot] + Minutes(exam, slot) > startMinute[otherSlot]
            : startMinute[otherSlot] + Minutes(otherExam, otherSlot) > startMinute[slot];

    /// <summary>How long the exam holds its rooms. Zero where slots have no dates, since it then matters to nothing.</summary>
    public int Minutes(int exam, int slot) => minutes.Length == 0 ? 0 : minutes[(exam * startMinute.Length) + slot];
}
