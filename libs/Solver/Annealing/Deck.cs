namespace ExamPlatform.Solver;

/// <summary>
/// The order in which sittings get their turns. One that moves at almost every turn is too light to matter at this heat,
/// yet takes most of the time, so it is dealt fewer turns than one that is about to freeze.
/// </summary>
internal sealed class Deck
{
    private const int CardsPerSitting = 4;

    // What a move that is made takes, in turns that make none.
    private const double EffortPerMove = 5;
    private const double EffortPerNeighbour = 0.16;

    private const double FavourToSize = 0.22;
    private const float Memory = 0.8f;

    private readonly int[] movable;
    private readonly double[] effort;
    private readonly double[] weights;
    private readonly double[] heft;
    private readonly float[] turns;
    private readonly float[] moves;
    private readonly int[] cards;

    public Deck(Board board)
    {
        var puzzle = board.Puzzle;
        movable = [.. Enumerable.Range(0, puzzle.Sittings.Count).Where(board.IsPlaced)];
        effort = [.. movable.Select(sitting => EffortPerMove + (EffortPerNeighbour * puzzle.Conflicts.Degree(sitting)))];
        heft = [.. movable.Select(sitting => Math.Pow(puzzle.Sittings.All[sitting].Headcount + 1, FavourToSize))];
        weights = new double[movable.Length];
        (turns, moves) = (new float[puzzle.Sittings.Count], new float[puzzle.Sittings.Count]);
        cards = new int[movable.Length * CardsPerSitting];
    }

    public ReadOnlySpan<int> Cards => cards;

    public void Record(int sitting, bool moved)
    {
        turns[sitting]++;
        moves[sitting] += moved ? 1 : 0;
    }

    public void Deal(Dice dice)
    {
        var total = 0.0;
        for (var at = 0; at < movable.Length; at++)
        {
            var sitting = movable[at];
            total += weights[at] = heft[at] / (1 + (effort[at] * moves[sitting] / (turns[sitting] + 1)));
            (turns[sitting], moves[sitting]) = (turns[sitting] * Memory, moves[sitting] * Memory);
        }

        var (dealt, due) = (0, dice.Fraction());
        for (var at = 0; at < movable.Length; at++)
        {
            due += weights[at] * cards.Length / total;
            for (; dealt < cards.Length && dealt + 1 <= due; dealt++)
            {
                cards[dealt] = movable[at];
            }
        }

        cards.AsSpan(dealt).Fill(movable.LastOrDefault());
        dice.Shuffle(cards);
    }
}
