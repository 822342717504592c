namespace ExamPlatform.Domain;

/// <summary>
/// When people and rooms are busy. A student's two exams clash when their times, extra time included, overlap. Exams share
/// a room only when they start together; otherwise the room is taken from the start until its last candidate is done.
/// Slots without dates overlap only themselves.
/// </summary>
internal static class SlotTiming
{
    public static bool StartTogether(Slot first, Slot second) =>
        first.Start is null || second.Start is null ? first.Code == second.Code : first.Start == second.Start;

    public static bool Earlier(Slot first, Slot second) =>
        first.Start is null || second.Start is null ? first.Index < second.Index : first.Start < second.Start;

    public static bool Overlap(Slot first, int firstMinutes, Slot second, int secondMinutes) =>
        StartTogether(first, second)
        || (first.Start < second.Start?.AddMinutes(secondMinutes) && second.Start < first.Start?.AddMinutes(firstMinutes));

    public static bool Consecutive(Slot first, Slot second) => first.Day == second.Day && SlotsApart(first, second) == 1;

    /// <summary>Slots of two calendars can share an index without starting together; they count as one apart.</summary>
    public static int SlotsApart(Slot first, Slot second) =>
        StartTogether(first, second) ? 0 : Math.Max(1, Math.Abs(first.Index - second.Index));

    public static int MinutesFor(Accommodation? granted, Exam exam, Slot slot) =>
        granted?.Lengthen(exam.MinutesIn(slot)) ?? exam.MinutesIn(slot);
}
