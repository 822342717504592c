namespace ExamPlatform.Scoring;

internal sealed class FrontLoadCheck(FrontLoad rule, Problem problem) : Check(rule)
{
    private readonly int[] largest =
        [.. Enumerable.Range(0, problem.Exams.Length).OrderByDescending(ProblemIndex.Of(problem).Headcount)
            .Take(rule.LargestExams)];

    public override int[] Exams => largest;

    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from exam in layout.Placed(largest)
        where layout[exam]!.Slot >= layout.Problem.Slots.Length - rule.LastSlots
        let last = Phrases.Count(rule.LastSlots, "slot")
        select new FoundBreach([exam], $"{layout.Code(exam)} is among the largest exams, but is in the last {last}");
}
