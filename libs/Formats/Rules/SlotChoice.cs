namespace ExamPlatform.Formats;

/// <summary>
/// What a list of times leaves open: for each slot, the longest exam that would keep out of the times if they are barred, or
/// within them if they are allowed.
/// </summary>
internal sealed record SlotChoice(Slot[] Slots, int[] Longest)
{
    public const int AnyLength = int.MaxValue;

    public static SlotChoice Everywhere(Slot[] slots, int longest) => new(slots, Array.ConvertAll(slots, _ => longest));

    /// <summary>The slots that are open from start to end.</summary>
    public int[] Open() => [.. Enumerable.Range(0, Slots.Length).Where(IsOpen)];

    public int[] Closed() => [.. Enumerable.Range(0, Slots.Length).Where(slot => !IsOpen(slot))];

    /// <summary>The limits in open slots that the closed slots after them do not already set. Null if there are none.</summary>
    public Cutoff[]? Cutoffs()
    {
        var implied = Cutoff.LongestExams(Slots, Closed(), cutoffs: null);
        Cutoff[] cutoffs =
            [.. Open().Where(slot => Longest[slot] < implied[slot]).Select(slot => new Cutoff(slot, Longest[slot]))];
        return cutoffs is [] ? null : cutoffs;
    }

    /// <summary>What both leave open.</summary>
    public SlotChoice Intersect(SlotChoice other) => new(Slots, [.. Longest.Zip(other.Longest, Math.Min)]);

    /// <summary>What either leaves open.</summary>
    public SlotChoice Union(SlotChoice other) => new(Slots, [.. Longest.Zip(other.Longest, Math.Max)]);

    public bool SameAs(SlotChoice other) => Longest.AsSpan().SequenceEqual(other.Longest);

    private bool IsOpen(int slot) => Math.Max(1, Slots[slot].Minutes) <= Longest[slot];
}
