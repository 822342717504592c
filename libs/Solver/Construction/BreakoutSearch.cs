namespace ExamPlatform.Solver;

/// <summary>
/// Makes a state feasible by min-conflicts with constraint weighting, the breakout method. Each round raises the weight of every
/// breach and moves the groups in breach to their cheapest places, so a lasting breach soon outweighs those that a move causes.
/// </summary>
internal sealed class BreakoutSearch(SearchState state, SearchRandom random, SearchBudget budget)
{
    /// <summary>
    /// After this many rounds with no gain, a group in breach goes to a random slot. A group whose breach is the same in every
    /// slot has no reason to move, though its neighbours may be able to escape only once it has.
    /// </summary>
    public const int RoundsBetweenWalks = 21;

    private const double Growth = 0.2;
    private const double KeptAtDecay = 0.7;
    private const int RoundsBetweenDecays = 64;
    private const int BlamedPerRemoval = 40;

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
            var walks = (round - lastGain) % RoundsBetweenWalks == 0 && round > lastGain;
            if (walks)
            {
                MoveAtRandom(state.Breaches.Blamed[0]);
            }

            foreach (var group in state.Breaches.Blamed[(walks ? 1 : 0)..])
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

    /// <summary>Leaves the state feasible, if need be by going back to the fewest breaches and leaving groups out.</summary>
    public void RunOrUnplace(int patience, Func<bool> giveUp)
    {
        var closest = new SearchState(state.Instance);
        if (!Run(Construction.InitialWeight, patience, giveUp, closest))
        {
            state.CopyFrom(closest);
            UnplaceUntilFeasible();
        }
    }

    /// <summary>Moves a group to the slot and rooms where it gains most, if any. An unplaced one is always placed.</summary>
    public void MoveToCheapest(int group)
    {
        if (Cheapest(group) is { } best)
        {
            state.Apply(best.Change, best.Threshold);
        }
    }

    /// <summary>Makes the one move of any of these groups that gains most. False if none gains.</summary>
    public bool MoveBestOf(int[] among)
    {
        var best = among.Select(Cheapest).OfType<Choice>().MinBy(choice => choice.Delta);
        if (best is not null)
        {
            state.Apply(best.Change, best.Threshold);
        }

        return best is not null;
    }

    /// <summary>Places each unplaced group that breaks nothing in its cheapest slot. The state must be feasible.</summary>
    public void PlaceWhatFits()
    {
        var unplaced = state.UnplacedGroups().OrderByDescending(at => (groups[at].Fixed, groups[at].Importance)).ToArray();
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

    /// <summary>
    /// Takes out groups, those in most breaches for their candidates first and fixed ones last, then puts back any that fit.
    /// </summary>
    private void UnplaceUntilFeasible()
    {
        while (!state.IsFeasible(random))
        {
            // A check of all the rules is slow, so where many are in breach several go at once.
            var worst = state.Breaches.Blamed.ToArray().OrderByDescending(group =>
                (!groups[group].Fixed, (double)state.Breaches.TimesBlamed(group) / groups[group].Importance));
            foreach (var group in worst.Take(1 + (state.Breaches.Blamed.Length / BlamedPerRemoval)))
            {
                state.Apply(new SlotChange(group, state.Slots.SlotOf[group], state.Instance.NoSlot));
            }
        }

        PlaceWhatFits();
    }

    private Choice? Cheapest(int group)
    {
        var from = state.Slots.SlotOf[group];
        var placed = state.IsPlaced(group);
        var gain = !placed ? 0 : state.WholeRemovalGain(group);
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
        return best < 0 ? null : new Choice(new SlotChange(group, from, open[best].Slot), open[best].LowerBound, bestDelta);
    }

    private void MoveAtRandom(int group) => state.Apply(
        new SlotChange(group, state.Slots.SlotOf[group], groups[group].OpenSlots[random.Below(groups[group].OpenSlots.Length)]));

    private bool HasSlotFreeOfClashes(int group) => groups[group].OpenSlots.Any(slot =>
        state.Instance.ClashingSlots[slot].All(other => state.Slots.Count(state.Instance.Conflicts.Row(group), other) == 0));

    private sealed record Choice(SlotChange Change, double Threshold, double Delta);
}
