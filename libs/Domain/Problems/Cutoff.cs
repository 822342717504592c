namespace ExamPlatform.Domain;

/// <summary>A room or a person is there when a slot starts, but only for so many minutes.</summary>
internal readonly record struct Cutoff(int Slot, int Minutes)
{
    /// <summary>
    /// By slot, the longest that an exam may last, extra time included, without running into a time when a room is closed or a
    /// person is away. That is at its slot's cutoff, or in a later slot of its calendar that is among those away: at that slot's
    /// cutoff if it has one, and otherwise at its start. It is negative in those slots themselves.
    /// </summary>
    public static int[] LongestExams(Slot[] slots, int[] away, Cutoff[]? cutoffs)
    {
        var longest = Array.ConvertAll(slots, _ => int.MaxValue);
        Array.ForEach(away, slot => longest[slot] = 0);
        Array.ForEach(cutoffs ?? [], cutoff => longest[cutoff.Slot] = cutoff.Minutes);
        var (isAway, nextAway) = (away.ToHashSet(), new Dictionary<string, DateTime?>());
        for (var at = slots.Length - 1; at >= 0 && away.Length > 0; at--)
        {
            if (nextAway.GetValueOrDefault(slots[at].Calendar) - slots[at].Start is { Ticks: > 0 } until)
            {
                longest[at] = (int)Math.Min(until.TotalMinutes, longest[at]);
            }

            if (isAway.Contains(at))
            {
                (nextAway[slots[at].Calendar], longest[at]) = (slots[at].Start?.AddMinutes(longest[at]), -1);
            }
        }

        return longest;
    }
}
