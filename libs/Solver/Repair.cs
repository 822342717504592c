namespace ExamPlatform.Solver;

/// <summary>
/// Makes a timetable feasible again after its data has changed, moving as few exams, then students, then rooms as it can. This
/// is the minimal perturbation problem.
/// </summary>
internal sealed class Repair(Timetable earlier, SearchRandom random, SearchBudget budget)
{
    private const int Attempts = 12;
    private const int Patience = 200;

    // These outweigh the gap costs, which only choose among equally small repairs.
    private const int CostPerMovedExam = 1 << 17;
    private const int CostPerMovedStudent = 1 << 8;
    private const int CostPerChangedRoom = 1 << 13;

    public static SearchResult Run(Problem problem, Timetable carried, SearchOptions options, CancellationToken stop)
    {
        var (budget, random) = (new SearchBudget(options, stop), new SearchRandom(options.Seed));
        var start = StartingPoint.ForRepair(problem, carried, options);
        var repair = new Repair(start.Earlier, random, budget);
        var first = Construction.Run(problem, start, random, budget, repair.FavourEarlierPlacements);
        var best = repair.Polish(first);
        for (var attempt = 1; attempt < Attempts && best.Changes != default && budget.Spent < 0.5; attempt++)
        {
            var other = repair.Polish(repair.TryAgain(first.Instance));
            if ((other.Changes, other.Raw).CompareTo((best.Changes, best.Raw)) < 0)
            {
                best = other;
            }
        }

        options.Progress?.Invoke(new(SearchStage.Search, budget.Elapsed, budget.MovesTried, best.Raw, best.Changes.Unplaced));
        return new SearchResult(best.Timetable, best.Raw, budget.MovesTried, best.Changes.Unplaced == 0 ? budget.Elapsed : null);
    }

    private SearchState TryAgain(Instance instance)
    {
        var (state, breakout) = Construction.PlaceAll(instance, earlier, random, budget, FavourEarlierPlacements);
        if (!breakout.Run(Construction.InitialWeight, Patience, () => budget.Spent >= 1))
        {
            breakout.UnplaceUntilFeasible();
        }

        return state;
    }

    private void FavourEarlierPlacements(SearchState state)
    {
        state.RoomAssigner.RoomChangeCost = CostPerChangedRoom;
        foreach (var (at, group) in state.Instance.Groups.All.Index())
        {
            if (group.SlotIn(earlier) is { } slot)
            {
                state.Pairs.Table[at, slot] -= (CostPerMovedExam * group.Exams.Length) + (CostPerMovedStudent * group.Headcount);
            }
        }
    }

    /// <summary>Lets each exam group that was disturbed go back if it now can, or else to its cheapest feasible place.</summary>
    private RepairAttempt Polish(SearchState state)
    {
        var unpolished = Measure(state);
        var disturbed = unpolished.Timetable.Placements.Index()
            .Where(exam => exam.Item is not null && exam.Item != earlier.Placements[exam.Index])
            .Select(exam => state.Instance.Groups.Of[exam.Index]).ToArray();
        if (disturbed.Length == 0)
        {
            return unpolished;
        }

        state.MakeWeightsProhibitive(random);
        var breakout = new BreakoutSearch(state, random, budget);
        for (var pass = 0; pass < 3; pass++)
        {
            Array.ForEach(disturbed, breakout.MoveToCheapest);
        }

        return state.IsFeasible(random) ? Measure(state) : unpolished;
    }

    private RepairAttempt Measure(SearchState state)
    {
        var timetable = state.ToTimetable(earlier);
        var changed = Enumerable.Range(0, earlier.Placements.Length)
            .Where(exam => timetable.Placements[exam] != earlier.Placements[exam]).ToArray();
        var moved = changed.Where(exam => timetable.Placements[exam]?.Slot != earlier.Placements[exam]?.Slot).ToArray();
        var students = moved.Sum(ProblemIndex.Of(state.Instance.Problem).Headcount);
        return new(timetable, state.Total().Cost, (state.UnplacedExams(), moved.Length, students, changed.Length));
    }

    private sealed record RepairAttempt(
        Timetable Timetable, long Raw, (int Unplaced, int Moved, int Students, int Changed) Changes);
}
