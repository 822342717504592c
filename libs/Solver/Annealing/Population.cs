namespace ExamPlatform.Solver;

/// <summary>
/// Population annealing: several annealers cool in step, in rounds, and the worst quarter are replaced at intervals by copies of
/// the best. They share nothing during a round, so how the threads are scheduled cannot change the result.
/// </summary>
internal sealed class Population
{
    private const int LeastRounds = 100;
    private const int RoundsPerSecond = 2;
    private const int MostAnnealers = 16;

    // Beyond this many moves for each exam group one annealer gains little, and they are better spent on another.
    private const double MostMovesPerGroup = 120_000;
    private const double UsualMovesPerSecond = 4e6;

    // In fewer sweeps than this the penalty weights do not settle, and it is better to break no hard rule at all.
    private const int LeastSweepsForPenalties = 300;

    // With more penalty than this at the check, the annealers must show by a quench that they can still become feasible.
    private const double MostPenaltyPerCost = 0.7;

    // Shares of the search.
    private const double CheckAt = 0.25;
    private const double SelectionFrom = 0.4;
    private const double SelectionEvery = 0.04;
    private const double FeasibleOnlyFrom = 0.92;

    private readonly SearchBudget budget;
    private readonly SearchRandom random;
    private readonly CoolingSchedule schedule;
    private readonly Annealer[] annealers;
    private readonly Quencher quencher;
    private readonly int threads;

    public Population(SearchState start, CoolingSchedule schedule, int threads, SearchRandom random, SearchBudget budget)
    {
        (this.schedule, this.threads, this.random, this.budget) = (schedule, threads, random, budget);
        var moves = budget.Moves ?? (UsualMovesPerSecond * threads * budget.Time!.Value.TotalSeconds);
        var worthwhile = Math.Min(MostAnnealers, moves / (MostMovesPerGroup * (start.Instance.Groups.Count + 1)));
        var count = threads * Math.Max(1, (int)Math.Round(worthwhile / threads));
        annealers = [.. Enumerable.Range(0, count).Select(_ => new Annealer(start, new SearchRandom(random.Next()), budget))];
        Best = new BestState(start);
        quencher = new Quencher(new Annealer(start, new SearchRandom(random.Next()), budget), Best, budget);
    }

    public BestState Best { get; }

    private Annealer Cheapest => annealers.MinBy(annealer => annealer.MeanCost)!;

    /// <param name="report">Called after each round.</param>
    /// <returns>False if it gave up, because the annealers had broken hard rules beyond recovery.</returns>
    public bool Anneal(Action report)
    {
        var sharePerSweep = quencher.Descend() * annealers.Length / (budget.Moves is null ? threads : 1);
        var feasibleOnlyFrom = sharePerSweep * LeastSweepsForPenalties > 1 ? 0 : FeasibleOnlyFrom;
        var rounds = Math.Max(LeastRounds, (int)(RoundsPerSecond * (budget.Time?.TotalSeconds ?? 0)));
        var (spentBefore, progress, nextSelection, feasibleOnly) = (budget.Spent, 0.0, SelectionFrom, false);
        for (var round = 1; round <= rounds && budget.Spent < 1 && !Best.Optimal; round++)
        {
            if (!feasibleOnly && progress >= feasibleOnlyFrom)
            {
                if (!QuenchCheapest(progress) && !annealers.Any(annealer => annealer.HasBeenFeasible))
                {
                    return false;
                }

                Array.ForEach(annealers, annealer => annealer.StayFeasibleFrom(Best.State));
                feasibleOnly = true;
            }

            // The round gets what is left of the budget up to its end, which is nothing if a quench has overrun that.
            var next = (double)round / rounds;
            var share = spentBefore + (next * (1 - spentBefore)) - budget.Spent;
            if (share > 0)
            {
                RunRound(progress, next, share);
            }

            progress = next;
            Array.ForEach(annealers, annealer => Best.Offer(annealer.Best));
            if (round == (int)(CheckAt * rounds) && IsFarFromFeasible(Cheapest.State) && !QuenchCheapest(progress))
            {
                return false;
            }

            if (progress >= nextSelection)
            {
                ReplaceWorstQuarter();
                nextSelection += SelectionEvery;
            }

            quencher.QuenchIfDue(Cheapest, schedule.TemperatureAt(progress), progress);
            report();
        }

        QuenchCheapest(progress);
        quencher.PlaceWhatFits(random);
        return true;
    }

    /// <summary>A state with strict penalties is not judged so, because it pays more for the same breaches.</summary>
    private static bool IsFarFromFeasible(SearchState state) =>
        state.Pairs.Strictness == 0 && state.Total() is var total && total.Penalty > MostPenaltyPerCost * total.Cost;

    private bool QuenchCheapest(double progress) => progress == 0 || quencher.Quench(Cheapest, schedule.TemperatureAt(progress));

    /// <summary>Takes every annealer from one point of the schedule to another, in the given share of the budget.</summary>
    private void RunRound(double from, double to, double share)
    {
        var sweeps = budget.Moves * share / annealers.Length / (annealers[0].MovesPerSweep + 1);
        var time = budget.Time * share * threads / annealers.Length;
        Parallel.ForEach(annealers, new ParallelOptions { MaxDegreeOfParallelism = threads }, annealer =>
        {
            var (began, done) = (budget.Elapsed, 0.0);
            for (var sweep = 1; done < 1 && !budget.Stopped; sweep++)
            {
                var progress = from + (done * (to - from));
                annealer.Sweep(schedule.TemperatureAt(progress), progress);
                done = Math.Max((sweep / sweeps) ?? 0, ((budget.Elapsed - began) / time) ?? 0);
            }
        });
    }

    private void ReplaceWorstQuarter()
    {
        var ranked = annealers.OrderBy(annealer => annealer.MeanCost).ToArray();
        for (var at = 0; at < (ranked.Length + 2) / 4; at++)
        {
            ranked[^(at + 1)].CopyFrom(ranked[at]);
        }
    }
}
