namespace ExamPlatform.Solver;

/// <summary>
/// Cools several walkers in step, in rounds, and replaces the worst with copies of the best as it goes. Walkers meet only
/// between rounds, so how the threads are scheduled cannot change the result.
/// </summary>
internal sealed class Population
{
    private const int LeastRounds = 100;
    private const int RoundsPerSecond = 2;
    private const int MostWalkers = 16;

    // Beyond this many moves for each sitting a walk gains little, and they are better spent on another walker.
    private const double LongestWalk = 120_000;
    private const double UsualMovesPerSecond = 4e6;

    // With fewer laps than this the fines never find their level, and it is better to break no rule at all.
    private const int FewestLenientLaps = 300;

    // All shares of the search.
    private const double SelectionFrom = 0.4;
    private const double SelectionEvery = 0.04;
    private const double StrictFrom = 0.92;

    private readonly Budget budget;
    private readonly Dice dice;
    private readonly Cooling cooling;
    private readonly Walker[] walkers;
    private readonly Scout scout;
    private readonly ParallelOptions threads;

    public Population(Board start, int threads, Dice dice, Budget budget)
    {
        (this.budget, this.dice, this.threads) = (budget, dice, new ParallelOptions { MaxDegreeOfParallelism = threads });
        var moves = budget.Moves ?? (UsualMovesPerSecond * threads * budget.Time!.Value.TotalSeconds);
        var worthwhile = Math.Min(MostWalkers, moves / (LongestWalk * (start.Puzzle.Sittings.Count + 1)));
        var count = threads * Math.Max(1, (int)Math.Round(worthwhile / threads));
        walkers = [.. Enumerable.Range(0, count).Select(_ => new Walker(start, new Dice(dice.Next()), budget))];
        cooling = new Cooling(start);
        Best = new Record(start);
        scout = new Scout(new Walker(start, new Dice(dice.Next()), budget), Best, budget);
    }

    public Record Best { get; }

    private Walker Leader => walkers.MinBy(walker => walker.Score)!;

    public void Cool(Action report)
    {
        var sharePerLap = scout.Descend() * walkers.Length / (budget.Moves is null ? threads.MaxDegreeOfParallelism : 1);
        var strictFrom = sharePerLap * FewestLenientLaps > 1 ? 0 : StrictFrom;
        var rounds = Math.Max(LeastRounds, (int)(RoundsPerSecond * (budget.Time?.TotalSeconds ?? 0)));
        var (began, progress, nextSelection, strict) = (budget.Spent, 0.0, SelectionFrom, false);
        for (var round = 1; round <= rounds && budget.Spent < 1 && Best.Standing.Total.WithFines > 0; round++)
        {
            if (!strict && progress >= strictFrom)
            {
                LandLeader(progress);
                Array.ForEach(walkers, walker => walker.Restrain(Best.Board));
                strict = true;
            }

            var next = (double)round / rounds;
            Advance(progress, next, began + (next * (1 - began)) - budget.Spent);
            progress = next;
            Array.ForEach(walkers, walker => Best.Offer(walker.Best.Board, walker.Best.Standing));
            if (progress >= nextSelection)
            {
                Select();
                nextSelection += SelectionEvery;
            }

            scout.LookIfDue(Leader, cooling.HeatAt(progress), progress);
            report();
        }

        LandLeader(progress);
        scout.Readmit(dice);
    }

    private void LandLeader(double progress)
    {
        if (progress > 0)
        {
            scout.Land(Leader, cooling.HeatAt(progress));
        }
    }

    private void Advance(double from, double to, double share)
    {
        var laps = budget.Moves * share / walkers.Length / (walkers[0].MovesPerLap + 1);
        var time = budget.Time * share * threads.MaxDegreeOfParallelism / walkers.Length;
        Parallel.ForEach(share > 0 ? walkers : [], threads, walker =>
        {
            var began = budget.Elapsed;
            var (lap, done) = (0, 0.0);
            while (done < 1 && !budget.Stopped)
            {
                var progress = from + (done * (to - from));
                walker.Lap(cooling.HeatAt(progress), progress);
                done = Math.Max(++lap / laps ?? 0, (budget.Elapsed - began) / time ?? 0);
            }
        });
    }

    private void Select()
    {
        var ranked = walkers.OrderBy(walker => walker.Score).ToArray();
        for (var at = 0; at < (ranked.Length + 2) / 4; at++)
        {
            ranked[^(at + 1)].CopyFrom(ranked[at]);
        }
    }
}
