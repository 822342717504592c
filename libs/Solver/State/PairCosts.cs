namespace ExamPlatform.Solver;

/// <summary>The costs and penalties that depend on the slots of two exam groups: gaps and clashes, and through
/// <see cref="ArcCosts"/> the arcs.</summary>
internal sealed class PairCosts(Instance instance, SlotAssignment assignment, CostTable table)
{
    // A clash's weight should be near what it would cost the cheaper of the two groups to go elsewhere.
    private const double ShareOfSpread = 0.25;

    private readonly ConflictGraph conflicts = instance.Conflicts;
    private readonly ArcCosts arcs = new(instance, assignment, table);
    private readonly int[] clashWeights = new int[instance.Conflicts.Neighbours.Length];

    // By group, an estimate of that cost.
    private readonly double[] costsOfLeaving = new double[instance.Groups.Count];

    // A clash that cost less than the worst gap would attract exams to it.
    private readonly double leastWeightPerStudent = (instance.Gaps.Largest + instance.LoadCostPerPair) * 1.1;

    /// <summary>
    /// Adds to the cost of going elsewhere this share of the penalty that a group would meet in a random slot. That mostly raises
    /// the weights between two large groups. With none they can pass through each other's slots, which finds better timetables,
    /// but in a tight problem they may gather in too few slots and never part.
    /// </summary>
    public double Strictness { get; set; }

    public void Move(SlotChange move)
    {
        table.Update(instance, move.Group, move.From, move.To, clashWeights);
        arcs.Move(move);
    }

    /// <summary>What moving one more group adds to the moves already planned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Delta(SlotChange change, ReadOnlySpan<SlotChange> planned)
    {
        var delta = (long)table[change.Group, change.To] - table[change.Group, change.From];
        foreach (var other in planned)
        {
            delta += Interaction(change, other);
        }

        return delta;
    }

    /// <summary>The correction to the sum of two moves' deltas, each found with the other not yet made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Interaction(SlotChange one, SlotChange other)
    {
        var correction = arcs.Interaction(one, other);
        if (conflicts.Between(one.Group, other.Group) is >= 0 and var conflict)
        {
            correction += (long)conflicts.Shared[conflict] * instance.Gaps.Interaction(one.From, one.To, other.From, other.To);
            correction += (long)clashWeights[conflict] * instance.Clashes.Interaction(one.From, one.To, other.From, other.To);
        }

        return correction;
    }

    public void RaiseWeights(BreachTracker breaches, SearchRandom random)
    {
        var slotOf = assignment.SlotOf;
        for (var group = 0; group < slotOf.Length; group++)
        {
            foreach (var slot in instance.ClashingSlots[slotOf[group]])
            {
                foreach (var other in assignment.Among(conflicts.Row(group), slot))
                {
                    breaches.Blame(group);
                    if (group < other)
                    {
                        var conflict = conflicts.Between(group, other);
                        SetWeight(group, conflict, (int)(breaches.Record(clashWeights[conflict]) + random.Fraction()));
                    }
                }
            }
        }

        arcs.RaiseWeights(breaches, random);
    }

    /// <summary>Weights are whole numbers, and are rounded at random because small ones would otherwise never change.</summary>
    public void ScaleWeights(double kept, double least, SearchRandom random)
    {
        var rounding = random.Fraction();
        for (var group = 0; group < assignment.SlotOf.Length; group++)
        {
            var inAllSlots = (conflicts.SharedInAll[group] * leastWeightPerStudent) + (conflicts.Degree(group) * least);
            costsOfLeaving[group] = (ShareOfSpread * instance.CostSpreads[group]) + (Strictness * inAllSlots / instance.NoSlot);
            for (var conflict = conflicts.First[group]; IsWithEarlier(group, conflict); conflict++)
            {
                var other = conflicts.Neighbours[conflict];
                var estimate =
                    (conflicts.Shared[conflict] * leastWeightPerStudent) + Math.Min(costsOfLeaving[group], costsOfLeaving[other]);
                var floor =
                    Math.Min(BreachTracker.MaxWeight, Math.Min(least, instance.Bounds.LeastWeight(group, other)) + estimate);
                var decayed = (int)(floor + (kept * Math.Max(0, clashWeights[conflict] - floor)) + rounding);
                if (decayed != clashWeights[conflict])
                {
                    SetWeight(group, conflict, decayed);
                }
            }
        }

        arcs.ScaleWeights(kept, least + leastWeightPerStudent);
    }

    public PenalisedCost Total()
    {
        var slotOf = assignment.SlotOf;
        long cost = 0, penalty = 0, unstaffed = 0;
        for (var group = 0; group < slotOf.Length; group++)
        {
            var slot = slotOf[group];
            cost += instance.Groups.All[group].SlotCosts[slot];
            unstaffed += instance.Groups.All[group].Unstaffed[slot] ? 1 : 0;
            for (var at = conflicts.First[group]; IsWithEarlier(group, at); at++)
            {
                var otherSlot = slotOf[conflicts.Neighbours[at]];
                cost += (long)conflicts.Shared[at] * instance.TrueGaps[slot, otherSlot];
                penalty += clashWeights[at] * instance.Clashes[slot, otherSlot];
            }
        }

        return new PenalisedCost(cost, penalty + (unstaffed * Constraints.UnstaffedWeight), unstaffed) + arcs.Total();
    }

    public void CopyFrom(PairCosts other)
    {
        other.clashWeights.CopyTo(clashWeights, 0);
        Strictness = other.Strictness;
        arcs.CopyFrom(other.arcs);
    }

    /// <summary>Lists are in order of neighbour, so stopping at the first later one meets each conflict once.</summary>
    private bool IsWithEarlier(int group, int conflict) =>
        conflict < conflicts.First[group + 1] && conflicts.Neighbours[conflict] < group;

    private void SetWeight(int group, int conflict, int weight)
    {
        var other = conflicts.Neighbours[conflict];
        var change = table.Reserve([group, other], weight - clashWeights[conflict]);
        clashWeights[conflicts.Between(other, group)] = clashWeights[conflict] += change;
        foreach (var slot in instance.ClashingSlots[assignment.SlotOf[other]])
        {
            table[group, slot] += change;
        }

        foreach (var slot in instance.ClashingSlots[assignment.SlotOf[group]])
        {
            table[other, slot] += change;
        }
    }
}
