namespace ExamPlatform.Solver;

/// <summary>
/// Cools several walkers in step, in rounds, and replaces the worst with copies of the best as it goes. Walkers meet only
/// between rounds, so how the threads are scheduled cannot change the result.
/// </summary>
internal sealed class Population
{
    private const int LeastRounds = 100;
    private const int RoundsPerSecond = 2;
    private const double ShareForScouting = 0.02;

    private readonly Budget budget;
    private readonly Cooling cooling;
    private readonly Walker[] walkers;
    private readonly Walker scout;
    private readonly ParallelOptions threads;
    private double scouted;
    private double lastScouting;

    public Population(Board start, int threads, Dice dice, Budget budget)
    {
        this.budget = budget;
        this.threads = new ParallelOptions { MaxDegreeOfParallelism = threads };
        cooling = new Cooling(start);
        walkers = [.. Enumerable.Range(0, Size(start.Puzzle, threads)).Select(_ => new Walker(start, new Dice(dice.Next()), budget))];
        scout = new Walker(start, new Dice(dice.Next()), budget);
        Best = new Record(start);
        Array.ForEach(walkers, walker => walker.Board.Ease(0, cooling.HeatAt(0) * K.Least, walker.Dice));
    }

    public Record Best { get; }

    public void Cool(Action report)
    {
        var rounds = Math.Max(LeastRounds, (int)(RoundsPerSecond * (budget.Time?.TotalSeconds ?? 0)));
        var (began, progress, nextSelection) = (budget.Spent, 0.0, K.SelFrom);
        for (var round = 1; round <= rounds && budget.Spent < 1 && Best.Standing.Raw > 0; round++)
        {
            // The last landing has to fit in the budget too.
            var next = (double)round / rounds;
            Advance(progress, next, began + (next * (1 - lastScouting - began)) - budget.Spent);
            progress = next;
            Array.ForEach(walkers, walker => Best.Offer(walker.Best.Board, walker.Best.Standing));
            if (K.Log > 0 && round % 5 == 4)
            {
                var w = walkers[0]; var t = w.Board.Add();
                Console.Error.WriteLine($"r{round} T={cooling.HeatAt(progress):F2} cost={t.Cost} fines={t.Fines:F0} breaches={w.Board.Audit.Breaches} best={Best.Standing.Raw} tried={budget.MovesTried / 1000}k made={w.Made / 1000}k chains={w.ChainsMade / 1000}k");
                w.Made = w.ChainsMade = 0;
            }

            if (progress >= nextSelection)
            {
                Select();
                nextSelection += K.SelEvery;
            }

            if (scouted <= ShareForScouting * progress)
            {
                Scout(progress);
            }

            report();
        }

        if (progress > 0)
        {
            Scout(progress);
        }
    }

    /// <summary>Beyond a certain length a walk gains little, and the moves are better spent on more walkers.</summary>
    private int Size(Puzzle puzzle, int threadCount)
    {
        const double MovesPerSecond = 4e6;
        var moves = budget.Moves ?? (MovesPerSecond * threadCount * budget.Time!.Value.TotalSeconds);
        var worthwhile = Math.Min(K.PopMost, moves / (K.Walk * (puzzle.Sittings.Count + 1)));
        return threadCount * Math.Max(1, (int)Math.Round(worthwhile / threadCount));
    }

    private void Advance(double from, double to, double share)
    {
        if (share <= 0)
        {
            return;
        }

        var laps = budget.Moves * share / walkers.Length / (walkers[0].MovesPerLap + 1);
        var time = budget.Time * share * threads.MaxDegreeOfParallelism / walkers.Length;
        Parallel.ForEach(walkers, threads, walker =>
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

    /// <summary>Lands a copy of the best walker, so that there is always a sound timetable to stop with.</summary>
    private void Scout(double progress)
    {
        var before = budget.Spent;
        scout.CopyFrom(walkers.MinBy(walker => walker.Score)!);
        if (scout.Land(cooling.HeatAt(progress)))
        {
            Best.Offer(scout.Board, (Draft.UnplacedExams(scout.Board), scout.Board.Add().Cost));
        }

        lastScouting = Math.Min(0.1, budget.Spent - before);
        scouted += lastScouting;
    }
}
