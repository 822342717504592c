namespace ExamPlatform.Solver;

/// <summary>Puts exams in slots and rooms: a construction, then annealing for as long as the budget lasts.</summary>
internal static class Search
{
    public static SearchResult Run(Problem problem, SearchOptions options, CancellationToken stop)
    {
        var (budget, random) = (new SearchBudget(options, stop), new SearchRandom(options.Seed));
        var start = StartingPoint.ForSearch(problem, options);
        var population = new Population(Construction.Run(problem, start, random, budget), options.Threads, random, budget);
        TimeSpan? firstFeasible = null;
        Report(SearchStage.Construction);
        population.Anneal(() => Report(SearchStage.Search));
        Report(SearchStage.Search);
        var timetable = population.Best.State.ToTimetable(start.Earlier);
        return new SearchResult(timetable, population.Best.Value.Cost, budget.MovesTried, firstFeasible);

        void Report(SearchStage stage)
        {
            var best = population.Best;
            firstFeasible ??= best.Unplaced == 0 ? budget.Elapsed : null;
            options.Progress?.Invoke(new(stage, budget.Elapsed, budget.MovesTried, best.Value.Cost, best.Unplaced));
        }
    }
}
