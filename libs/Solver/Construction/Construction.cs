using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver;

/// <summary>Makes a first state that breaks no hard rule, with as few exams unplaced as it can find.</summary>
internal static class Construction
{
    /// <summary>The penalty weight to begin with: well above most costs, so that the hard rules come first.</summary>
    public const double InitialWeight = 1 << 14;

    private const int MostSplittings = 6;
    private const int PatienceBeforeSplitting = 300;
    private const int Patience = 20_000;
    private const double ShareOfBudget = 0.4;

    // However short the budget, construction may try this many moves for each exam.
    private const int LeastMovesPerExam = 2_000;

    /// <param name="prepare">Called on each new state before anything moves.</param>
    public static SearchState Run(
        Problem problem, StartingPoint start, SearchRandom random, SearchBudget budget, Action<SearchState>? prepare = null)
    {
        var leastMoves = budget.MovesTried + ((long)LeastMovesPerExam * (problem.Exams.Length + 10));
        for (var splittings = 0; ; splittings++)
        {
            var instance = new Instance(problem, start);
            var (state, breakout) = PlaceAll(instance, start.Earlier, random, budget, prepare);
            var closest = new SearchState(instance);
            if (breakout.Run(InitialWeight, PatienceBeforeSplitting, GiveUp, closest))
            {
                return state;
            }

            // An instance fixes how each exam is split, so splitting the exams that overfill their rooms needs a new one.
            if (splittings < MostSplittings
                && RoomPlanner.SplitOverflow(problem, closest.ToTimetable(start.Earlier), start.Fixed) is { } split)
            {
                start = start with { Earlier = split };
                continue;
            }

            state.CopyFrom(closest);
            if (!breakout.Run(InitialWeight, Patience, GiveUp, closest))
            {
                state.CopyFrom(closest);
                breakout.UnplaceUntilFeasible();
            }

            return state;
        }

        bool GiveUp() => budget.Spent >= ShareOfBudget && budget.MovesTried > leastMoves;
    }

    /// <summary>Puts groups where the earlier timetable has them, if they may be there, and colours the rest.</summary>
    public static (SearchState State, BreakoutSearch Breakout) PlaceAll(
        Instance instance, Timetable earlier, SearchRandom random, SearchBudget budget, Action<SearchState>? prepare)
    {
        var state = new SearchState(instance);
        state.ScaleWeights(kept: 0, InitialWeight, random);
        foreach (var (at, group) in instance.Groups.All.Index())
        {
            if (group.SlotIn(earlier) is { } slot)
            {
                state.PlaceAsBefore(at, slot);
            }
        }

        prepare?.Invoke(state);
        var breakout = new BreakoutSearch(state, random, budget);
        SaturationColouring.Complete(state, breakout);
        return (state, breakout);
    }
}
