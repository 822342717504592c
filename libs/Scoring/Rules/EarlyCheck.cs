namespace ExamPlatform.Scoring;

internal sealed class EarlyCheck(Early rule) : Check(rule)
{
    public override int[] Exams => rule.Exams;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        let calendar = layout.Problem.Exams[exam].Calendar
        let passed = layout.Problem.Slots.Take(layout[exam]!.Slot).Count(slot => slot.Calendar == calendar)
        where passed > 0
        select new FoundBreach([exam], $"{layout.Code(exam)} should be early, but comes after {Phrases.Count(passed, "slot")}")
        {
            Count = passed,
        };
}
