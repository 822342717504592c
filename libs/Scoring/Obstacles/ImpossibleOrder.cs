namespace ExamPlatform.Scoring;

/// <summary>Pushes each exam as late as the rules of order force it. Circles, and chains too long, run out of slots.</summary>
internal sealed class ImpossibleOrder(Layout layout, ExamDomains domains) : ProofMethod
{
    public override Refutation? Refute(int[] exams, Check[] rules)
    {
        var steps = rules.SelectMany(Steps).Where(step => exams.Contains(step.First) && exams.Contains(step.Then)).ToArray();
        var starts = steps.SelectMany(step => new[] { step.First, step.Then }).Distinct().ToDictionary(
            exam => exam, exam => domains.Slots(exam, rules).Select(layout.Index.StartOf).ToList());
        for (var pushed = true; pushed;)
        {
            pushed = false;
            foreach (var (first, then, later) in steps)
            {
                if (starts[first].Count == 0 || starts[then].Count == 0)
                {
                    return new($"No choice of slots puts {layout.Codes(exams.Order())} in the order that the rules demand", []);
                }

                var earliest = starts[first].Min() + later;
                pushed |= starts[then].RemoveAll(start => start < earliest) > 0;
            }
        }

        return null;
    }

    private static IEnumerable<(int First, int Then, int Later)> Steps(Check check) => check.Rule switch
    {
        Before rule => [(rule.First, rule.Then, 1)],
        ImmediatelyBefore rule => [(rule.First, rule.Then, 1)],
        SameSlot rule => rule.Exams.SelectMany(_ => rule.Exams, (first, then) => (first, then, 0)),
        _ => [],
    };
}
