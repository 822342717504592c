namespace ExamPlatform.Exports;

/// <summary>One revision of a timetable, with all that an export needs.</summary>
/// <param name="Name">Its name, such as "autumn".</param>
/// <param name="Number">Also the sequence number of its calendar entries.</param>
/// <param name="CommittedAt">Exports show this, never the time at which they were made.</param>
/// <param name="Problem">The data it was made from.</param>
/// <param name="Timetable">Its slots, rooms, seats and duties.</param>
/// <param name="Students">By key. A student who has been erased is missing.</param>
internal sealed record RevisionData(
    string Name,
    int Number,
    DateTimeOffset CommittedAt,
    Problem Problem,
    Timetable Timetable,
    IReadOnlyDictionary<int, StudentIdentity> Students)
{
    public bool HasDates => Problem.Slots.Any(slot => slot.Start is not null);

    public bool RunsPastMidnight() => (
        from placed in Timetable.Placements.Index()
        where placed.Item is not null
        let slot = Problem.Slots[placed.Item!.Slot]
        let grants = ProblemIndex.Of(Problem).Enrolled(placed.Index).Select(student => student.AccommodationIn(placed.Index))
        from granted in grants.Append(null).Distinct()
        select When.Of(Problem, slot, SlotTiming.MinutesFor(granted, Problem.Exams[placed.Index], slot)))
        .Any(when => when.EndDate > when.Date);

    public ExportRefusedException Refusal(ExportRefusal reason, string predicate) =>
        new(reason, $"Revision {Number} of {Name} {predicate}");
}
