namespace ExamPlatform.Solver;

/// <summary>A problem in the form that the search reads. It never changes, so threads share it.</summary>
internal sealed class Instance
{
    /// <summary>The search scales costs down so that none is above this, and a penalty can always outweigh it.</summary>
    public const int MaxCost = 1 << 20;

    public Instance(Problem problem, StartingPoint start)
    {
        var constraints = new Constraints(problem);
        Problem = problem;
        NoSlot = problem.Slots.Length;
        Rooms = new RoomData(problem, constraints);
        Groups = new ExamGroups(constraints, start, Rooms);
        Conflicts = new ConflictGraph(problem, Groups);
        TrueGaps = new SlotMatrix(problem.Slots, constraints.GapCost);
        var scale = Math.Min(1, MaxCost / (1.0 + ((double)TrueGaps.Largest * Conflicts.Shared.DefaultIfEmpty().Max())));
        Gaps = scale == 1 ? TrueGaps : new(problem.Slots, (a, b) => (int)Math.Ceiling(scale * constraints.GapCost(a, b)));
        Clashes = new SlotMatrix(problem.Slots, (first, second) => constraints.Clash(first, second) ? 1 : 0);
        var slots = Enumerable.Range(0, NoSlot).ToArray();
        var meanSquareGap = slots.SelectMany(a => slots.Select(b => Math.Pow(Gaps[a, b], 2))).DefaultIfEmpty().Average();
        CostSpreads = [.. Groups.All.Select((_, at) =>
            Math.Sqrt(meanSquareGap * Conflicts.Shared[Conflicts.First[at]..Conflicts.First[at + 1]].Sum(n => (double)n * n)))];
        ClashingSlots = [.. slots.Select(slot => slots.Where(other => Clashes[slot, other] > 0).ToArray()), []];
        Arcs = new ConstraintGraph(constraints.Pairs, Groups);
        Loads = [.. constraints.Loads.Select(make => make(this))];
    }

    public Problem Problem { get; }

    /// <summary>The slot of an unplaced exam group, which is also the number of real slots.</summary>
    public int NoSlot { get; }

    public ExamGroups Groups { get; }

    public ConflictGraph Conflicts { get; }

    /// <summary>The cost of one student's two exams, by their slots.</summary>
    public SlotMatrix TrueGaps { get; }

    /// <summary><see cref="TrueGaps"/> as the search sees them, scaled down if need be to <see cref="MaxCost"/>.</summary>
    public SlotMatrix Gaps { get; }

    /// <summary>By group: about the standard deviation of its gap costs when its neighbours are in random slots.</summary>
    public double[] CostSpreads { get; }

    /// <summary>1 where a student may not have exams in both slots.</summary>
    public SlotMatrix Clashes { get; }

    public int[][] ClashingSlots { get; }

    public ConstraintGraph Arcs { get; }

    public LoadConstraint[] Loads { get; }

    public RoomData Rooms { get; }
}
