namespace ExamPlatform.Scoring;

/// <summary>Looks for a proof around one unplaced exam, then drops every exam and rule that the proof can do without.</summary>
internal sealed class Prover
{
    private const int StudentsTried = 5;
    private static readonly int[] SubproblemSizes = [2, 4, 8, 16, 32];

    private readonly Layout layout;
    private readonly Func<bool> outOfTime;
    private readonly Check[] rules;
    private readonly Subproblems subproblems;
    private readonly ProofMethod load;
    private readonly ProofMethod order;
    private readonly ProofMethod seats;
    private readonly ProofMethod search;

    /// <param name="outOfTime">Once it is true, only what is quick is proved.</param>
    public Prover(Layout layout, Func<bool> outOfTime)
    {
        var pins =
            from exam in layout.Placed()
            where layout[exam]!.Pinned
            let pin = new AllowedSlots([exam], [layout[exam]!.Slot]) { Source = $"{layout.Code(exam)} is pinned", Pin = true }
            select new AllowedSlotsCheck(pin);
        (this.layout, this.outOfTime) = (layout, outOfTime);
        rules = [.. Criteria.Of(layout.Problem).HardRules.Where(check => check is not Unplaced), .. pins];
        var domains = new ExamDomains(layout.Problem, rules);
        subproblems = new Subproblems(layout, rules, domains);
        load = new TooManyExams(layout, domains);
        order = new ImpossibleOrder(layout, domains);
        seats = new TooFewSeats(layout, domains);
        search = new ExhaustiveSearch(layout.Problem, domains, outOfTime);
    }

    public Obstacle? Prove(int exam) => FirstProof(Attempts(exam).TakeWhile((_, tried) => tried == 0 || !outOfTime()));

    public Obstacle? ProveAlone(int exam) => FirstProof([(search, [exam])]);

    public Obstacle? ProveTooManyForOneStudent(int[] exams) => FirstProof([(load, exams)]);

    public Obstacle? ProveOutOfOrder(int[] exams) => FirstProof([(order, exams)]);

    /// <param name="reason">A sentence without its full stop.</param>
    public static Obstacle Proof(string reason, string[] exams, int[] students, IEnumerable<Check> rules)
    {
        string[] labels = [.. rules.Select(check => check.Label).Distinct()];
        var under = labels is [] ? "" : $" {(labels.Length == 1 ? "Rule" : "Rules")}: {Phrases.List(labels)}.";
        return new Obstacle(Proved: true, $"Proved impossible. {reason}.{under}", exams, students, labels);
    }

    private static Check[] Relevant(Check[] checks, int[] exams) =>
        Array.FindAll(checks, check => check.Exams.Length == 0 || check.Exams.Any(exams.Contains));

    private Obstacle? FirstProof(IEnumerable<(ProofMethod ProofMethod, int[] Exams)> attempts)
    {
        foreach (var (method, exams) in attempts)
        {
            var relevant = Relevant(rules, exams);
            if (method.Refute(exams, relevant) is { } refutation)
            {
                return Shrink(method, exams, relevant, refutation);
            }
        }

        return null;
    }

    /// <summary>The cheap arguments, and those that read best, come first.</summary>
    private IEnumerable<(ProofMethod ProofMethod, int[] Exams)> Attempts(int exam)
    {
        yield return (search, [exam]);
        foreach (var student in layout.Index.Enrolled(exam).OrderByDescending(student => student.Exams.Length)
            .Take(StudentsTried))
        {
            yield return (load, [exam, .. student.Exams.Except([exam])]);
        }

        yield return (load, subproblems.Clique(exam));
        var nearest = subproblems.Nearest(exam, SubproblemSizes[^1]);
        yield return (order, nearest);
        foreach (var size in SubproblemSizes.Select(size => Math.Min(size, nearest.Length)).Distinct())
        {
            yield return (seats, nearest[..size]);
            yield return (search, nearest[..size]);
        }
    }

    private Obstacle Shrink(ProofMethod method, int[] exams, Check[] needed, Refutation refutation)
    {
        foreach (var spare in Enumerable.Reverse(exams).TakeWhile(_ => !outOfTime()))
        {
            int[] fewer = [.. exams.Except([spare])];
            if (fewer.Length > 0 && method.Refute(fewer, needed) is { } shorter)
            {
                (exams, refutation) = (fewer, shorter);
            }
        }

        needed = Relevant(needed, exams);
        foreach (var spare in needed)
        {
            Check[] fewer = [.. needed.Except([spare])];
            if (method.Refute(exams, fewer) is { } shorter)
            {
                (needed, refutation) = (fewer, shorter);
            }
        }

        subproblems.Explained.UnionWith(exams.Where(exam => !layout.IsPlaced(exam)));
        return Proof(refutation.Reason, [.. exams.Order().Select(layout.Code)], Witnesses(refutation.Ties), needed);
    }

    /// <summary>A few students who between them sit every tied set of exams.</summary>
    private int[] Witnesses(IEnumerable<int[]> ties)
    {
        var uncovered = ties.Select(tie => layout.Index.Enrolled(tie[0]).Where(student => tie.All(student.Exams.Contains))
            .Select(student => student.Key).ToArray()).Where(students => students.Length > 0).ToList();
        var witnesses = new List<int>();
        while (uncovered.Count > 0)
        {
            var witness = uncovered.SelectMany(keys => keys).CountBy(key => key).MaxBy(student => student.Value).Key;
            witnesses.Add(witness);
            uncovered.RemoveAll(students => students.Contains(witness));
        }

        return [.. witnesses.Order()];
    }
}
