namespace ExamPlatform.Scoring;

internal sealed class RoomClosureCheck(RoomClosure rule, Problem problem) : Check(rule)
{
    private readonly int[] longest = Cutoff.LongestExams(problem.Slots, rule.Slots, rule.Cutoffs);

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed()
        let slot = layout[exam]!.Slot
        where longest[slot] < 0 || (layout.Version >= ScoringVersion.Second && layout.Index.LongestMinutes(exam) > longest[slot])
        from room in layout.Shares(exam).Where(share => Minutes(layout, exam, share.Apart) > longest[slot])
            .Select(share => share.Room).Intersect(rule.Rooms)
        let when = longest[slot] < 0 ? "is closed" : "closes before the exam is over"
        select new FoundBreach(
            [exam], $"{layout.Code(exam)} is in {layout.RoomCode(room)}, which {when} in slot {layout.SlotCode(slot)}");

    /// <summary>
    /// Any of those seated apart, or any of the others, may be in the room: a cost does not depend on the seats.
    /// </summary>
    private int Minutes(Layout layout, int exam, bool apart) => layout.Index.Accommodated(exam)
        .Where(student => student.SeatedApartIn(exam) == apart).Select(student => student.AccommodationIn(exam)).Append(null)
        .Max(granted => SlotTiming.MinutesFor(granted, problem.Exams[exam], layout.SlotOf(exam)));
}
