namespace ExamPlatform.Solver;

/// <summary>Makes a first board that breaks no hard rule, with as few exams left out as it can find.</summary>
internal static class Construction
{
    /// <summary>Well above most costs, so that the rules come first.</summary>
    public const double Fine = 1 << 14;

    private const int MostSplittings = 6;
    private const int PatienceBeforeSplitting = 300;
    private const int Patience = 20_000;
    private const double ShareOfBudget = 0.4;

    // However short the budget, a timetable is worth this many moves for each sitting.
    private const int LeastMovesPerSitting = 2_000;

    /// <summary>Runs <paramref name="prepare"/> on each new board before anything moves.</summary>
    public static Board Run(Problem problem, Commitments commitments, Dice dice, Budget budget, Action<Board>? prepare = null)
    {
        var leastMoves = budget.MovesTried + ((long)LeastMovesPerSitting * (problem.Exams.Length + 10));
        for (var splittings = 0; ; splittings++)
        {
            var puzzle = new Puzzle(problem, commitments);
            var (board, closest) = (Draft.Resume(puzzle, commitments.Earlier, Fine, dice), new Board(puzzle));
            var mender = new Mender(board, dice, budget);
            prepare?.Invoke(board);
            Colouring.Complete(board, mender);
            if (mender.Mend(Fine, PatienceBeforeSplitting, GiveUp, closest))
            {
                return board;
            }

            var split = Overflow.Split(puzzle, Draft.Write(closest, commitments.Earlier), commitments.Fixed);
            if (split is not null && splittings < MostSplittings)
            {
                commitments = commitments with { Earlier = split };
                continue;
            }

            board.CopyFrom(closest);
            if (!mender.Mend(Fine, Patience, GiveUp, closest))
            {
                board.CopyFrom(closest);
                mender.LeaveOutCulprits();
                mender.Readmit();
            }

            return board;
        }

        bool GiveUp() => budget.Spent >= ShareOfBudget && budget.MovesTried > leastMoves;
    }
}
