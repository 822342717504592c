namespace ExamPlatform.Solver;

/// <summary>States one kind of rule as constraints. It is found by its constructor, which takes the rule.</summary>
internal abstract class RuleConstraint
{
    public abstract void AddTo(Constraints constraints);
}

/// <summary>
/// The few shapes that every rule on slots is reduced to. A shape that no rule uses costs the search nothing. A weight of null
/// makes a constraint hard. Rules on rooms come from <see cref="RoomRestrictions"/>.
/// </summary>
internal sealed class Constraints
{
    /// <summary>For what would leave an exam without staff. It is far above what moving an exam usually costs.</summary>
    public const int UnstaffedWeight = 1 << 16;

    private readonly List<(int? Weight, Func<Slot, Slot, bool> Breached)> gapRules = [];

    // One row of the rules table can make thousands of rules with the same test, which share its matrices.
    private readonly Dictionary<Func<Slot, Slot, bool>, (SlotMatrix Broken, SlotMatrix Reversed)> matrices = [];

    public Constraints(Problem problem)
    {
        Problem = problem;
        Slots = new ChoiceCosts(problem.Exams.Length, problem.Slots.Length);
        Unstaffed = new ChoiceCosts(problem.Exams.Length, problem.Slots.Length);
        foreach (var rule in problem.Rules.Where(rule => rule is not RoomRule))
        {
            RuleTypes.Handler<RuleConstraint>(rule, problem).AddTo(this);
        }

        BuiltInConstraints.Add(problem, this);
    }

    public Problem Problem { get; }

    /// <summary>Constraints on the slot of one exam, by exam and slot.</summary>
    public ChoiceCosts Slots { get; }

    /// <summary>By exam and slot: above zero where the exam, even alone, would lack a person or room that it needs.</summary>
    public ChoiceCosts Unstaffed { get; }

    public List<PairConstraint> Pairs { get; } = [];

    /// <summary>Exams to be moved as one group.</summary>
    public List<(int First, int Second)> InOneSlot { get; } = [];

    public List<LoadConstraint> Loads { get; } = [];

    /// <summary>Each student's exams.</summary>
    public IEnumerable<int[]> Students => Problem.Students.Select(student => student.Exams);

    public static IEnumerable<(int, int)> PairsOf(int[] exams) =>
        from first in exams.Distinct() from second in exams.Distinct() where first < second select (first, second);

    /// <summary>A constraint on the slots of any two exams of one student.</summary>
    public void AddGap(int? weight, Func<Slot, Slot, bool> breached) => gapRules.Add((weight, breached));

    /// <summary>A constraint on the slots of each of these pairs of exams.</summary>
    public void AddPairs(
        IEnumerable<(int First, int Second)> pairs, int? weight, Func<Slot, Slot, bool> breached, bool searchOnly = false)
    {
        if (!matrices.TryGetValue(breached, out var known))
        {
            matrices[breached] = known = (
                new SlotMatrix(Problem.Slots, (first, second) => breached(first, second) ? 1 : 0),
                new SlotMatrix(Problem.Slots, (second, first) => breached(first, second) ? 1 : 0));
        }

        var (broken, reversed) = known;
        if (broken.Largest > 0)
        {
            Pairs.AddRange(
                pairs.Select(pair => new PairConstraint(pair.First, pair.Second, broken, reversed, weight, searchOnly)));
        }
    }

    public int GapCost(Slot first, Slot second) =>
        SlotTiming.StartTogether(first, second)
            ? 0
            : Objectives.GapCost(Problem.Settings, first, second)
                + gapRules.Sum(rule => rule.Breached(first, second) ? rule.Weight ?? 0 : 0);

    /// <summary>Whether a student may not have exams in both slots.</summary>
    public bool Clash(Slot first, Slot second) =>
        SlotTiming.StartTogether(first, second) || gapRules.Any(rule => rule.Weight is null && rule.Breached(first, second));
}

/// <summary>If it is <paramref name="SearchOnly"/>, its weight steers the search but is no part of the raw cost.</summary>
internal sealed record PairConstraint(
    int First, int Second, SlotMatrix Broken, SlotMatrix Reversed, int? Weight, bool SearchOnly);
