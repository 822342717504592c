namespace ExamPlatform.Solver;

/// <summary>
/// A hot walker is never sound, so now and then a copy of one is landed. There is then always a fair timetable to show, and
/// to keep if the search is stopped.
/// </summary>
internal sealed class Scout(Walker walker, Record best, Budget budget)
{
    // Shares of the budget.
    private const double ForLooking = 0.03;
    private const double ForLanding = 0.05;

    private const int DescentLaps = 4;
    private const int LeastLaps = 8;

    private double spent;
    private double lastLook;

    /// <summary>Takes the construction straight downhill. Gives the share of the budget that the quickest lap took.</summary>
    public double Descend()
    {
        var quickest = 1.0;
        walker.Restrain(best.Board);
        for (var lap = 0; lap < DescentLaps && budget.Spent < 1; lap++)
        {
            var before = budget.Used;
            walker.Lap(0, 0);
            quickest = Math.Min(quickest, budget.Used - before);
        }

        best.Offer(walker.Best.Board, walker.Best.Standing);
        lastLook = quickest * LeastLaps;
        return quickest;
    }

    /// <summary>Exams that construction left out may fit now that the others have moved.</summary>
    public void Readmit(Dice dice)
    {
        if (best.Standing.Unplaced > 0)
        {
            walker.Restrain(best.Board);
            walker.Board.Loads.Heat = 0;
            new Mender(walker.Board, dice, budget).Readmit();
            best.Offer(walker.Board, Standing.Of(walker.Board, Draft.UnplacedExams(walker.Board)));
        }
    }

    public void LookIfDue(Walker leader, double heat, double progress)
    {
        if (spent + lastLook <= ForLooking * progress && budget.Spent < 1)
        {
            Land(leader, heat, ForLooking / 3);
        }
    }

    public void Land(Walker leader, double heat, double share = ForLanding)
    {
        var (before, leastMoves) = (budget.Used, budget.MovesTried + (LeastLaps * walker.MovesPerLap));
        walker.CopyFrom(leader);
        if (walker.Land(heat, () => budget.Used - before > share && budget.MovesTried >= leastMoves))
        {
            best.Offer(walker.Board, Standing.Of(walker.Board, Draft.UnplacedExams(walker.Board)));
        }

        lastLook = budget.Used - before;
        spent += lastLook;
    }
}
