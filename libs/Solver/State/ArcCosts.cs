namespace ExamPlatform.Solver;

/// <summary>The costs and penalties of the constraints between two exam groups.</summary>
internal sealed class ArcCosts(Instance instance, SlotAssignment assignment, CostTable table)
{
    private readonly ConstraintGraph arcs = instance.Arcs;

    private readonly int[] weights =
        [.. instance.Arcs.All.Select(arc => (int)Math.Min(arc.Weight ?? 0, instance.Bounds.Cost(arc.Group, arc.Other)))];

    public void Move(SlotChange move) => table.Update(arcs.Of[move.Group], move.From, move.To, weights);

    /// <summary>The correction to the sum of two moves' deltas, each found with the other not yet made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Interaction(SlotChange one, SlotChange other)
    {
        var correction = 0L;
        foreach (ref readonly var arc in arcs.Between(one.Group, other.Group))
        {
            correction += (long)weights[arc.Id] * arc.Broken.Interaction(one.From, one.To, other.From, other.To);
        }

        return correction;
    }

    public void RaiseWeights(BreachTracker breaches, SearchRandom random)
    {
        foreach (ref readonly var arc in arcs.Hard.AsSpan())
        {
            if (IsBroken(arc))
            {
                breaches.Blame(arc.Group);
                breaches.Blame(arc.Other);
                SetWeight(arc, (int)(breaches.Record(weights[arc.Id]) + random.Fraction()));
            }
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        foreach (ref readonly var arc in arcs.Hard.AsSpan())
        {
            var floor = Math.Min(least, instance.Bounds.LeastWeight(arc.Group, arc.Other));
            SetWeight(arc, (int)Math.Max(Math.Ceiling(floor), kept * weights[arc.Id]));
        }
    }

    public PenalisedCost Total()
    {
        var total = default(PenalisedCost);
        foreach (ref readonly var arc in arcs.All.AsSpan())
        {
            if (IsBroken(arc))
            {
                total += arc is { Weight: { } weight, SearchOnly: false }
                    ? new PenalisedCost(weight, 0)
                    : new PenalisedCost(0, weights[arc.Id], Shortfall: arc.SearchOnly ? 1 : 0);
            }
        }

        return total;
    }

    public void CopyFrom(ArcCosts other) => other.weights.CopyTo(weights, 0);

    private bool IsBroken(in Arc arc) => arc.Broken[assignment.SlotOf[arc.Group], assignment.SlotOf[arc.Other]] > 0;

    private void SetWeight(in Arc arc, int weight)
    {
        if (weight != weights[arc.Id])
        {
            var change = table.Reserve([arc.Group, arc.Other], weight - weights[arc.Id]);
            weights[arc.Id] += change;
            table.Add(arc.Other, arc.Broken, assignment.SlotOf[arc.Group], change);
            table.Add(arc.Group, arc.Reversed, assignment.SlotOf[arc.Other], change);
        }
    }
}
