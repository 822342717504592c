namespace ExamPlatform.Solver;

/// <summary>Equation 5: the candidates at each starting time, and a fine for each one over the limit.</summary>
internal sealed class SeatLimit(Puzzle puzzle, Places places)
{
    private readonly Sitting[] sittings = puzzle.Sittings.All;
    private readonly int[] startOf = [.. puzzle.Halls.StartOf, puzzle.Nowhere];
    private readonly int limit = puzzle.Problem.Settings.SeatLimit ?? int.MaxValue;
    private readonly int[] candidates = new int[puzzle.Nowhere + 1];

    // The last, for the unplaced, stays zero.
    private readonly double[] fines = new double[puzzle.Nowhere + 1];

    /// <summary>Counts the sitting in another slot, and gives the change in fines.</summary>
    public double Move(int sitting, int from, int to) =>
        Admit(startOf[from], -sittings[sitting].Headcount) + Admit(startOf[to], sittings[sitting].Headcount);

    public double Price(Shift shift)
    {
        var price = Move(shift.Sitting, shift.From, shift.To);
        Move(shift.Sitting, shift.To, shift.From);
        return price;
    }

    public double Refund(int sitting, int slot) => Over(startOf[slot]) is > 0 and var over
        ? fines[startOf[slot]] * Math.Min(over, sittings[sitting].Headcount)
        : 0;

    public void Inspect(Audit audit)
    {
        for (var start = 0; start < puzzle.Nowhere; start++)
        {
            if (Over(start) == 0)
            {
                continue;
            }

            fines[start] = audit.Raise(fines[start], puzzle.Sittings.TypicalSeats);
            for (var sitting = 0; sitting < sittings.Length; sitting++)
            {
                if (startOf[places.SlotOf[sitting]] == start && sittings[sitting].Headcount > 0)
                {
                    audit.Charge(sitting);
                }
            }
        }
    }

    public void Ease(double kept, double least)
    {
        foreach (ref var fine in fines.AsSpan(0, puzzle.Nowhere))
        {
            fine = Math.Max(least / puzzle.Sittings.TypicalSeats, kept * fine);
        }
    }

    public Total Add()
    {
        var total = 0.0;
        for (var start = 0; start < puzzle.Nowhere; start++)
        {
            total += fines[start] * Over(start);
        }

        return new Total(0, total);
    }

    public void CopyFrom(SeatLimit other)
    {
        other.candidates.CopyTo(candidates, 0);
        other.fines.CopyTo(fines, 0);
    }

    private int Over(int start) => candidates[start] > limit ? candidates[start] - limit : 0;

    private double Admit(int start, int more)
    {
        var before = Over(start);
        candidates[start] += more;
        return fines[start] * (Over(start) - before);
    }
}
