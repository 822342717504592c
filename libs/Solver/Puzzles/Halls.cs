namespace ExamPlatform.Solver;

/// <summary>A hall is a room at one starting time. Slots that start together share their halls.</summary>
internal sealed class Halls
{
    private readonly Problem problem;
    private readonly int[] lengths;
    private readonly Accommodation[][] extraTime;

    public Halls(Problem problem, Demands demands)
    {
        this.problem = problem;
        var slots = problem.Slots;
        var roll = Roll.Of(problem);
        lengths = [.. problem.Exams.Select(exam => exam.Minutes).Concat(slots.Select(slot => slot.Minutes)).Distinct()];
        extraTime = [.. problem.Exams.Select((_, exam) => roll.Enrolled(exam).Select(student => student.Accommodation)
            .OfType<Accommodation>().Where(granted => !granted.SeatedApart()).Distinct().ToArray())];
        Capacities = [.. problem.Rooms.Select(room => room.Capacity)];
        StartOf = [.. slots.Select(slot => Array.FindIndex(slots, other => Clock.StartTogether(slot, other)))];
        SlotLengths = [.. slots.Select(slot => Array.IndexOf(lengths, slot.Minutes))];
        Closures = demands.Closures;
        LeastSeats = demands.Alone.Contains(true) ? 1 : 0;

        var longest = new int[slots.Length];
        for (var slot = 0; slot < slots.Length; slot++)
        {
            for (var exam = 0; exam < problem.Exams.Length && slots[slot].Start is not null; exam++)
            {
                longest[slot] = Math.Max(longest[slot], demands.Slots.Allows(exam, slot) ? Minutes(exam, slot) : 0);
            }
        }

        OverlappingStarts = [.. slots.Select((slot, at) => Enumerable.Range(0, slots.Length)
            .Where(other => StartOf[other] != StartOf[at] && Clock.Overlap(slot, longest[at], slots[other], longest[other]))
            .Select(other => StartOf[other]).Distinct().ToArray())];
    }

    public int[] Capacities { get; }

    /// <summary>For each slot, the first slot that starts with it.</summary>
    public int[] StartOf { get; }

    /// <summary>For each slot, the other starts whose exams could still, or already, be in a room that it needs.</summary>
    public int[][] OverlappingStarts { get; }

    public int[] SlotLengths { get; }

    public int Lengths => lengths.Length;

    /// <summary>By slot and room.</summary>
    public Preferences Closures { get; }

    /// <summary>Where some exam must be alone, an exam with no candidates takes a seat, so that it too is kept out.</summary>
    public int LeastSeats { get; }

    public int LengthOf(int minutes) => minutes == 0 ? -1 : Array.IndexOf(lengths, minutes);

    public bool Overlap(int exam, int slot, int otherExam, int otherSlot) =>
        Clock.Overlap(problem.Slots[slot], Minutes(exam, slot), problem.Slots[otherSlot], Minutes(otherExam, otherSlot));

    private int Minutes(int exam, int slot)
    {
        var plain = problem.Exams[exam].MinutesIn(problem.Slots[slot]);
        var longest = plain;
        foreach (var granted in extraTime[exam])
        {
            longest = Math.Max(longest, granted.Lengthen(plain));
        }

        return longest;
    }
}
