namespace ExamPlatform.Solver;

/// <summary>Puts exams in slots and rooms: a construction, then annealing for as long as the budget lasts.</summary>
internal static class Search
{
    public static SearchResult Run(Problem problem, SearchOptions options, CancellationToken stop)
    {
        var (budget, dice) = (new Budget(options, stop), new Dice(options.Seed));
        var commitments = Commitments.ForSearch(problem, options);
        var population = new Population(Construction.Run(problem, commitments, dice, budget), options.Threads, dice, budget);
        TimeSpan? firstFeasible = null;
        Report(SearchStage.Construction);
        population.Cool(() => Report(SearchStage.Search));
        Report(SearchStage.Search);
        var timetable = Draft.Write(population.Best.Board, commitments.Earlier);
        return new SearchResult(timetable, population.Best.Standing.Raw, budget.MovesTried, firstFeasible);

        void Report(SearchStage stage)
        {
            var (unplaced, (raw, _)) = population.Best.Standing;
            firstFeasible ??= unplaced == 0 ? budget.Elapsed : null;
            options.Progress?.Invoke(new SearchProgress(stage, budget.Elapsed, budget.MovesTried, raw, unplaced));
        }
    }
}
