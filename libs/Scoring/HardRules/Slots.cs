namespace ExamPlatform.Scoring;

/// <summary>Equation 1.</summary>
internal sealed class Unplaced() : Check("unplaced")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Exams()
        where !layout.IsPlaced(exam)
        select new FoundBreach([exam], $"{layout.Code(exam)} has no slot");
}

internal sealed class SlotLength() : Check("slot-length")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed()
        let slot = layout.SlotOf(exam)
        let minutes = layout.Problem.Exams[exam].Minutes
        where slot.Minutes > 0 && minutes > slot.Minutes
        select new FoundBreach(
            [exam], $"{layout.Code(exam)} lasts {minutes} minutes, but slot {slot.Code} has only {slot.Minutes}");
}

internal sealed class SlotCalendar() : Check("slot-calendar")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed()
        where layout.SlotOf(exam).Calendar != layout.Problem.Exams[exam].Calendar
        select new FoundBreach(
            [exam], $"{layout.Code(exam)} is in slot {layout.SlotOf(exam).Code}, which is on another calendar");
}

/// <summary>Equation 5. A breach is a slot over the limit.</summary>
internal sealed class SeatLimitCheck(int limit) : Check("seat-limit")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from slot in layout.Placed().Select(exam => layout[exam]!.Slot).Distinct().Order()
        let exams = layout.ExamsIn(slot)
        let seats = exams.Sum(exam => (long)layout.Index.Headcount(exam))
        where seats > limit
        select new FoundBreach(
            [.. exams.Order()], $"Slot {layout.SlotCode(slot)} has {seats} candidates, over the limit of {limit}");
}
