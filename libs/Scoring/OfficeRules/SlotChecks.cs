namespace ExamPlatform.Scoring;

internal sealed class AllowedSlotsCheck(AllowedSlots rule) : Check("allowed-slots", rule)
{
    public override int[] Exams => rule.Exams;

    public override IEnumerable<Violation> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        where !rule.Slots.Contains(layout[exam]!.Slot)
        select new Violation(
            [exam], $"{layout.Code(exam)} is in slot {layout.SlotOf(exam).Code}, which is not one allowed for it");
}

internal sealed class BarredSlotsCheck(BarredSlots rule) : Check("barred-slots", rule)
{
    public override int[] Exams => rule.Exams;

    public override IEnumerable<Violation> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        where rule.Slots.Contains(layout[exam]!.Slot)
        select new Violation([exam], $"{layout.Code(exam)} is in slot {layout.SlotOf(exam).Code}, which is barred to it");
}

internal sealed class EarlyCheck(Early rule) : Check("early", rule)
{
    public override int[] Exams => rule.Exams;

    public override IEnumerable<Violation> Find(Layout layout) =>
        from exam in layout.Placed(rule.Exams)
        let calendar = layout.Problem.Exams[exam].Calendar
        let passed = layout.Problem.Slots.Take(layout[exam]!.Slot).Count(slot => slot.Calendar == calendar)
        where passed > 0
        select new Violation([exam], $"{layout.Code(exam)} should be early, but comes after {Words.Count(passed, "slot")}")
        {
            Count = passed,
        };
}

internal sealed class FrontLoadCheck(FrontLoad rule, Problem problem) : Check("front-load", rule)
{
    private readonly int[] largest =
        [.. Enumerable.Range(0, problem.Exams.Length).OrderByDescending(ProblemIndex.Of(problem).Headcount)
            .Take(rule.LargestExams)];

    public override int[] Exams => largest;

    public override IEnumerable<Violation> Find(Layout layout) =>
        from exam in layout.Placed(largest)
        where layout[exam]!.Slot >= layout.Problem.Slots.Length - rule.LastSlots
        let last = Words.Count(rule.LastSlots, "slot")
        select new Violation([exam], $"{layout.Code(exam)} is among the largest exams, but is in the last {last}");
}
