namespace ExamPlatform.Solver;

/// <summary>Mends a timetable after its data has changed, moving as few exams, then students, then rooms as it can.</summary>
internal static class Repair
{
    private const int Attempts = 12;

    // These outweigh the gaps, which only choose among equally small repairs.
    private const int MovedExam = 1 << 17;
    private const int MovedStudent = 1 << 8;
    private const int ChangedRoom = 1 << 13;

    public static SearchResult Run(Problem problem, Timetable carried, SearchOptions options, CancellationToken stop)
    {
        var (budget, dice) = (new Budget(options, stop), new Dice(options.Seed));
        var commitments = Commitments.ForRepair(problem, carried, options);
        var earlier = commitments.Earlier;
        var first = Construction.Run(problem, commitments, dice, budget, board => Favour(board, earlier));
        var best = Settle(first, earlier, dice, budget);
        for (var attempt = 1; attempt < Attempts && best.Upheaval != default && budget.Spent < 0.5; attempt++)
        {
            var board = Draft.Resume(first.Puzzle, earlier, Construction.Fine, dice);
            var mender = new Mender(board, dice, budget);
            Favour(board, earlier);
            Colouring.Complete(board, mender);
            if (!mender.Mend(Construction.Fine, 200, () => budget.Spent >= 1))
            {
                mender.LeaveOutCulprits();
                mender.Readmit();
            }

            var other = Settle(board, earlier, dice, budget);
            best = (other.Upheaval, other.Raw).CompareTo((best.Upheaval, best.Raw)) < 0 ? other : best;
        }

        options.Progress?.Invoke(new(SearchStage.Search, budget.Elapsed, budget.MovesTried, best.Raw, best.Upheaval.Unplaced));
        return new SearchResult(best.Timetable, best.Raw, budget.MovesTried, best.Upheaval.Unplaced == 0 ? budget.Elapsed : null);
    }

    private static void Favour(Board board, Timetable earlier)
    {
        board.Usher.Upheaval = ChangedRoom;
        foreach (var (at, sitting) in board.Puzzle.Sittings.All.Index())
        {
            if (Draft.EarlierSlot(sitting, earlier) is { } slot)
            {
                board.Spacing.Prices[at, slot] -= (MovedExam * sitting.Exams.Length) + (MovedStudent * sitting.Headcount);
            }
        }
    }

    /// <summary>Lets the sittings that were disturbed go home if they now can, or else to their cheapest sound place.</summary>
    private static Outcome Settle(Board board, Timetable earlier, Dice dice, Budget budget)
    {
        var outcome = Judge(board, earlier);
        var mender = new Mender(board, dice, budget);
        var disturbed = outcome.Timetable.Placements.Index()
            .Where(exam => exam.Item is not null && exam.Item != earlier.Placements[exam.Index])
            .Select(exam => board.Puzzle.Sittings.Of[exam.Index]).ToArray();
        if (disturbed.Length == 0)
        {
            return outcome;
        }

        board.Ease(0, Audit.DearestFine / 2, dice);
        for (var pass = 0; pass < 3; pass++)
        {
            Array.ForEach(disturbed, mender.MoveToCheapest);
        }

        return board.Inspect(0, 0, dice) == 0 ? Judge(board, earlier) : outcome;
    }

    private static Outcome Judge(Board board, Timetable earlier)
    {
        var timetable = Draft.Write(board, earlier);
        var changed = Enumerable.Range(0, earlier.Placements.Length)
            .Where(exam => timetable.Placements[exam] != earlier.Placements[exam]).ToArray();
        var moved = changed.Where(exam => timetable.Placements[exam]?.Slot != earlier.Placements[exam]?.Slot).ToArray();
        var students = moved.Sum(ProblemIndex.Of(board.Puzzle.Problem).Headcount);
        return new Outcome(timetable, board.Add().Cost, (Draft.UnplacedExams(board), moved.Length, students, changed.Length));
    }

    private sealed record Outcome(Timetable Timetable, long Raw, (int Unplaced, int Moved, int Students, int Changed) Upheaval);
}
