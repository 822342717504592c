namespace ExamPlatform.Solver;

/// <summary>Cools several walkers in step, in rounds, and keeps the best sound timetable that any of them lands on.</summary>
internal sealed class Population
{
    private const int Rounds = 100;

    private readonly Budget budget;
    private readonly Cooling cooling;
    private readonly Walker[] walkers;
    private readonly Walker scout;
    private readonly ParallelOptions threads;

    public Population(Board start, int threads, Dice dice, Budget budget)
    {
        this.budget = budget;
        this.threads = new ParallelOptions { MaxDegreeOfParallelism = threads };
        cooling = new Cooling(start.Puzzle);
        walkers = [.. Enumerable.Range(0, threads * (int)K.Pop).Select(_ => new Walker(start, new Dice(dice.Next()), budget))];
        scout = new Walker(start, new Dice(dice.Next()), budget);
        Best = start;
        Standing = (Draft.UnplacedExams(start), start.Add().Cost);
        Array.ForEach(walkers, walker => walker.Board.Ease(0, cooling.HeatAt(0) * K.Least, walker.Dice));
    }

    public Board Best { get; }

    public (int Unplaced, long Raw) Standing { get; private set; }

    public void Cool(Action report)
    {
        var round = 0;
        for (; round < Rounds && !budget.Stopped && Standing.Raw > 0; round++)
        {
            Advance(round);
            var heat = cooling.HeatAt((round + 1.0) / Rounds);
            if (K.Log > 0 && round % 5 == 4)
            {
                var w = walkers[0]; var t = w.Board.Add();
                Console.Error.WriteLine($"r{round} T={heat:F2} cost={t.Cost} fines={t.Fines:F0} breaches={w.Board.Audit.Breaches} best={Standing.Raw} tried={budget.MovesTried / 1000}k made={w.Made / 1000}k chains={w.ChainsMade / 1000}k");
                w.Made = w.ChainsMade = 0;
            }

            if (round % 20 == 0 || (round > 80 && round % 3 == 0))
            {
                Scout(walkers.MinBy(walker => walker.Board.Add().WithFines)!, heat);
            }

            if (walkers.Length > 1 && round >= K.SelFrom && round % (int)K.SelEvery == 0)
            {
                var ranked = walkers.OrderBy(walker => walker.Board.Add().WithFines).ToArray();
                for (var at = 0; at < Math.Max(1, ranked.Length / 4); at++)
                {
                    ranked[^(at + 1)].Board.CopyFrom(ranked[at].Board);
                }
            }

            report();
        }

        foreach (var walker in walkers)
        {
            Scout(walker, cooling.HeatAt((double)round / Rounds));
        }
    }

    private void Advance(int round)
    {
        var share = 1.0 / (Rounds - round);
        var laps = (budget.Moves - budget.MovesTried) * share / walkers.Length / (walkers[0].MovesPerLap + 1);
        var time = (budget.Time - budget.Elapsed) * share * threads.MaxDegreeOfParallelism / walkers.Length;
        Parallel.ForEach(walkers, threads, walker =>
        {
            var began = budget.Elapsed;
            var (lap, done) = (0, 0.0);
            while (done < 1 && !budget.Stopped)
            {
                var progress = (round + done) / Rounds;
                walker.Lap(cooling.HeatAt(progress), progress);
                done = laps is { } due ? ++lap / Math.Max(1, due) : (budget.Elapsed - began).Ticks / Math.Max(1.0, time!.Value.Ticks);
            }
        });
    }

    private void Scout(Walker walker, double heat)
    {
        scout.Board.CopyFrom(walker.Board);
        if (scout.Land(heat, 8) && (Draft.UnplacedExams(scout.Board), scout.Board.Add().Cost) is var standing
            && standing.CompareTo(Standing) < 0)
        {
            Standing = standing;
            Best.CopyFrom(scout.Board);
        }
    }
}
