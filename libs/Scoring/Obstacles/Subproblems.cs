namespace ExamPlatform.Scoring;

/// <summary>
/// Chooses small sets of exams that may be to blame for an unplaced one. A poor choice loses a proof, but
/// cannot make a false one.
/// </summary>
internal sealed class Subproblems(Layout layout, Check[] rules, ExamDomains domains)
{
    private const double RuleLink = 8;
    private const double SlotLink = 2;
    private const double RestrictedFactor = 4;

    private readonly ILookup<int, Check> naming = Check.ByExam(rules);

    /// <summary>Unplaced exams that have a proof of their own, which would only be found again.</summary>
    public HashSet<int> Explained { get; } = [];

    /// <summary>Exams that all share students with one another, this one first.</summary>
    public int[] Clique(int exam)
    {
        var clique = new List<int> { exam };
        var candidates = Neighbours(exam).ToHashSet();
        while (candidates.Count > 0)
        {
            clique.Add(candidates.Order().MaxBy(candidate => Neighbours(candidate).Count(candidates.Contains)));
            candidates.IntersectWith(Neighbours(clique[^1]));
        }

        return [.. clique];
    }

    /// <summary>
    /// This exam, then each time the one most tightly bound to those before it, by rules, students or scarce slots.
    /// </summary>
    public int[] Nearest(int exam, int count)
    {
        var links = new double[layout.Problem.Exams.Length];
        var slots = domains.Slots(exam, rules);
        var rivals = layout.Exams().Where(other => layout[other] is not { } placed || slots.Contains(placed.Slot));
        Link(rivals, SlotLink / Math.Max(1, slots.Length));

        var chosen = new List<int> { exam };
        while (chosen.Count < count)
        {
            Link(Neighbours(chosen[^1]), 1);
            foreach (var rule in naming[chosen[^1]])
            {
                Link(rule.Exams, RuleLink / Math.Max(1, rule.Exams.Length - 1));
            }

            var next = layout.Exams().Where(other => links[other] > 0).Except(chosen).Except(Explained)
                .OrderByDescending(other => links[other] * (naming.Contains(other) ? RestrictedFactor : 1))
                .FirstOrDefault(other => domains.Slots(other, rules).Length > 0, -1);
            if (next < 0)
            {
                break;
            }

            chosen.Add(next);
        }

        return [.. chosen];

        void Link(IEnumerable<int> others, double strength)
        {
            foreach (var other in others)
            {
                links[other] += strength;
            }
        }
    }

    private IEnumerable<int> Neighbours(int exam) => layout.ConflictMatrix.Neighbours(exam).Select(neighbour => neighbour.Exam);
}
