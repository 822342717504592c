namespace ExamPlatform.Solver;

/// <summary>
/// Places as much as can be placed, with no regard for cost. It takes turns at two things, each turn longer than the last: the
/// breakout method, which is best at finding a timetable with every exam in it, and annealing with <see cref="Goal.Placement"/>,
/// which is best at choosing what to leave out.
/// </summary>
internal sealed class PlacementSearch
{
    // The breakout method's shares of a turn: from a new colouring, and from the best so far.
    private const double ShareAfresh = 0.2;
    private const double ShareFromBest = 0.3;

    // With more exams than this left out, it is not worth trying to place them all.
    private const int MostWithinReach = 20;

    // The share of what is left of the budget that each turn takes.
    private static readonly double[] Turns = [0.001, 0.002, 0.005, 0.012, 0.04, 0.15, 1];

    private readonly Instance instance;
    private readonly SearchRandom random;
    private readonly Action report;
    private readonly BestState best;

    /// <param name="report">Called at short intervals.</param>
    public PlacementSearch(SearchState from, SearchRandom random, Action report)
    {
        var start = from.Instance.Start;
        start = start.From(from.ToTimetable()) with
        {
            MayChangeRooms = [.. start.MayChangeRooms.Zip(start.Fixed, (already, isFixed) => already || !isFixed)],
        };
        (instance, this.random, this.report) = (new Instance(from.Instance.Problem, start, Goal.Placement), random, report);
        best = new BestState(Construction.AsBefore(instance, random));
    }

    /// <summary>The best found, which leaves out no more than the state that it began from.</summary>
    public BestState Run(int threads, SearchBudget budget)
    {
        foreach (var share in Turns.TakeWhile(_ => budget.Spent < 1))
        {
            var turn = budget.Part(share);
            Complete(() => Construction.AsBefore(instance, random, only: group => group.Fixed), turn.Part(ShareAfresh));
            Complete(best.State.Copy, turn.Part(ShareFromBest));
            if (best.LeftOut.Improvable && turn.Spent < 1)
            {
                var population =
                    new Population(best.State, CoolingSchedule.ForPlacement(instance), threads, random, turn.Part(1));
                population.Anneal(report);
                best.Offer(population.Best);
            }
        }

        return best;
    }

    /// <summary>Puts in whatever a state lacks, and tries to remove the breaches that this causes.</summary>
    private void Complete(Func<SearchState> begin, SearchBudget budget)
    {
        if (!best.LeftOut.Improvable || best.State.UnplacedGroups().Count() > MostWithinReach)
        {
            return;
        }

        var state = begin();
        var breakout = new BreakoutSearch(state, random, budget);
        state.ScaleWeights(kept: 0, Construction.InitialWeight, random);
        SaturationColouring.Complete(state, breakout);
        breakout.RunOrUnplace(patience: int.MaxValue, () =>
        {
            report();
            return budget.Spent >= 1;
        });
        best.Offer(state);
    }
}
