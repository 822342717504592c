namespace ExamPlatform.Solver;

/// <summary>
/// Equation 9 as printed: a group with a neighbour in a consecutive slot may have no other neighbour that day. Each group has a
/// penalty weight. The rule is not in the cost table, so it is checked only for moves that everything else accepts.
/// </summary>
internal sealed class ThreeAsPrintedCosts(Instance instance, SlotAssignment assignment)
{
    private readonly ConflictGraph conflicts = instance.Conflicts;
    private readonly double[] weights = new double[instance.Groups.Count];

    private readonly (int Slot, bool Consecutive)[][] dayOf =
    [
        .. instance.Problem.Slots.Select(slot => instance.Problem.Slots.Index().Where(other => other.Item.Day == slot.Day)
            .Select(other => (other.Index, SlotTiming.Consecutive(slot, other.Item))).ToArray()),
        [],
    ];

    public double Delta(ReadOnlySpan<SlotChange> changes)
    {
        var delta = 0.0;
        foreach (var (group, from, to) in changes)
        {
            delta -= RemovalGain(group);
            assignment.Put(group, to);
            delta += RemovalGain(group);
        }

        foreach (var (group, from, _) in changes)
        {
            assignment.Put(group, from);
        }

        return delta;
    }

    /// <summary>What taking the group out would save: its own breaches, and its part in those of its neighbours.</summary>
    public double RemovalGain(int group)
    {
        var (thatDay, adjacent) = Neighbours(group);
        var gain = weights[group] * adjacent * (thatDay - 1);
        foreach (var (slot, consecutive) in dayOf[assignment.SlotOf[group]])
        {
            foreach (var other in assignment.Among(conflicts.Row(group), slot))
            {
                (thatDay, adjacent) = Neighbours(other);
                gain += weights[other] * (consecutive ? adjacent + thatDay - 2 : adjacent);
            }
        }

        return gain;
    }

    public void RaiseWeights(BreachTracker breaches)
    {
        for (var group = 0; group < weights.Length; group++)
        {
            if (Breaches(group) == 0)
            {
                continue;
            }

            weights[group] = breaches.Record(weights[group]);
            breaches.Blame(group);
            foreach (var (slot, _) in dayOf[assignment.SlotOf[group]])
            {
                foreach (var other in assignment.Among(conflicts.Row(group), slot))
                {
                    breaches.Blame(other);
                }
            }
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        foreach (ref var weight in weights.AsSpan())
        {
            weight = Math.Max(least, kept * weight);
        }
    }

    public PenalisedCost Total()
    {
        var penalty = 0.0;
        for (var group = 0; group < weights.Length; group++)
        {
            penalty += weights[group] * Breaches(group);
        }

        return new PenalisedCost(0, penalty);
    }

    public void CopyFrom(ThreeAsPrintedCosts other) => other.weights.CopyTo(weights, 0);

    private int Breaches(int group) => Neighbours(group) is var (thatDay, adjacent) ? adjacent * (thatDay - 1) : 0;

    private (int ThatDay, int Adjacent) Neighbours(int group)
    {
        var (thatDay, adjacent) = (0, 0);
        foreach (var (slot, consecutive) in dayOf[assignment.SlotOf[group]])
        {
            var neighbours = assignment.Count(conflicts.Row(group), slot);
            thatDay += neighbours;
            adjacent += consecutive ? neighbours : 0;
        }

        return (thatDay, adjacent);
    }
}
