namespace ExamPlatform.Solver;

/// <summary>What the search moves: an exam, or several that must share a slot.</summary>
/// <param name="Needs">Those of its exams, in the order in which they take rooms. None in a problem with no rooms.</param>
/// <param name="OpenSlots">The slots that no hard rule bars it from.</param>
/// <param name="IsOpen">The same by slot. <see cref="Instance.NoSlot"/> is open where the goal is placement.</param>
/// <param name="SlotCosts">What it costs in each slot whatever else is placed.</param>
/// <param name="Unstaffed">By slot: whether one of its exams would lack a person or a room that it needs on the day.</param>
internal sealed record ExamGroup(
    int[] Exams, int Headcount, RoomNeed[] Needs, int[] OpenSlots, bool[] IsOpen, long[] SlotCosts, bool[] Unstaffed, bool Fixed)
{
    /// <summary>What leaving it out loses: its candidates, and one for each exam so that an empty one counts too.</summary>
    public int Importance => Headcount + Exams.Length;

    /// <summary>The slot that a timetable gives one of its exams, if that is still open to it.</summary>
    public int? SlotIn(Timetable timetable) =>
        Exams.Select(exam => timetable.Placements[exam]?.Slot).FirstOrDefault(slot => slot is { } at && IsOpen[at]);
}
