namespace ExamPlatform.Solver;

/// <summary>The costs and penalties that depend on the slots of two exam groups: gaps, clashes and arcs.</summary>
internal sealed class PairCosts(Instance instance, SlotAssignment assignment)
{
    // A clash's weight should be near what it would cost the cheaper of the two groups to go elsewhere.
    private const double ShareOfSpread = 0.25;

    private readonly ConflictGraph conflicts = instance.Conflicts;
    private readonly int[] clashWeights = new int[instance.Conflicts.Neighbours.Length];
    private readonly int[] arcWeights = [.. instance.Arcs.All.Select(arc => arc.Weight ?? 0)];

    // A clash that cost less than the worst gap would attract exams to it.
    private readonly double leastWeightPerStudent = instance.Gaps.Largest * 1.1;

    public CostTable Table { get; } = new(instance);

    public void Move(int group, int to)
    {
        var from = assignment.SlotOf[group];
        if (from == to)
        {
            return;
        }

        assignment.Put(group, to);
        Table.Update(instance, group, from, to, clashWeights);
        foreach (var arc in instance.Arcs.Of[group])
        {
            Table.Update(arc, from, to, arcWeights[arc.Id]);
        }
    }

    /// <summary>What moving one more group adds to the moves already planned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Delta(SlotChange change, ReadOnlySpan<SlotChange> planned)
    {
        var (group, from, to) = change;
        var delta = (long)Table[group, to] - Table[group, from];
        foreach (var other in planned)
        {
            if (conflicts.Between(group, other.Group) is >= 0 and var conflict)
            {
                delta += (long)conflicts.Shared[conflict] * instance.Gaps.Interaction(from, to, other.From, other.To);
                delta += (long)clashWeights[conflict] * instance.Clashes.Interaction(from, to, other.From, other.To);
            }

            foreach (var arc in instance.Arcs.Of[group])
            {
                if (arc.Other == other.Group)
                {
                    delta += (long)arcWeights[arc.Id] * arc.Broken.Interaction(from, to, other.From, other.To);
                }
            }
        }

        return delta;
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

        foreach (var arc in instance.Arcs.All)
        {
            if (arc.Weight is null && arc.Broken[slotOf[arc.Group], slotOf[arc.Other]] > 0)
            {
                breaches.Blame(arc.Group);
                breaches.Blame(arc.Other);
                SetWeight(arc, (int)(breaches.Record(arcWeights[arc.Id]) + random.Fraction()));
            }
        }
    }

    /// <summary>Weights are whole numbers, and are rounded at random because small ones would otherwise never change.</summary>
    public void ScaleWeights(double kept, double least, SearchRandom random)
    {
        var rounding = random.Fraction();
        for (var group = 0; group < assignment.SlotOf.Length; group++)
        {
            for (var conflict = conflicts.First[group]; IsWithEarlier(group, conflict); conflict++)
            {
                var spread = Math.Min(instance.CostSpreads[group], instance.CostSpreads[conflicts.Neighbours[conflict]]);
                var estimate = (conflicts.Shared[conflict] * leastWeightPerStudent) + (ShareOfSpread * spread);
                var floor = Math.Min(BreachTracker.MaxWeight, least + estimate);
                var decayed = (int)(floor + (kept * Math.Max(0, clashWeights[conflict] - floor)) + rounding);
                if (decayed != clashWeights[conflict])
                {
                    SetWeight(group, conflict, decayed);
                }
            }
        }

        foreach (var arc in instance.Arcs.All)
        {
            if (arc.Weight is null)
            {
                SetWeight(arc, (int)(Math.Max(least + leastWeightPerStudent, kept * arcWeights[arc.Id]) + rounding));
            }
        }
    }

    public PenalisedCost Total()
    {
        var slotOf = assignment.SlotOf;
        long cost = 0, penalty = 0;
        for (var group = 0; group < slotOf.Length; group++)
        {
            var slot = slotOf[group];
            cost += instance.Groups.All[group].SlotCosts[slot];
            for (var at = conflicts.First[group]; IsWithEarlier(group, at); at++)
            {
                var otherSlot = slotOf[conflicts.Neighbours[at]];
                cost += (long)conflicts.Shared[at] * instance.TrueGaps[slot, otherSlot];
                penalty += clashWeights[at] * instance.Clashes[slot, otherSlot];
            }
        }

        foreach (var arc in instance.Arcs.All)
        {
            var amount = arcWeights[arc.Id] * arc.Broken[slotOf[arc.Group], slotOf[arc.Other]];
            if (arc.Weight is null || arc.SearchOnly)
            {
                penalty += amount;
            }
            else
            {
                cost += amount;
            }
        }

        return new PenalisedCost(cost, penalty);
    }

    public void CopyFrom(PairCosts other)
    {
        Table.CopyFrom(other.Table);
        other.clashWeights.CopyTo(clashWeights, 0);
        other.arcWeights.CopyTo(arcWeights, 0);
    }

    /// <summary>Lists are in order of neighbour, so stopping at the first later one meets each conflict once.</summary>
    private bool IsWithEarlier(int group, int conflict) =>
        conflict < conflicts.First[group + 1] && conflicts.Neighbours[conflict] < group;

    private void SetWeight(int group, int conflict, int weight)
    {
        var other = conflicts.Neighbours[conflict];
        var change = weight - clashWeights[conflict];
        clashWeights[conflict] = clashWeights[conflicts.Between(other, group)] = weight;
        foreach (var slot in instance.ClashingSlots[assignment.SlotOf[other]])
        {
            Table[group, slot] += change;
        }

        foreach (var slot in instance.ClashingSlots[assignment.SlotOf[group]])
        {
            Table[other, slot] += change;
        }
    }

    private void SetWeight(Arc arc, int weight)
    {
        var change = weight - arcWeights[arc.Id];
        arcWeights[arc.Id] = weight;
        for (var slot = 0; slot < instance.NoSlot && change != 0; slot++)
        {
            Table[arc.Group, slot] += change * arc.Broken[slot, assignment.SlotOf[arc.Other]];
            Table[arc.Other, slot] += change * arc.Broken[assignment.SlotOf[arc.Group], slot];
        }
    }
}
