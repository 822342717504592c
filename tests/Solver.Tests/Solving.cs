namespace ExamPlatform.Solver.Tests;

internal static class Solving
{
    /// <summary>A generated university of about 160 exams, with the Law calendar.</summary>
    public static Problem University { get; } = Generator.Generate(new SampleOptions { Scale = 0.2 }).Problem;

    public static Timetable Solve(Problem problem, long moves = 20_000, SearchOptions options = null) =>
        Checked(problem, Search.Run(problem, (options ?? new()) with { Moves = moves }, CancellationToken.None));

    public static Timetable Repaired(Problem problem, Timetable timetable, ulong seed = 1) =>
        Checked(problem, Repair.Run(problem, timetable, new() { Moves = 1_000_000, Seed = seed }, CancellationToken.None));

    /// <summary>What every result promises: the evaluator's cost, and no hard rule broken by what is placed.</summary>
    public static Timetable Checked(Problem problem, SearchResult result)
    {
        var score = Evaluator.Score(problem, result.Timetable);
        Assert.Empty(score.Breaches.Where(breach => breach.Rule != "unplaced").Select(breach => breach.Message));
        Assert.Equal(score.Raw, result.Raw);
        return result.Timetable;
    }

    /// <summary>A constructed state, with weights low enough that moves will break hard rules.</summary>
    public static SearchState Constructed(Problem problem, SearchRandom random, Timetable earlier = null)
    {
        var options = new SearchOptions { Moves = 1 };
        var start = StartingPoint.ForRepair(problem, earlier ?? Timetable.Empty(problem), options);
        var state = Construction.Run(problem, start, random, new SearchBudget(options, CancellationToken.None), () => { });
        state.ScaleWeights(kept: 0, least: 5, random);
        return state;
    }

    public static int Unplaced(this Timetable timetable) => timetable.Placements.Count(placement => placement is null);

    public static int[] Slots(this Timetable timetable) => [.. timetable.Placements.Select(placement => placement?.Slot ?? -1)];
}
