namespace ExamPlatform.Solver;

/// <summary>
/// A limit on how many of one person's exams may fall in each of some windows of slots, which no matrix of pairs can hold.
/// A breach is each exam beyond the limit.
/// </summary>
/// <param name="People">Each person's exams.</param>
internal sealed record LoadConstraint(IEnumerable<int[]> People, Window[] Windows, int Limit, int? Weight)
{
    /// <summary>Its weight steers the search but is no part of the raw cost.</summary>
    public bool SearchOnly { get; init; }

    /// <summary>At this temperature and above, the search ignores the constraint.</summary>
    public double ActiveBelow { get; init; } = double.PositiveInfinity;
}

/// <summary>The exams in both sets of slots count, but only for someone who has one in the first set.</summary>
internal sealed record Window(int[] Head, int[] Tail)
{
    /// <summary>Each run of so many days, headed by its first.</summary>
    public static Window[] OfDays(Slot[] slots, int days) =>
    [
        .. from day in slots.Select(slot => slot.Day).Distinct()
           let inRun = Enumerable.Range(0, slots.Length).Where(slot => slots[slot].Day >= day && slots[slot].Day - day < days)
               .ToLookup(slot => slots[slot].Day == day)
           select new Window([.. inRun[true]], [.. inRun[false]]),
    ];
}
