namespace ExamPlatform.Formats;

/// <summary>
/// What a list of times leaves open: for each slot, the longest exam that would keep out of the times if they are barred, or
/// within them if they are allowed.
/// </summary>
internal sealed record SlotChoice(Slot[] Slots, int[] Longest)
{
    public const int AnyLength = int.MaxValue;

    /// <summary>Allowed hours that begin after a slot has started, in minutes from its start.</summary>
    public (int Slot, int From, int To)[] Later { get; init; } = [];

    public static SlotChoice Everywhere(Slot[] slots, int longest) => new(slots, Array.ConvertAll(slots, _ => longest));

    /// <summary>The slots that are open from start to end.</summary>
    public int[] Open() => [.. Enumerable.Range(0, Slots.Length).Where(IsOpen)];

    public int[] Closed() => [.. Enumerable.Range(0, Slots.Length).Where(slot => !IsOpen(slot))];

    /// <summary>The limits that the closed slots do not already imply. Null if there are none.</summary>
    public Cutoff[]? Cutoffs()
    {
        Cutoff[] inClosed = [.. Closed().Where(slot => Longest[slot] > 0).Select(CutoffIn)];
        var implied = Cutoff.LongestExams(Slots, Closed(), inClosed);
        Cutoff[] all =
            [.. Open().Where(slot => Longest[slot] < implied[slot]).Select(CutoffIn).Concat(inClosed).OrderBy(one => one.Slot)];
        return all is [] ? null : all;
    }

    /// <summary>What both leave open.</summary>
    public SlotChoice Intersect(SlotChoice other) =>
        new(Slots, [.. Longest.Zip(other.Longest, Math.Min)]) { Later = [.. LaterWithin(other), .. other.LaterWithin(this)] };

    /// <summary>What either leaves open. An exam in an open slot can run on from one range of hours into the next.</summary>
    public SlotChoice Union(SlotChoice other)
    {
        var either = new SlotChoice(Slots, [.. Longest.Zip(other.Longest, Math.Max)]) { Later = [.. Later.Union(other.Later)] };
        foreach (var (slot, from, to) in either.Later.OrderBy(hours => hours.From))
        {
            if (either.IsOpen(slot) && from <= either.Longest[slot])
            {
                either.Longest[slot] = Math.Max(either.Longest[slot], to);
            }
        }

        return either;
    }

    public bool SameAs(SlotChoice other) => Longest.AsSpan().SequenceEqual(other.Longest);

    private Cutoff CutoffIn(int slot) => new(slot, Longest[slot]);

    private IEnumerable<(int, int, int)> LaterWithin(SlotChoice other) =>
        Later.Where(hours => hours.To <= other.Longest[hours.Slot]);

    private bool IsOpen(int slot) => Math.Max(1, Slots[slot].Minutes) <= Longest[slot];
}
