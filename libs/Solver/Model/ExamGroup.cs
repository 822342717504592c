namespace ExamPlatform.Solver;

/// <summary>What the search moves: an exam, or several that must share a slot.</summary>
/// <param name="FirstPart">Its parts stand together in <see cref="ExamGroups.Parts"/>, largest first.</param>
/// <param name="OpenSlots">The slots that no hard rule bars it from.</param>
/// <param name="IsOpen">The same by slot, <see cref="Instance.NoSlot"/> included.</param>
/// <param name="SlotCosts">What it costs in each slot whatever else is placed.</param>
internal sealed record ExamGroup(
    int[] Exams, int Headcount, int FirstPart, int EndPart, int[] OpenSlots, bool[] IsOpen, long[] SlotCosts, bool Fixed)
{
    public IEnumerable<int> Parts => Enumerable.Range(FirstPart, EndPart - FirstPart);

    /// <summary>The slot that a timetable gives one of its exams, if that is still open to it.</summary>
    public int? SlotIn(Timetable timetable) =>
        Exams.Select(exam => timetable.Placements[exam]?.Slot).FirstOrDefault(slot => slot is { } at && IsOpen[at]);
}
