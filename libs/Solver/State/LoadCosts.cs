namespace ExamPlatform.Solver;

/// <summary>The costs of the <see cref="LoadConstraint"/>s, with a penalty weight for each scope of a hard one.</summary>
internal sealed class LoadCosts(Instance instance, SlotAssignment assignment)
{
    private readonly LoadConstraint[] loads = instance.Loads;

    // By constraint and scope.
    private readonly double[][] weights =
        [.. instance.Loads.Select(load => load.Scopes.Select(_ => (double)(load.Weight ?? 0)).ToArray())];

    private readonly int[] hard = [.. Enumerable.Range(0, instance.Loads.Length).Where(at => instance.Loads[at].Weight is null)];
    private readonly double allActiveBelow = instance.Loads.Min(load => (double?)load.ActiveBelow) ?? double.PositiveInfinity;
    private readonly ScopeSet affected = new(instance.Loads.Select(load => load.Scopes.Length).DefaultIfEmpty().Max());

    public bool AnyWeighted { get; } = instance.Loads.Any(load => load.Weight is not null);

    /// <summary>Constraints that are not active at this temperature are neither charged nor checked.</summary>
    public double Temperature { get; set; }

    public bool AllActive => Temperature < allActiveBelow;

    public double Delta(ReadOnlySpan<SlotChange> changes)
    {
        var delta = 0.0;
        for (var load = 0; load < loads.Length; load++)
        {
            if (Temperature >= loads[load].ActiveBelow)
            {
                continue;
            }

            foreach (var (group, from, to) in changes)
            {
                delta += from == to ? 0 : MoveAndMeasure(load, group, from, to);
            }

            foreach (var (group, from, _) in changes)
            {
                assignment.Put(group, from);
            }
        }

        return delta;
    }

    /// <summary>What taking the group out would save.</summary>
    public double RemovalGain(int group) => -Delta([new SlotChange(group, assignment.SlotOf[group], instance.NoSlot)]);

    public void RaiseWeights(BreachTracker breaches)
    {
        foreach (var load in hard)
        {
            foreach (var scope in PossiblyBroken(loads[load]))
            {
                if (loads[load].Breaches(scope, assignment) is > 0 and var count)
                {
                    weights[load][scope] = breaches.Record(weights[load][scope]);
                    Blame(breaches, loads[load], scope, count);
                }
            }
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        foreach (var load in hard)
        {
            foreach (ref var weight in weights[load].AsSpan())
            {
                weight = Math.Max(least, kept * weight);
            }
        }
    }

    public PenalisedCost Total()
    {
        var total = default(PenalisedCost);
        for (var load = 0; load < loads.Length; load++)
        {
            foreach (var scope in PossiblyBroken(loads[load]))
            {
                var count = loads[load].Breaches(scope, assignment);
                total += loads[load].Weight is { } weight ? new((long)weight * count, 0) : new(0, weights[load][scope] * count);
            }
        }

        return total;
    }

    public void CopyFrom(LoadCosts other)
    {
        Temperature = other.Temperature;
        for (var load = 0; load < loads.Length; load++)
        {
            other.weights[load].CopyTo(weights[load], 0);
        }
    }

    private double MoveAndMeasure(int load, int group, int from, int to)
    {
        affected.Clear();
        loads[load].Collect(group, from, assignment, affected);
        loads[load].Collect(group, to, assignment, affected);
        var before = CostOfAffected(load);
        assignment.Put(group, to);
        return CostOfAffected(load) - before;
    }

    private double CostOfAffected(int load)
    {
        var cost = 0.0;
        foreach (var scope in affected.Scopes)
        {
            cost += weights[load][scope] * loads[load].Breaches(scope, assignment);
        }

        return cost;
    }

    private ReadOnlySpan<int> PossiblyBroken(LoadConstraint load)
    {
        affected.Clear();
        for (var group = 0; group < assignment.SlotOf.Length && Temperature < load.ActiveBelow; group++)
        {
            load.Collect(group, assignment.SlotOf[group], assignment, affected);
        }

        return affected.Scopes;
    }

    /// <summary>Blames the groups whose removal would lessen the breaches or, if there are none, all placed ones.</summary>
    private void Blame(BreachTracker breaches, LoadConstraint load, int scope, int count)
    {
        var found = false;
        for (var pass = 0; pass < 2 && !found; pass++)
        {
            foreach (var group in load.Scopes[scope])
            {
                var slot = assignment.SlotOf[group];
                assignment.Put(group, instance.NoSlot);
                if (slot != instance.NoSlot && (pass == 1 || load.Breaches(scope, assignment) < count))
                {
                    breaches.Blame(group);
                    found = true;
                }

                assignment.Put(group, slot);
            }
        }
    }
}
