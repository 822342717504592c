namespace ExamPlatform.Domain;

/// <summary>A room or a person is there when a slot starts, but only for so many minutes.</summary>
internal readonly record struct Cutoff(int Slot, int Minutes)
{
    /// <summary>
    /// By slot, the longest that an exam may last, extra time included, without running into a time when a room is closed or a
    /// person is away: a later one of those slots in its own calendar, or a cutoff. It is negative in those slots themselves.
    /// </summary>
    public static int[] LongestExams(Slot[] slots, int[] away, Cutoff[]? cutoffs)
    {
        var longest = Array.ConvertAll(slots, _ => int.MaxValue);
        Array.ForEach(away, slot => longest[slot] = -1);
        var nextAway = new Dictionary<string, DateTime?>();
        for (var at = slots.Length - 1; at >= 0 && away.Length > 0; at--)
        {
            if (longest[at] < 0)
            {
                nextAway[slots[at].Calendar] = slots[at].Start;
            }
            else if (nextAway.GetValueOrDefault(slots[at].Calendar) - slots[at].Start is { Ticks: > 0 } until)
            {
                longest[at] = (int)Math.Min(until.TotalMinutes, int.MaxValue);
            }
        }

        Array.ForEach(cutoffs ?? [], cutoff => longest[cutoff.Slot] = Math.Min(longest[cutoff.Slot], cutoff.Minutes));
        return longest;
    }
}
