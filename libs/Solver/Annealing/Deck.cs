namespace ExamPlatform.Solver;

/// <summary>
/// The order in which sittings get their turns. One that moves at almost every turn is too light to matter at this heat,
/// yet takes most of the time, so it is dealt fewer turns than one that is about to freeze.
/// </summary>
internal sealed class Deck
{
    private readonly int CardsPerSitting = (int)K.Cards + 1;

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
        movable = [.. Enumerable.Range(0, puzzle.Sittings.Count).Where(at => board.Places.SlotOf[at] != puzzle.Nowhere)];
        effort = [.. movable.Select(sitting => (puzzle.Conflicts.Degree(sitting) + 30.0) * K.Effort)];
        heft = [.. movable.Select(sitting => Math.Pow(puzzle.Sittings.All[sitting].Headcount + 1, K.Heft))];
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
            (turns[sitting], moves[sitting]) = (turns[sitting] * 0.8f, moves[sitting] * 0.8f);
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
