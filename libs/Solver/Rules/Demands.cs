namespace ExamPlatform.Solver;

/// <summary>The few shapes that every rule is reduced to. A shape that no rule uses costs the search nothing.</summary>
internal sealed class Demands(Problem problem)
{
    private readonly List<(int? Weight, Func<Slot, Slot, bool> Breached)> gapRules = [];

    /// <summary>By exam and slot.</summary>
    public Preferences Slots { get; } = new(problem.Exams.Length, problem.Slots.Length);

    /// <summary>By exam and room.</summary>
    public Preferences Rooms { get; } = new(problem.Exams.Length, problem.Rooms.Length);

    /// <summary>By slot and room.</summary>
    public Preferences Closures { get; } = new(problem.Slots.Length, problem.Rooms.Length);

    public bool[] Alone { get; } = new bool[problem.Exams.Length];

    public long[] SharingCosts { get; } = new long[problem.Exams.Length];

    public List<(int First, int Second)> Together { get; } = [];

    public List<PairDemand> Pairs { get; } = [];

    public List<Func<Puzzle, LoadRule>> Loads { get; } = [];

    /// <summary>A rule on the slots of any two exams of one student.</summary>
    public void AddGap(int? weight, Func<Slot, Slot, bool> breached) => gapRules.Add((weight, breached));

    public void AddPairs(
        IEnumerable<(int First, int Second)> pairs, int? weight, Func<Slot, Slot, bool> breached, bool advice = false)
    {
        var broken = new SlotTable(problem.Slots, (first, second) => breached(first, second) ? 1 : 0);
        if (broken.Largest > 0)
        {
            var reversed = new SlotTable(problem.Slots, (second, first) => breached(first, second) ? 1 : 0);
            Pairs.AddRange(pairs.Select(pair => new PairDemand(pair.First, pair.Second, broken, reversed, weight, advice)));
        }
    }

    public int GapCost(Slot first, Slot second) =>
        SlotTiming.StartTogether(first, second)
            ? 0
            : GapCosts.Of(problem.Settings, first, second)
                + gapRules.Sum(rule => rule.Breached(first, second) ? rule.Weight ?? 0 : 0);

    public bool TooNear(Slot first, Slot second) =>
        SlotTiming.StartTogether(first, second) || gapRules.Any(rule => rule.Weight is null && rule.Breached(first, second));
}

/// <summary>The weight of <paramref name="Advice"/> steers the search, but is no part of the raw cost.</summary>
internal sealed record PairDemand(int First, int Second, SlotTable Broken, SlotTable Reversed, int? Weight, bool Advice);
