namespace ExamPlatform.Solver;

/// <summary>A problem in the form that the search reads. It never changes, so threads share it.</summary>
internal sealed class Puzzle
{
    /// <summary>No one cost is priced above this, so that a fine can always outweigh it.</summary>
    public const int DearestCost = 1 << 20;

    public Puzzle(Problem problem, Commitments commitments)
    {
        var demands = RuleBook.Read(problem);
        Problem = problem;
        Nowhere = problem.Slots.Length;
        Halls = new Halls(problem, demands);
        Sittings = new Sittings(problem, demands, commitments, Halls);
        Conflicts = new ConflictGraph(problem, Sittings);
        TrueGaps = new SlotTable(problem.Slots, demands.GapCost);
        var scale = Math.Min(1, DearestCost / (1.0 + ((double)TrueGaps.Largest * Conflicts.Shared.DefaultIfEmpty().Max())));
        Gaps = scale == 1 ? TrueGaps : new(problem.Slots, (a, b) => (int)Math.Ceiling(scale * demands.GapCost(a, b)));
        TooNear = new SlotTable(problem.Slots, (first, second) => demands.TooNear(first, second) ? 1 : 0);
        var slots = Enumerable.Range(0, Nowhere).ToArray();
        var meanSquareGap = slots.SelectMany(a => slots.Select(b => Math.Pow(Gaps[a, b], 2))).DefaultIfEmpty().Average();
        Stakes = [.. Sittings.All.Select((_, at) =>
            Math.Sqrt(meanSquareGap * Conflicts.Shared[Conflicts.First[at]..Conflicts.First[at + 1]].Sum(n => (double)n * n)))];
        SlotsTooNear = [.. slots.Select(slot => slots.Where(other => TooNear[slot, other] > 0).ToArray()), []];
        Links = new Links(demands.Pairs, Sittings);
        LoadRules = [.. demands.Loads.Select(make => make(this))];
    }

    public Problem Problem { get; }

    /// <summary>The slot of an unplaced sitting, which is also the number of real slots.</summary>
    public int Nowhere { get; }

    public Sittings Sittings { get; }

    public ConflictGraph Conflicts { get; }

    /// <summary>The cost of one student's two exams, by their slots.</summary>
    public SlotTable TrueGaps { get; }

    /// <summary>As the search prices them: <see cref="TrueGaps"/>, scaled down if need be to <see cref="DearestCost"/>.</summary>
    public SlotTable Gaps { get; }

    /// <summary>By sitting: how much its gap costs vary from slot to slot when its neighbours are placed by lot.</summary>
    public double[] Stakes { get; }

    /// <summary>1 where a student may not have exams in both slots: a clash.</summary>
    public SlotTable TooNear { get; }

    public int[][] SlotsTooNear { get; }

    public Links Links { get; }

    public LoadRule[] LoadRules { get; }

    public Halls Halls { get; }
}
