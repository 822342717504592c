using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver;

/// <summary>
/// Makes a timetable feasible again after its data has changed, moving as few exams, then students, then rooms as it can. This
/// is the minimal perturbation problem.
/// </summary>
internal sealed class Repair(Problem problem, Timetable earlier, Timetable carried, SearchRandom random, SearchBudget budget)
{
    private const int Attempts = 12;
    private const int Patience = 200;

    // Shares of the budget.
    private const double ConstructionShare = 0.4;
    private const double AttemptsUntil = 0.5;

    // These outweigh the gap costs, which only choose among equally small repairs.
    private const int CostPerMovedExam = 1 << 17;
    private const int CostPerMovedStudent = 1 << 8;
    private const int CostPerChangedRoom = 1 << 13;

    // The search only estimates a shortage, which is no ground for moving an exam. The planner of exam day knows.
    private readonly Lazy<HashSet<int>> shortDays = new(() => DayPlanner.ShortDays(problem, earlier, carried));

    public static SearchResult Run(Problem problem, Timetable carried, SearchOptions options, CancellationToken stop)
    {
        var (budget, random) = (new SearchBudget(options, stop), new SearchRandom(options.Seed));
        var start = StartingPoint.ForRepair(problem, carried, options);
        var repair = new Repair(problem, start.Earlier, carried, random, budget);
        var first = Construction.Run(
            problem, start, random, budget.Part(ConstructionShare), onRound: () => { }, repair.FavourEarlierPlacements);
        var best = repair.Polish(first);
        for (var attempt = 1; attempt < Attempts && best.Changes != default && budget.Spent < AttemptsUntil; attempt++)
        {
            var other = repair.Polish(repair.TryAgain(first.Instance));
            if (other.IsBetterThan(best))
            {
                best = other;
            }
        }

        options.Progress?.Invoke(new SearchProgress(budget.Elapsed, budget.MovesTried, best.Raw, best.LeftOut));
        var feasibleAfter = best.LeftOut.Exams == 0 ? budget.Elapsed : default(TimeSpan?);
        return new SearchResult(best.Timetable, best.Raw, budget.MovesTried, feasibleAfter, best.LeftOut);
    }

    private SearchState TryAgain(Instance instance)
    {
        var (state, breakout) = Construction.PlaceAll(instance, random, budget, FavourEarlierPlacements);
        breakout.RunOrUnplace(Patience, () => budget.Spent >= AttemptsUntil);
        return state;
    }

    private void FavourEarlierPlacements(SearchState state)
    {
        state.RoomAssigner.RoomChangeCost = CostPerChangedRoom;
        foreach (var (at, group) in state.Instance.Groups.All.Index())
        {
            if (group.SlotIn(earlier) is { } slot && !(group.Unstaffed[slot] && IsReallyShort(slot)))
            {
                var cost = ((long)CostPerMovedExam * group.Exams.Length) + ((long)CostPerMovedStudent * group.Headcount);
                state.Table[at, slot] -= (int)Math.Min(cost, BreachTracker.MaxWeight / 4);
            }
        }
    }

    /// <summary>
    /// Lets each exam group that was disturbed go back if it now can, or else to its cheapest feasible place. Then it moves what
    /// it must to cure shortages.
    /// </summary>
    private RepairAttempt Polish(SearchState state)
    {
        var unpolished = Measure(state);
        var disturbed = unpolished.Timetable.Placements.Index()
            .Where(exam => exam.Item is not null && exam.Item != earlier.Placements[exam.Index])
            .Select(exam => state.Instance.Groups.Of[exam.Index]).ToArray();
        if (disturbed.Length == 0 && unpolished.Changes.Shortfall == 0)
        {
            return unpolished;
        }

        state.MakeWeightsProhibitive(random);
        var breakout = new BreakoutSearch(state, random, budget);
        for (var pass = 0; pass < 3; pass++)
        {
            Array.ForEach(disturbed, breakout.MoveToCheapest);
        }

        while (budget.Spent < 1 && breakout.MoveBestOf(GroupsShort(state)))
        {
        }

        // What a large exam gains by going back can outweigh even these weights.
        var polished = breakout.Run(Construction.InitialWeight, Patience, () => budget.Spent >= 1) ? Measure(state) : unpolished;
        return polished.IsBetterThan(unpolished) ? polished : unpolished;
    }

    /// <summary>The groups in slots that are short of invigilators, or of rooms for students seated apart.</summary>
    private int[] GroupsShort(SearchState state) =>
    [
        .. from placed in state.Slots.SlotOf.Index()
           where state.Rooms.Shortages?.IsShort(placed.Item) == true
               || state.Instance.Groups.All[placed.Index].Unstaffed[placed.Item]
           where IsReallyShort(placed.Item)
           select placed.Index,
    ];

    private bool IsReallyShort(int slot) => shortDays.Value.Contains(problem.Slots[slot].Day);

    private RepairAttempt Measure(SearchState state)
    {
        var (timetable, leftOut, total) = (state.ToTimetable(), LeftOut.By(state), state.Total());
        var changed = Enumerable.Range(0, earlier.Placements.Length)
            .Where(exam => timetable.Placements[exam] != earlier.Placements[exam]).ToArray();
        var moved = changed.Where(exam => timetable.Placements[exam]?.Slot != earlier.Placements[exam]?.Slot).ToArray();
        var students = moved.Sum(ProblemIndex.Of(problem).Headcount);
        var shortfall = GroupsShort(state) is [] ? 0 : total.Shortfall;
        return new(timetable, total.Cost, leftOut, (leftOut.Rank, shortfall, moved.Length, students, changed.Length));
    }

    private sealed record RepairAttempt(
        Timetable Timetable,
        long Raw,
        LeftOut LeftOut,
        (long LeftOut, long Shortfall, int Moved, int Students, int Changed) Changes)
    {
        public bool IsBetterThan(RepairAttempt other) => (Changes, Raw).CompareTo((other.Changes, other.Raw)) < 0;
    }
}
