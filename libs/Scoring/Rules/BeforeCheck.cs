namespace ExamPlatform.Scoring;

internal sealed class BeforeCheck(Before rule) : Check(rule)
{
    public override int[] Exams => [rule.First, rule.Then];

    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        var (first, then) = rule;
        if (layout.BothPlaced(first, then) && layout.StartOf(first) >= layout.StartOf(then))
        {
            yield return new([first, then], $"{layout.Code(first)} should come before {layout.Code(then)}");
        }
    }
}
