namespace ExamPlatform.Solver;

/// <summary>
/// Reorders whole slots, each with its exam groups in their rooms: two slots or short runs of slots change places, or a run is
/// reversed or rotated by one. Moves of single groups cannot do this, since every step on the way is far worse than either end.
/// </summary>
internal sealed class SlotPermutation(SearchState state, SearchRandom random)
{
    private const double Barred = 1e15;

    // Where the estimate misses what decides, such as a load constraint, nearly every proposal would be tried in full.
    private const int MostTriesPerGroup = 6;

    private readonly Instance instance = state.Instance;
    private readonly int slots = state.Instance.NoSlot;

    // A slot's groups stay together, so they are known by their origin: the slot that they were in when the run began.
    private readonly double[,] studentsInCommon = new double[state.Instance.NoSlot + 1, state.Instance.NoSlot + 1];
    private readonly double[,] costInSlot = new double[state.Instance.NoSlot + 1, state.Instance.NoSlot];

    // By slot, the origin of the groups in it.
    private readonly int[] current = new int[state.Instance.NoSlot];
    private readonly int[] proposed = new int[state.Instance.NoSlot];
    private readonly SlotChange[] changes = new SlotChange[state.Instance.Groups.Count];
    private readonly ulong[] plannedGroups = new ulong[state.Instance.Conflicts.Words];
    private readonly int[] placeInChanges = new int[state.Instance.Groups.Count];
    private int triesLeft;

    /// <summary>Returns the sum of the deltas of the reorderings that it made.</summary>
    public double Run(int iterations, double temperature)
    {
        var total = 0.0;
        triesLeft = MostTriesPerGroup * changes.Length;
        Aggregate();
        for (var iteration = 0; iteration < iterations && slots > 1 && triesLeft > 0; iteration++)
        {
            Propose();
            var threshold = temperature * random.Exponential();
            if (Estimate() <= threshold && Try(threshold) is { } delta)
            {
                proposed.CopyTo(current, 0);
                total += delta;
            }
        }

        return total;
    }

    private void Aggregate()
    {
        var (conflicts, slotOf) = (instance.Conflicts, state.Slots.SlotOf);
        Array.Clear(studentsInCommon);
        Array.Clear(costInSlot);
        for (var group = 0; group < slotOf.Length; group++)
        {
            var (origin, details) = (slotOf[group], instance.Groups.All[group]);
            for (var conflict = conflicts.First[group]; conflict < conflicts.First[group + 1]; conflict++)
            {
                studentsInCommon[origin, slotOf[conflicts.Neighbours[conflict]]] += conflicts.Shared[conflict];
            }

            for (var slot = 0; slot < slots; slot++)
            {
                costInSlot[origin, slot] += details.IsOpen[slot] ? details.SlotCosts[slot] : Barred;
            }
        }

        for (var slot = 0; slot < slots; slot++)
        {
            current[slot] = slot;
        }
    }

    private void Propose()
    {
        current.CopyTo(proposed, 0);
        var (one, other) = (random.Below(slots), random.Below(slots - 1));
        var run = proposed.AsSpan(other < one ? other..(one + 1) : one..(other + 2));
        switch (random.Below(8))
        {
            case 0:
                run.Reverse();
                break;
            case 1:
                run.Reverse();
                (random.Below(2) == 0 ? run[1..] : run[..^1]).Reverse();
                break;
            default:
                var length = Math.Min(1 + random.Below(3), run.Length / 2);
                for (var at = 0; at < length; at++)
                {
                    (run[at], run[^(length - at)]) = (run[^(length - at)], run[at]);
                }

                break;
        }
    }

    /// <summary>The delta in gap and slot costs alone, which rejects most proposals without a look at any one group.</summary>
    private double Estimate()
    {
        var change = 0.0;
        for (var slot = 0; slot < slots; slot++)
        {
            var (was, now) = (current[slot], proposed[slot]);
            if (was == now)
            {
                continue;
            }

            change += costInSlot[now, slot] - costInSlot[was, slot];
            for (var other = 0; other < slots; other++)
            {
                // A pair of slots that both change is met twice.
                var gap = instance.Gaps[slot, other] * (current[other] == proposed[other] ? 1 : 0.5);
                change += gap == 0 ? 0 : gap * (studentsInCommon[now, proposed[other]] - studentsInCommon[was, current[other]]);
            }
        }

        return change;
    }

    private double? Try(double threshold)
    {
        var (count, delta) = (0, 0.0);
        Array.Clear(plannedGroups);
        for (var from = 0; from < slots; from++)
        {
            var to = Array.IndexOf(proposed, current[from]);
            if (to == from)
            {
                continue;
            }

            foreach (var group in state.Slots.Among(state.Slots.In(from), from))
            {
                if (!instance.Groups.All[group].IsOpen[to])
                {
                    return null;
                }

                changes[count] = new SlotChange(group, from, to);
                delta += Delta(count);
                plannedGroups[group >> 6] |= 1UL << group;
                placeInChanges[group] = count++;
                triesLeft--;
            }
        }

        return state.TryApply(changes.AsSpan(0, count), ref delta, threshold, keepRooms: true) ? delta : null;
    }

    /// <summary>
    /// What a change adds to those before it. They can be thousands, so only its neighbours are looked for among them.
    /// </summary>
    private long Delta(int at)
    {
        var change = changes[at];
        if (instance.Arcs.Of[change.Group].Length > 0)
        {
            return state.Pairs.Delta(change, changes.AsSpan(0, at));
        }

        var delta = state.Pairs.Delta(change, []);
        foreach (var other in new CommonBits(instance.Conflicts.Row(change.Group), plannedGroups))
        {
            delta += state.Pairs.Interaction(change, changes[placeInChanges[other]]);
        }

        return delta;
    }
}
