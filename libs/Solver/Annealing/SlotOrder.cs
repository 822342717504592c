namespace ExamPlatform.Solver;

/// <summary>
/// Reorders whole slots, each with its sittings in their rooms: two slots or days change places, or a run is reversed or
/// rolled on by one. Single moves cannot do this, since every step on the way is far worse than either end.
/// </summary>
internal sealed class SlotOrder(Board board, Dice dice)
{
    private const double Barred = 1e15;

    private readonly Puzzle puzzle = board.Puzzle;
    private readonly int slots = board.Puzzle.Nowhere;

    // Both are by the slot that the sittings were in at the last survey, which is called their lot.
    private readonly double[,] studentsInCommon = new double[board.Puzzle.Nowhere + 1, board.Puzzle.Nowhere + 1];
    private readonly double[,] costInSlot = new double[board.Puzzle.Nowhere + 1, board.Puzzle.Nowhere];

    private readonly int[] lotIn = new int[board.Puzzle.Nowhere];
    private readonly int[] proposed = new int[board.Puzzle.Nowhere];
    private readonly Shift[] shifts = new Shift[board.Puzzle.Sittings.Count];

    /// <summary>Gives what the changes that it made cost, fines included.</summary>
    public double Shuffle(int tries, double heat)
    {
        var spent = 0.0;
        Survey();
        for (var turn = 0; turn < tries && slots > 1; turn++)
        {
            Propose();
            var allowance = heat * dice.Exponential();
            if (Estimate() <= allowance && Try(allowance) is { } price)
            {
                proposed.CopyTo(lotIn, 0);
                spent += price;
            }
        }

        return spent;
    }

    private void Survey()
    {
        var (conflicts, slotOf) = (puzzle.Conflicts, board.Places.SlotOf);
        Array.Clear(studentsInCommon);
        Array.Clear(costInSlot);
        for (var sitting = 0; sitting < slotOf.Length; sitting++)
        {
            var (lot, known) = (slotOf[sitting], puzzle.Sittings.All[sitting]);
            for (var conflict = conflicts.First[sitting]; conflict < conflicts.First[sitting + 1]; conflict++)
            {
                studentsInCommon[lot, slotOf[conflicts.Neighbours[conflict]]] += conflicts.Shared[conflict];
            }

            for (var slot = 0; slot < slots; slot++)
            {
                costInSlot[lot, slot] += known.IsOpen[slot] ? known.SlotCosts[slot] : Barred;
            }
        }

        for (var slot = 0; slot < slots; slot++)
        {
            lotIn[slot] = slot;
        }
    }

    private void Propose()
    {
        lotIn.CopyTo(proposed, 0);
        var (one, other) = (dice.Below(slots), dice.Below(slots - 1));
        var run = proposed.AsSpan(other < one ? other..(one + 1) : one..(other + 2));
        switch (dice.Below(8))
        {
            case 0:
                run.Reverse();
                break;
            case 1:
                run.Reverse();
                (dice.Below(2) == 0 ? run[1..] : run[..^1]).Reverse();
                break;
            default:
                var length = Math.Min(1 + dice.Below(3), run.Length / 2);
                for (var at = 0; at < length; at++)
                {
                    (run[at], run[^(length - at)]) = (run[^(length - at)], run[at]);
                }

                break;
        }
    }

    private double Estimate()
    {
        var change = 0.0;
        for (var slot = 0; slot < slots; slot++)
        {
            var (was, now) = (lotIn[slot], proposed[slot]);
            if (was == now)
            {
                continue;
            }

            change += costInSlot[now, slot] - costInSlot[was, slot];
            for (var other = 0; other < slots; other++)
            {
                // A pair of slots that both change is met twice.
                var gap = puzzle.Gaps[slot, other] * (lotIn[other] == proposed[other] ? 1 : 0.5);
                change += gap == 0 ? 0 : gap * (studentsInCommon[now, proposed[other]] - studentsInCommon[was, lotIn[other]]);
            }
        }

        return change;
    }

    private double? Try(double allowance)
    {
        var (count, price) = (0, 0.0);
        for (var from = 0; from < slots; from++)
        {
            var to = Array.IndexOf(proposed, lotIn[from]);
            foreach (var sitting in board.Places.Among(to == from ? [] : board.Places.In(from), from))
            {
                if (!puzzle.Sittings.All[sitting].IsOpen[to])
                {
                    return null;
                }

                shifts[count] = new Shift(sitting, from, to);
                price += board.Spacing.Price(shifts[count], shifts.AsSpan(0, count));
                count++;
            }
        }

        return board.Try(shifts.AsSpan(0, count), ref price, allowance, keepRooms: true) ? price : null;
    }
}
