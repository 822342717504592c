namespace ExamPlatform.Solver;

/// <summary>Equation 5: the candidates at each start, and a penalty weight for each one over the limit.</summary>
internal sealed class SeatLimitCosts(Instance instance, SlotAssignment assignment)
{
    private readonly ExamGroup[] groups = instance.Groups.All;
    private readonly int[] startOf = [.. instance.Rooms.StartOf, instance.NoSlot];
    private readonly int limit = instance.Problem.Settings.SeatLimit ?? int.MaxValue;
    private readonly int[] candidates = new int[instance.NoSlot + 1];

    // By start. The last stands for no slot, and stays zero.
    private readonly double[] weights = new double[instance.NoSlot + 1];

    /// <summary>Counts the group in another slot, and gives the change in penalty.</summary>
    public double Move(int group, int from, int to) =>
        Admit(startOf[from], -groups[group].Headcount) + Admit(startOf[to], groups[group].Headcount);

    public double Delta(SlotChange change)
    {
        var delta = Move(change.Group, change.From, change.To);
        Move(change.Group, change.To, change.From);
        return delta;
    }

    public double RemovalGain(int group, int slot) => Over(startOf[slot]) is > 0 and var over
        ? weights[startOf[slot]] * Math.Min(over, groups[group].Headcount)
        : 0;

    public void RaiseWeights(BreachTracker breaches)
    {
        for (var start = 0; start < instance.NoSlot; start++)
        {
            if (Over(start) == 0)
            {
                continue;
            }

            weights[start] = breaches.Record(weights[start], instance.Groups.TypicalSeats);
            for (var group = 0; group < groups.Length; group++)
            {
                if (startOf[assignment.SlotOf[group]] == start && groups[group].Headcount > 0)
                {
                    breaches.Blame(group);
                }
            }
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        foreach (ref var weight in weights.AsSpan(0, instance.NoSlot))
        {
            weight = Math.Max(least / instance.Groups.TypicalSeats, kept * weight);
        }
    }

    public PenalisedCost Total()
    {
        var total = 0.0;
        for (var start = 0; start < instance.NoSlot; start++)
        {
            total += weights[start] * Over(start);
        }

        return new PenalisedCost(0, total);
    }

    public void CopyFrom(SeatLimitCosts other)
    {
        other.candidates.CopyTo(candidates, 0);
        other.weights.CopyTo(weights, 0);
    }

    private int Over(int start) => candidates[start] > limit ? candidates[start] - limit : 0;

    private double Admit(int start, int more)
    {
        var before = Over(start);
        candidates[start] += more;
        return weights[start] * (Over(start) - before);
    }
}
