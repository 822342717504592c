namespace ExamPlatform.ExamDay.Booking;

/// <summary>
/// Slots of two calendars that start together share rooms, seat numbers and invigilators, so all three go by start. A start
/// is named by the first slot that has it.
/// </summary>
internal sealed class StartTimes
{
    private readonly int[] starts;
    private readonly int[][] near;

    public StartTimes(Problem problem)
    {
        var slots = problem.Slots;
        starts = Array.ConvertAll(slots, slot => Array.FindIndex(slots, other => SlotTiming.StartTogether(slot, other)));
        var longest = LongestSitting(problem);
        var distinct = starts.Distinct().ToArray();
        near = Array.ConvertAll(starts, own =>
            Array.FindAll(distinct, other => other != own && SlotTiming.Overlap(slots[own], longest, slots[other], longest)));
    }

    public int Of(int slot) => starts[slot];

    /// <summary>The other starts that a sitting in the slot could overlap, if one of the two lasted long enough.</summary>
    public int[] Near(int slot) => near[slot];

    private static int LongestSitting(Problem problem)
    {
        int[] lengths = [0, .. problem.Exams.Select(exam => exam.Minutes), .. problem.Slots.Select(slot => slot.Minutes)];
        var minutes = lengths.Max();
        var longest = minutes;
        foreach (var student in problem.Students)
        {
            longest = Math.Max(longest, student.Accommodation?.Lengthen(minutes) ?? 0);
            foreach (var granted in student.ExamAccommodations ?? [])
            {
                longest = Math.Max(longest, granted.Accommodation.Lengthen(minutes));
            }
        }

        return longest;
    }
}
