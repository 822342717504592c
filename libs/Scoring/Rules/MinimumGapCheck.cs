namespace ExamPlatform.Scoring;

internal sealed class MinimumGapCheck(MinimumGap rule) : Check(rule)
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from pair in layout.Conflicts()
        where TooSoon(layout.SlotOf(pair.First), layout.SlotOf(pair.Second))
            || TooSoon(layout.SlotOf(pair.Second), layout.SlotOf(pair.First))
        let exams = new[] { pair.First, pair.Second }
        let students = Phrases.Count(pair.Students, "student")
        select new FoundBreach(exams, $"{layout.Codes(exams)} leave {students} a gap of less than {rule.Minutes} minutes")
        {
            Count = pair.Students,
            Students = [.. layout.SittingBoth(pair.First, pair.Second).Select(student => student.Key)],
        };

    private bool TooSoon(Slot earlier, Slot later) =>
        earlier.Start < later.Start && (later.Start - earlier.Start)?.TotalMinutes - earlier.Minutes < rule.Minutes;
}
