namespace ExamPlatform.Solver;

/// <summary>
/// Puts exams in slots and rooms: a construction, then annealing for as long as the budget lasts. If the construction leaves
/// exams out, most of the budget goes to placing them.
/// </summary>
internal sealed class Search
{
    // Shares of what is left of the budget.
    private const double ConstructionShare = 0.03;
    private const double FirstAnnealingShare = 0.03;
    private const double PlacementShare = 0.75;

    // A problem is tight if its construction leaves exams out, or tries each group in each slot more often than this.
    private const double TightMovesPerChoice = 3;

    // How far clashes between large exams are discouraged: in a tight problem, and more after each annealing that gives up.
    private const double StrictnessIfTight = 0.3;
    private const double StrictnessStep = 0.5;

    private const double NearlyAllSpent = 0.99;

    private static readonly TimeSpan ReportInterval = TimeSpan.FromSeconds(0.25);

    private readonly SearchOptions options;
    private readonly SearchBudget budget;
    private readonly SearchRandom random;
    private BestState? best;
    private double strictness;
    private TimeSpan? firstFeasible;
    private TimeSpan lastReport;

    private Search(SearchOptions options, CancellationToken stop) =>
        (this.options, budget, random) = (options, new SearchBudget(options, stop), new SearchRandom(options.Seed));

    public static SearchResult Run(Problem problem, SearchOptions options, CancellationToken stop) =>
        new Search(options, stop).Solve(problem);

    private SearchResult Solve(Problem problem)
    {
        var start = StartingPoint.ForSearch(problem, options);
        var state = Construction.Run(problem, start, random, budget.Part(ConstructionShare), ReportIfDue);
        var schedule = CoolingSchedule.ForCost(state);
        var movesPerChoice =
            (double)budget.MovesTried / (1 + state.Instance.Groups.All.Sum(group => (long)group.OpenSlots.Length));
        strictness = LeftOut.By(state).Improvable || movesPerChoice > TightMovesPerChoice ? StrictnessIfTight : 0;

        // A long annealing has little to show until it is nearly over, so a search that is stopped needs a short one before it.
        var found = Anneal(state, schedule, FirstAnnealingShare);
        do
        {
            if (found.LeftOut.Improvable && PlaceMore(problem, found) is { } more)
            {
                found = Anneal(more, schedule, FirstAnnealingShare);
            }

            found = Anneal(found.State, schedule, share: 1);
        }
        while (found.LeftOut.Improvable && budget.Spent < NearlyAllSpent);

        return new SearchResult(found.State.ToTimetable(), found.Value.Cost, budget.MovesTried, firstFeasible, found.LeftOut);
    }

    /// <summary>Null if it finds nothing that leaves out less.</summary>
    private SearchState? PlaceMore(Problem problem, BestState found)
    {
        var placed = new PlacementSearch(found.State, random, ReportIfDue).Run(options.Threads, budget.Part(PlacementShare));
        return placed.LeftOut.Rank == found.LeftOut.Rank
            ? null
            : Construction.AsBefore(new Instance(problem, found.State.Instance.Start.From(placed.State.ToTimetable())), random);
    }

    /// <summary>
    /// An annealing that gives up is begun again from the best so far, with heavier penalties, in what is left.
    /// </summary>
    private BestState Anneal(SearchState from, CoolingSchedule schedule, double share)
    {
        var part = budget.Part(share);
        while (true)
        {
            from.Pairs.Strictness = strictness;
            var population = new Population(from, schedule, options.Threads, random, part.Part(1));
            best = population.Best;
            Report();
            var finished = population.Anneal(Report);
            Report();
            if (finished)
            {
                return best;
            }

            // A short annealing often gives up where a long one would not.
            (from, strictness) = (best.State, strictness + (share < 1 ? 0 : StrictnessStep));
        }
    }

    private void ReportIfDue()
    {
        if (budget.Elapsed - lastReport >= ReportInterval)
        {
            Report();
        }
    }

    private void Report()
    {
        lastReport = budget.Elapsed;
        firstFeasible ??= best?.LeftOut.Exams == 0 ? lastReport : null;
        options.Progress?.Invoke(new SearchProgress(lastReport, budget.MovesTried, best?.Value.Cost, best?.LeftOut ?? default));
    }
}
