namespace ExamPlatform.Solver;

/// <summary>
/// At high temperature an annealer always breaks some hard rule. This quenches a copy of one at intervals, so that there is
/// always a fair feasible timetable to report, and to keep if the search is stopped.
/// </summary>
/// <param name="spare">An annealer outside the population, which works on the copies.</param>
internal sealed class Quencher(Annealer spare, BestState best, SearchBudget budget)
{
    // Shares of the budget: for all the quenches at intervals together, and for each that ends a phase.
    private const double ShareAtIntervals = 0.03;
    private const double ShareAtEnd = 0.05;

    private const int DescentSweeps = 4;

    // However short the budget, a quench may try as many moves as this many sweeps would.
    private const int LeastSweeps = 8;

    // Shares of the budget that all quenches so far, and the last one, have taken.
    private double spent;
    private double lastShare;

    /// <summary>Improves the construction at zero temperature. Returns the quickest sweep's share of the budget.</summary>
    public double Descend()
    {
        var quickest = 1.0;
        spare.StayFeasibleFrom(best.State);
        for (var sweep = 0; sweep < DescentSweeps; sweep++)
        {
            var before = budget.Used;
            spare.Sweep(temperature: 0, progress: 0);
            quickest = Math.Min(quickest, budget.Used - before);
        }

        best.Offer(spare.Best);
        lastShare = quickest * LeastSweeps;
        return quickest;
    }

    /// <summary>Exams that construction left unplaced may fit now that the others have moved.</summary>
    public void PlaceWhatFits(SearchRandom random)
    {
        if (best.LeftOut.Improvable)
        {
            spare.StayFeasibleFrom(best.State);
            new BreakoutSearch(spare.State, random, budget).PlaceWhatFits();
            best.Offer(spare.State);
        }
    }

    public void QuenchIfDue(Annealer annealer, double temperature, double progress)
    {
        if (spent + lastShare <= ShareAtIntervals * progress && budget.Spent < 1)
        {
            Quench(annealer, temperature, ShareAtIntervals / 3);
        }
    }

    /// <summary>False if some breach could not be removed.</summary>
    public bool Quench(Annealer annealer, double temperature, double mostShare = ShareAtEnd)
    {
        var (before, leastMoves) = (budget.Used, budget.MovesTried + (LeastSweeps * spare.MovesPerSweep));
        spare.CopyFrom(annealer);
        var feasible = spare.Quench(temperature, () => budget.Used - before > mostShare && budget.MovesTried >= leastMoves);
        if (feasible)
        {
            best.Offer(spare.State);
        }

        lastShare = budget.Used - before;
        spent += lastShare;
        return feasible;
    }
}
