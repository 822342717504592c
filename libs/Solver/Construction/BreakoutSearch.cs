namespace ExamPlatform.Solver;

/// <summary>
/// Makes a state feasible by min-conflicts with constraint weighting, the breakout method. Each round raises the weight of every
/// breach and moves the groups in breach to their cheapest places, so a lasting breach soon outweighs those that a move causes.
/// </summary>
internal sealed class BreakoutSearch(SearchState state, SearchRandom random, SearchBudget budget)
{
    private const double Growth = 0.2;
    private const double KeptAtDecay = 0.7;
    private const int RoundsBetweenDecays = 64;

    // Just under zero, so that rounding cannot pass for a gain.
    private const double LeastGain = -1e-6;

    private readonly ExamGroup[] groups = state.Instance.Groups.All;
    private readonly (double LowerBound, int Slot)[] choices = new (double, int)[state.Instance.NoSlot];

    /// <summary>
    /// False if <paramref name="patience"/> rounds passed with no fewer breaches, or the caller gave up. The state with the
    /// fewest is then in <paramref name="closest"/>.
    /// </summary>
    public bool Run(double leastWeight, int patience, Func<bool> giveUp, SearchState? closest = null)
    {
        var (fewest, lastGain) = (int.MaxValue, 0);
        for (var round = 1; state.RaiseWeights(Growth, leastWeight, random) is > 0 and var breaches; round++)
        {
            if (breaches < fewest)
            {
                (fewest, lastGain) = (breaches, round);
                closest?.CopyFrom(state);
            }

            if (round - lastGain > patience || giveUp())
            {
                return false;
            }

            random.Shuffle(state.Breaches.Blamed);
            foreach (var group in state.Breaches.Blamed)
            {
                MoveToCheapest(group);
            }

            if (round % RoundsBetweenDecays == 0)
            {
                state.ScaleWeights(KeptAtDecay, leastWeight, random);
            }
        }

        return true;
    }

    /// <summary>Moves a group to the slot and rooms where it gains most, if any. An unplaced one is always placed.</summary>
    public void MoveToCheapest(int group)
    {
        var from = state.Slots.SlotOf[group];
        var placed = state.IsPlaced(group);
        var gain = !placed ? 0 : state.RemovalGain(group) + (state.Loads.AnyWeighted ? 0 : state.Loads.RemovalGain(group));
        var open = choices.AsSpan(0, groups[group].OpenSlots.Length);
        for (var at = 0; at < open.Length; at++)
        {
            // The table's deltas are whole numbers, so adding less than a half breaks ties at random.
            var slot = groups[group].OpenSlots[at];
            open[at] = (state.Pairs.Delta(new SlotChange(group, from, slot), []) - gain + (random.Fraction() / 2), slot);
        }

        open.Sort();
        var (best, bestDelta) = (-1, placed ? LeastGain : double.PositiveInfinity);
        for (var tried = 0; tried < open.Length && open[tried].LowerBound - (best < 0 ? 0.5 : 0) < bestDelta; tried++)
        {
            var delta = state.Evaluate(new SlotChange(group, from, open[tried].Slot), open[tried].LowerBound);
            if (delta < bestDelta)
            {
                (best, bestDelta) = (tried, delta);
            }
        }

        budget.Count(open.Length);
        if (best >= 0)
        {
            state.Apply(new SlotChange(group, from, open[best].Slot), open[best].LowerBound);
        }
    }

    /// <summary>Takes out groups, those in most breaches first and fixed ones last, then puts back any that fit.</summary>
    public void UnplaceUntilFeasible()
    {
        while (!state.IsFeasible(random))
        {
            var worst = state.Breaches.Blamed.ToArray().MaxBy(group => (
                !groups[group].Fixed,
                (double)state.Breaches.TimesBlamed(group) / groups[group].Exams.Length,
                -groups[group].Headcount));
            state.Apply(new SlotChange(worst, state.Slots.SlotOf[worst], state.Instance.NoSlot));
        }

        PlaceWhatFits();
    }

    /// <summary>Places each unplaced group that breaks nothing in its cheapest slot. The state must be feasible.</summary>
    public void PlaceWhatFits()
    {
        var unplaced = Enumerable.Range(0, groups.Length).Where(at => !state.IsPlaced(at)).ToArray();
        if (unplaced.Length == 0)
        {
            return;
        }

        state.MakeWeightsProhibitive(random);
        var before = new SearchState(state.Instance);
        foreach (var group in unplaced.Where(HasSlotFreeOfClashes))
        {
            before.CopyFrom(state);
            MoveToCheapest(group);
            if (!state.IsFeasible(random))
            {
                state.CopyFrom(before);
            }
        }
    }

    private bool HasSlotFreeOfClashes(int group) => groups[group].OpenSlots.Any(slot =>
        state.Instance.ClashingSlots[slot].All(other => state.Slots.Count(state.Instance.Conflicts.Row(group), other) == 0));
}
