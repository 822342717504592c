namespace ExamPlatform.Solver;

/// <summary>Makes a first state that breaks no hard rule, leaving out as little as it can find.</summary>
internal static class Construction
{
    /// <summary>The penalty weight to begin with: well above most costs, so that the hard rules come first.</summary>
    public const double InitialWeight = 1 << 14;

    private const int MostAttempts = 6;
    private const int Patience = 300;
    private const int LastPatience = 20_000;

    // However short the budget, construction may try this many moves for each exam, if they take no longer than this.
    private const int LeastMovesPerExam = 2_000;
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(2);

    /// <param name="onRound">Called at short intervals.</param>
    /// <param name="prepare">Called on each new state before anything moves.</param>
    public static SearchState Run(
        Problem problem, StartingPoint start, SearchRandom random, SearchBudget budget, Action onRound,
        Action<SearchState>? prepare = null)
    {
        var leastMoves = (long)LeastMovesPerExam * (problem.Exams.Length + 10);
        for (var attempt = 1; ; attempt++)
        {
            var (state, breakout) = PlaceAll(new Instance(problem, start), random, budget, prepare);
            var closest = new SearchState(state.Instance);
            if (breakout.Run(InitialWeight, Patience, GiveUp, closest))
            {
                return state;
            }

            // An instance fixes which exams may be split, so letting more be split needs a new one.
            if ((attempt == 1 || (attempt < MostAttempts && !GiveUp()))
                && NeedMoreChoiceOfRooms(closest, random) is [_, ..] exams)
            {
                start = start with { MayChangeRooms = [.. start.MayChangeRooms] };
                Array.ForEach(exams, exam => start.MayChangeRooms[exam] = true);
                continue;
            }

            state.CopyFrom(closest);
            breakout.RunOrUnplace(LastPatience, GiveUp);
            return state;
        }

        bool GiveUp()
        {
            onRound();
            return budget.Spent >= 1 && (budget.MovesTried > leastMoves || (budget.Moves is null && budget.Elapsed > LeastTime));
        }
    }

    /// <summary>Puts groups where the earlier timetable has them, if they may be there, and colours the rest.</summary>
    public static (SearchState State, BreakoutSearch Breakout) PlaceAll(
        Instance instance, SearchRandom random, SearchBudget budget, Action<SearchState>? prepare = null)
    {
        var state = AsBefore(instance, random);
        prepare?.Invoke(state);
        var breakout = new BreakoutSearch(state, random, budget);
        SaturationColouring.Complete(state, breakout);
        return (state, breakout);
    }

    /// <summary>A state with only the groups that the earlier timetable has in a slot still open to them.</summary>
    public static SearchState AsBefore(Instance instance, SearchRandom random, Predicate<ExamGroup>? only = null)
    {
        var state = new SearchState(instance);
        state.ScaleWeights(kept: 0, InitialWeight, random);

        // Exams that need other rooms go last, so that they do not take the rooms of those that stay.
        foreach (var (at, group) in instance.Groups.All.Index().OrderBy(at => at.Item.Needs.Any(need => !need.EarlierSuffice)))
        {
            if (only?.Invoke(group) != false && group.SlotIn(instance.Start.Earlier) is { } slot)
            {
                state.PlaceAsBefore(at, slot);
            }
        }

        return state;
    }

    /// <summary>
    /// The exams whose rooms are in breach. A fixed one counts only if that is so with no others placed but fixed ones.
    /// </summary>
    private static int[] NeedMoreChoiceOfRooms(SearchState state, SearchRandom random)
    {
        var (start, maySplit) = (state.Instance.Start, state.Instance.Problem.Settings.SplitExams);
        var onlyFixed = AsBefore(state.Instance, random, only: group => group.Fixed);
        return
        [
            .. Enumerable.Range(0, start.Fixed.Length).Where(exam => !start.MayChangeRooms[exam]
                && (start.Fixed[exam] ? onlyFixed.Rooms.IsInBreach(exam) : maySplit && state.Rooms.IsInBreach(exam))),
        ];
    }
}
