namespace ExamPlatform.Solver;

/// <summary>What the search needs to know of rooms, in arrays. Slots that start together share their room sessions.</summary>
internal sealed class RoomData
{
    private readonly int[] lengths;
    private readonly long[] startMinute;
    private readonly int[] minutes;

    public RoomData(Problem problem, Constraints constraints)
    {
        var slots = problem.Slots;
        lengths = [.. problem.Exams.Select(exam => exam.Minutes).Concat(slots.Select(slot => slot.Minutes)).Distinct()];
        startMinute = [.. slots.Select(slot => slot.Start?.Ticks / TimeSpan.TicksPerMinute ?? 0)];
        minutes = slots.All(slot => slot.Start is null) ? [] :
            [.. problem.Exams.SelectMany((_, exam) => slots.Select((_, at) => RoomSession.MinutesInOwnRooms(problem, exam, at)))];
        Capacities = [.. problem.Rooms.Select(room => room.Capacity)];
        SmallestFirst = [.. Enumerable.Range(0, Capacities.Length).OrderBy(room => Capacities[room])];
        StartOf = [.. Enumerable.Range(0, slots.Length).Select(ProblemIndex.Of(problem).StartOf)];
        SlotLengths = [.. slots.Select(slot => Array.IndexOf(lengths, slot.Minutes))];
        Closures = RoomRestrictions.Of(problem).BySlot;
        LeastSeats = RoomRestrictions.Of(problem).Alone.Contains(true) ? 1 : 0;

        var longest = new int[slots.Length];
        for (var slot = 0; slot < slots.Length; slot++)
        {
            for (var exam = 0; exam < problem.Exams.Length && slots[slot].Start is not null; exam++)
            {
                longest[slot] = Math.Max(longest[slot], constraints.Slots.Allows(exam, slot) ? Minutes(exam, slot) : 0);
            }
        }

        OverlappingStarts = [.. slots.Select((slot, at) => Enumerable.Range(0, slots.Length)
            .Where(other => StartOf[other] != StartOf[at] && SlotTiming.Overlap(slot, longest[at], slots[other], longest[other]))
            .Select(other => StartOf[other]).Distinct().ToArray())];
    }

    public int[] Capacities { get; }

    public int[] SmallestFirst { get; }

    /// <summary>For each slot, the first slot that starts with it.</summary>
    public int[] StartOf { get; }

    /// <summary>For each slot, the other starts whose exams could still, or already, be in a room that it needs.</summary>
    public int[][] OverlappingStarts { get; }

    public int[] SlotLengths { get; }

    public int Lengths => lengths.Length;

    /// <summary>By slot and room.</summary>
    public ChoiceCosts Closures { get; }

    /// <summary>Where some exam must be alone, an exam with no candidates takes a seat, so that it too is kept out.</summary>
    public int LeastSeats { get; }

    public int LengthOf(Exam exam) => exam.Minutes == 0 ? -1 : Array.IndexOf(lengths, exam.Minutes);

    /// <summary>For exams in slots that do not start together.</summary>
    public bool Overlap(int exam, int slot, int otherExam, int otherSlot) =>
        startMinute[slot] < startMinute[otherSlot]
            ? startMinute[slot] + Minutes(exam, slot) > startMinute[otherSlot]
            : startMinute[otherSlot] + Minutes(otherExam, otherSlot) > startMinute[slot];

    private int Minutes(int exam, int slot) => minutes[(exam * startMinute.Length) + slot];
}
