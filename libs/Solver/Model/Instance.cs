namespace ExamPlatform.Solver;

/// <summary>What a search lowers.</summary>
internal enum Goal
{
    /// <summary>The raw cost. Exam groups that are placed stay placed.</summary>
    Cost,

    /// <summary>
    /// The importance of what is left out. Having no slot is then a choice like any other, and the only costly one.
    /// </summary>
    Placement,
}

/// <summary>A problem in the form that the search reads. It never changes, so threads share it.</summary>
internal sealed class Instance
{
    public Instance(Problem problem, StartingPoint start, Goal goal = Goal.Cost)
    {
        problem = goal == Goal.Cost ? problem : WithoutCosts(problem);
        var constraints = new Constraints(problem);
        (Problem, Start, Goal, NoSlot) = (problem, start, goal, problem.Slots.Length);
        Rooms = new RoomData(constraints, start, goal);
        Groups = new ExamGroups(constraints, start, Rooms, goal);
        Conflicts = new ConflictGraph(problem, Groups);
        TrueGaps = new SlotMatrix(problem.Slots, constraints.GapCost);
        var scale = TableBounds.GapScale(Conflicts, TrueGaps.Largest);
        Gaps = scale == 1 ? TrueGaps : new(problem.Slots, (a, b) => (int)Math.Ceiling(scale * constraints.GapCost(a, b)));
        Clashes = new SlotMatrix(problem.Slots, (first, second) => constraints.Clash(first, second) ? 1 : 0);
        var slots = Enumerable.Range(0, NoSlot).ToArray();

        // To the estimates that temperatures and weights come from, a weighted limit is like a gap cost within each window.
        var limits = constraints.Loads.Where(load => load is { Weight: > 0, SearchOnly: false, Windows: not [] })
            .Select(load => (
                PerPair: (double)load.Weight!.Value / load.Limit,
                Chance: load.Windows.Average(window => window.Head.Length + window.Tail.Length) / NoSlot))
            .ToArray();
        (LoadCostPerPair, MeanLoadCostPerPair) =
            (limits.Sum(limit => limit.PerPair), limits.Sum(limit => limit.PerPair * limit.Chance));
        var meanSquareGap = slots.SelectMany(a => slots.Select(b => Math.Pow(Gaps[a, b], 2))).DefaultIfEmpty().Average()
            + limits.Sum(limit => limit.PerPair * limit.PerPair * limit.Chance);
        CostSpreads = [.. Groups.All.Select((group, at) => group.SlotCosts[NoSlot]
            + Math.Sqrt(meanSquareGap * Conflicts.Shared[Conflicts.First[at]..Conflicts.First[at + 1]].Sum(n => (double)n * n)))];
        ClashingSlots = [.. slots.Select(slot => slots.Where(other => Clashes[slot, other] > 0).ToArray()), []];
        Arcs = new ConstraintGraph(constraints.Pairs, Groups);
        Loads = [.. constraints.Loads.Where(load => load.Windows is not []).Select(load => new LoadData(load, Groups, NoSlot))
            .Where(load => load.Scopes is not [])];
        Bounds = new TableBounds(Conflicts, Arcs, Loads);
    }

    public Problem Problem { get; }

    public StartingPoint Start { get; }

    public Goal Goal { get; }

    /// <summary>The slot of an unplaced exam group, which is also the number of real slots.</summary>
    public int NoSlot { get; }

    public ExamGroups Groups { get; }

    public ConflictGraph Conflicts { get; }

    /// <summary>The cost of one student's two exams, by their slots.</summary>
    public SlotMatrix TrueGaps { get; }

    /// <summary><see cref="TrueGaps"/> as the search sees them, scaled down if need be to fit the cost table.</summary>
    public SlotMatrix Gaps { get; }

    /// <summary>
    /// By group: how much its cost can vary. That is about the standard deviation of its gap costs when its neighbours are in
    /// random slots or, where the goal is placement, what leaving it out costs.
    /// </summary>
    public double[] CostSpreads { get; }

    /// <summary>1 where a student may not have exams in both slots.</summary>
    public SlotMatrix Clashes { get; }

    /// <summary>About what weighted load constraints charge for one student's two exams, when they are near each other.</summary>
    public double LoadCostPerPair { get; }

    /// <summary>The same when they are in random slots.</summary>
    public double MeanLoadCostPerPair { get; }

    public int[][] ClashingSlots { get; }

    public ConstraintGraph Arcs { get; }

    public LoadData[] Loads { get; }

    public RoomData Rooms { get; }

    public TableBounds Bounds { get; }

    /// <summary>The hard rules alone. ITC2007's objective with no weights charges nothing for gaps.</summary>
    private static Problem WithoutCosts(Problem problem) => problem with
    {
        Slots = Array.ConvertAll(problem.Slots, slot => slot with { Penalty = 0 }),
        Rooms = Array.ConvertAll(problem.Rooms, room => room with { Penalty = 0 }),
        Rules = Array.FindAll(problem.Rules, rule => rule.Weight is null),
        Staff = [],
        Settings = problem.Settings with
        {
            Objective = Objective.Itc2007,
            TwoInARow = 0,
            TwoInADay = 0,
            SpreadPeriods = 0,
            MixedDurations = 0,
        },
    };
}
