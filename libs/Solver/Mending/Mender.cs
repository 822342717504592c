namespace ExamPlatform.Solver;

/// <summary>
/// Rids a board of breaches. Each round raises the fines on what is still broken and lets the sittings at fault take their
/// cheapest places, so a breach that persists soon outweighs the ones that moving would cause.
/// </summary>
internal sealed class Mender(Board board, Dice dice, Budget budget)
{
    private const double Growth = 0.2;
    private const int RoundsBetweenEasing = 64;

    // Just under zero, so that rounding cannot pass for a gain.
    private const double Gain = -1e-6;

    private readonly Sitting[] sittings = board.Puzzle.Sittings.All;
    private readonly (double Floor, int Slot)[] choices = new (double, int)[board.Puzzle.Nowhere];

    /// <summary>
    /// False if <paramref name="patience"/> rounds passed with no fewer breaches, or the caller gave up. The board with the
    /// fewest is then in <paramref name="closest"/>.
    /// </summary>
    public bool Mend(double fine, int patience, Func<bool> giveUp, Board? closest = null)
    {
        var (fewest, lastGain) = (int.MaxValue, 0);
        for (var round = 1; board.Inspect(Growth, fine, dice) is > 0 and var breaches; round++)
        {
            if (breaches < fewest)
            {
                (fewest, lastGain) = (breaches, round);
                closest?.CopyFrom(board);
            }

            if (round - lastGain > patience || giveUp())
            {
                return false;
            }

            dice.Shuffle(board.Audit.Culprits);
            foreach (var culprit in board.Audit.Culprits)
            {
                MoveToCheapest(culprit);
            }

            if (round % RoundsBetweenEasing == 0)
            {
                board.Ease(0.7, fine, dice);
            }
        }

        return true;
    }

    /// <summary>Moves a sitting to the slot and rooms where it gains most, if any. An unplaced one is always placed.</summary>
    public void MoveToCheapest(int sitting)
    {
        var from = board.Places.SlotOf[sitting];
        var placed = board.IsPlaced(sitting);
        var refund = !placed ? 0 : board.Refund(sitting) + (board.Loads.AnyWeighted ? 0 : board.Loads.Refund(sitting));
        var open = choices.AsSpan(0, sittings[sitting].OpenSlots.Length);
        for (var at = 0; at < open.Length; at++)
        {
            // The fraction breaks ties by lot; prices in the table are whole numbers.
            var slot = sittings[sitting].OpenSlots[at];
            open[at] = (board.Spacing.Price(new Shift(sitting, from, slot), []) - refund + (dice.Fraction() / 2), slot);
        }

        open.Sort();
        var (best, least) = (-1, placed ? Gain : double.PositiveInfinity);
        for (var tried = 0; tried < open.Length && open[tried].Floor - (best < 0 ? 0.5 : 0) < least; tried++)
        {
            var price = board.Quote(new Shift(sitting, from, open[tried].Slot), open[tried].Floor);
            (best, least) = price < least ? (tried, price) : (best, least);
        }

        budget.Count(open.Length);
        if (best >= 0)
        {
            board.Make(new Shift(sitting, from, open[best].Slot), open[best].Floor);
        }
    }

    /// <summary>Takes sittings out until nothing is broken, the most troublesome first and fixed ones last.</summary>
    public void LeaveOutCulprits()
    {
        while (board.Inspect(0, 0, dice) > 0)
        {
            board.Remove(board.Audit.Culprits.ToArray().MaxBy(culprit => (
                !sittings[culprit].Fixed,
                (double)board.Audit.ChargesAgainst(culprit) / sittings[culprit].Exams.Length,
                -sittings[culprit].Headcount)));
        }
    }

    /// <summary>Puts back each unplaced sitting that breaks nothing in its cheapest slot. The board must be sound.</summary>
    public void Readmit()
    {
        var unplaced = Enumerable.Range(0, sittings.Length).Where(at => !board.IsPlaced(at)).ToArray();
        if (unplaced.Length == 0)
        {
            return;
        }

        board.Ease(0, Audit.DearestFine / 2, dice);
        var before = new Board(board.Puzzle);
        foreach (var sitting in unplaced.Where(HasSlotFreeOfClashes))
        {
            before.CopyFrom(board);
            MoveToCheapest(sitting);
            if (board.Inspect(0, 0, dice) > 0)
            {
                board.CopyFrom(before);
            }
        }
    }

    private bool HasSlotFreeOfClashes(int sitting) => sittings[sitting].OpenSlots.Any(slot =>
        board.Puzzle.SlotsTooNear[slot].All(near => board.Places.Count(board.Puzzle.Conflicts.Row(sitting), near) == 0));
}
