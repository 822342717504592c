namespace ExamPlatform.Scoring;

/// <summary>Each student's own part of the costs: their gaps, and their breaches of weighted rules about students.</summary>
internal sealed class StudentCosts
{
    private readonly Layout layout;
    private readonly GapCost[] gaps;
    private readonly Dictionary<int, int> clashes;
    private readonly ILookup<int, (string Rule, long Cost)> breaches;

    public StudentCosts(Layout layout)
    {
        var criteria = Criteria.Of(layout.Problem);
        this.layout = layout;
        gaps = criteria.Gaps;
        clashes = new Clash().Find(layout).SelectMany(clash => clash.Students).CountBy(student => student).ToDictionary();
        breaches = (
            from rule in criteria.Costs.OfType<WeightedRule>()
            from breach in rule.Check.Find(layout)
            from student in breach.Students
            select (Student: student, rule.Name, Cost: rule.Weight * breach.Count / breach.Students.Length))
            .ToLookup(breach => breach.Student, breach => (breach.Name, breach.Cost));
    }

    public StudentOutcome[] Worst(int count) =>
    [
        .. layout.Problem.Students
            .Select(student => (Student: student, Rank: Rank(student)))
            .Where(entry => entry.Rank != (0, 0))
            .OrderByDescending(entry => entry.Rank)
            .Take(count)
            .Select(entry => Describe(entry.Student)),
    ];

    private (int Clashes, long Cost) Rank(Student student) =>
        (clashes.GetValueOrDefault(student.Key), Costs(student).Sum(cost => cost.Cost));

    private StudentOutcome Describe(Student student) => new(
        student.Key,
        [.. student.Exams.Where(layout.IsPlaced).OrderBy(exam => layout[exam]!.Slot)],
        Costs(student).AggregateBy(cost => cost.Name, 0L, (sum, cost) => sum + cost.Cost)
            .Where(cost => cost.Value != 0).ToDictionary(),
        clashes.GetValueOrDefault(student.Key));

    private IEnumerable<(string Name, long Cost)> Costs(Student student)
    {
        Slot[] slots = [.. student.Exams.Where(layout.IsPlaced).Select(layout.SlotOf)];
        return gaps.Select(gap => (gap.Name, Between(gap, slots))).Concat(breaches[student.Key]);
    }

    private static long Between(GapCost gap, Slot[] slots)
    {
        long cost = 0;
        for (var first = 0; first < slots.Length; first++)
        {
            for (var second = first + 1; second < slots.Length; second++)
            {
                cost += gap.Between(slots[first], slots[second]);
            }
        }

        return cost;
    }
}
